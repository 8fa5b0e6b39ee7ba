// Reads another estimator through its `count` alone.
import { RangecastError, type Estimator } from '@rangecast/core';
import { describe, invalidOption, type Axis } from '@rangecast/core/internal';
import { imitate, quantile, type Measure } from './imitate.js';
import { Marginal } from './marginal.js';
import { deepestIn, leavesIn } from './model.js';
import { Partition } from './partition.js';
import { boxOf, type Sides } from './sides.js';

/** A marginal has a piece for so many bytes of the budget, shared among the columns. */
const BYTES_PER_PIECE = 24;

/** The partition that learning starts from, for a budget with so many bytes to spare. */
export function startOf(
  prior: Estimator | undefined,
  stated: Sides | undefined,
  axes: readonly Axis[],
  bytes: number,
): Partition {
  const measure = prior ? measureOf(prior, axes) : () => 0;
  const extent = extentOf(measure, axes);
  if (!extent) {
    if (stated) return new Partition(stated, 0);
    throw invalidOption('domain', undefined, 'a box around the table, as the prior has no rows');
  }
  const domain = extent.map((at, side) =>
    (side % 2 ? Math.max : Math.min)(at, stated?.[side] ?? at),
  );
  const size = { leaves: leavesIn(bytes), depth: deepestIn(bytes, axes.length) / 2 };
  const pieces = bytes / BYTES_PER_PIECE / axes.length;
  // With one column, or few bytes, the leaves can do all that a marginal would.
  if (axes.length === 1 || pieces < 16) return imitate(measure, domain, axes, size);

  const marginals = axes.map((axis, d) => {
    const along: Measure = ([start, end]) =>
      measure(domain.with(2 * d, start).with(2 * d + 1, end));
    const column = imitate(along, domain.slice(2 * d, 2 * d + 2), [axis], {
      ...size,
      leaves: pieces,
    });
    return new Marginal(column);
  });
  return imitate(measure, domain, axes, { ...size, marginals });
}

function measureOf(prior: Estimator, axes: readonly Axis[]): Measure {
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
function extentOf(measure: Measure, axes: readonly Axis[]): Sides | undefined {
  const space = Float64Array.from(axes.flatMap(() => [-Number.MAX_VALUE, Infinity]));
  if (measure(space) === 0) return undefined;
  // The last rows are sought from above, as a total less its last trace would be rounded.
  const isPast =
    (d: number): Measure =>
    (box) =>
      +(measure(space.with(2 * d, box[2 * d + 1])) === 0);
  return space.map((_, side) => {
    const [d, axis] = [side >> 1, axes[side >> 1]];
    if (side % 2 === 0) return quantile(measure, space, d, 0, axis);
    return axis.after(quantile(isPast(d), space, d, 0, axis));
  });
}
