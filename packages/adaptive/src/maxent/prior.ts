// Reads another estimator through its `count` alone.
import { RangecastError, type Estimator } from '@rangecast/core';
import {
  above,
  boxOf,
  describe,
  hull,
  invalidOption,
  withRange,
  type Axis,
  type Region,
} from '@rangecast/core/internal';
import { buildKdTree, quantile, type RangeCounter } from './build-kd-tree.js';
import { MarginalHistogram } from './marginal.js';
import { deepestIn, leavesIn } from './model.js';
import { KdTree } from './kd-tree.js';

/** A marginal has a leaf for so many bytes of the budget, shared among the columns. Arbitrary. */
const BYTES_PER_MARGINAL_LEAF = 24;
/** With fewer leaves than this, the main tree can do all that a marginal would. Arbitrary. */
const LEAST_MARGINAL_LEAVES = 16;

/** The tree that learning starts from, for a budget with so many bytes to spare. */
export function fitPrior(
  prior: Estimator | undefined,
  stated: Region | undefined,
  axes: readonly Axis[],
  bytes: number,
): KdTree {
  const countIn = prior ? priorCounterOf(prior, axes) : () => 0;
  const extent = extentOf(countIn, axes);
  if (!extent) {
    if (stated) return new KdTree(stated, 0);
    throw invalidOption('domain', undefined, 'a box around the table, as the prior has no rows');
  }
  const domain = stated ? hull([extent, stated]) : extent;
  const size = { leaves: leavesIn(bytes), depth: deepestIn(bytes, axes.length) / 2 };
  const marginalLeaves = bytes / BYTES_PER_MARGINAL_LEAF / axes.length;
  if (axes.length === 1 || marginalLeaves < LEAST_MARGINAL_LEAVES)
    return buildKdTree(countIn, domain, axes, size);

  const marginals = axes.map((axis, d) => {
    const along: RangeCounter = ({ start, end }) => countIn(withRange(domain, d, start[0], end[0]));
    const column = { start: [domain.start[d]], end: [domain.end[d]] };
    return new MarginalHistogram(
      buildKdTree(along, column, [axis], { ...size, leaves: marginalLeaves }),
    );
  });
  return buildKdTree(countIn, domain, axes, { ...size, marginals });
}

function priorCounterOf(prior: Estimator, axes: readonly Axis[]): RangeCounter {
  return (box) => {
    const rows = prior.count(boxOf(box, axes));
    if (Number.isFinite(rows) && rows >= 0) return rows;
    throw new RangecastError(
      'INVALID_OPTION',
      `The prior counts ${describe(rows)} rows in a box; pass one whose counts are finite and 0 or more.`,
    );
  };
}

/** The smallest box around a prior's rows, or `undefined` if it has none. */
function extentOf(countIn: RangeCounter, axes: readonly Axis[]): Region | undefined {
  const space = { start: axes.map(() => -Number.MAX_VALUE), end: axes.map(() => Infinity) };
  if (countIn(space) === 0) return undefined;
  // The last rows are sought from above, as a total less its last trace would be rounded.
  const isPast =
    (d: number): RangeCounter =>
    (box) =>
      +(countIn(above(space, d, box.end[d])) === 0);
  return {
    start: axes.map((axis, d) => quantile(countIn, space, d, 0, axis)),
    end: axes.map((axis, d) => axis.after(quantile(isPast(d), space, d, 0, axis))),
  };
}
