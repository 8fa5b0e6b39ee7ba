// Turns groups of rows into the weighted points that a builder takes.
import { readTable, stepOf, type Axis } from '@rangecast/core/internal';
import type { Engine } from '../engine.js';
import type { Group } from '../sql.js';
import type { Cells } from '../table.js';

/** The square roots of primes, whose multiples fill a cube evenly (Richtmyer's sequence). */
const STRIDES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53].map(Math.sqrt);

export function isPoint({ min, max }: Group): boolean {
  return min.every((low, d) => low === max[d]);
}

/** Engines return groups in any order. */
export function inOrder(a: Group, b: Group): number {
  const d = a.min.findIndex((low, column) => low !== b.min[column]);
  return d < 0 ? a.rows - b.rows : a.min[d] - b.min[d];
}

/** The lattice, such as days or cents, that the groups' ends are on. They are all real values. */
function latticeOf(groups: readonly Group[], d: number): Axis {
  const ends = new Float64Array(2 * groups.length);
  groups.forEach(({ min, max }, i) => {
    ends[2 * i] = min[d];
    ends[2 * i + 1] = max[d];
  });
  return readTable([ends], {}, { method: 'reduce', least: 1, most: 1 }).axes[0];
}

/** The value that is a share of the way from `low` to `high`, on the column's lattice. */
function between(low: number, high: number, share: number, axis: Axis, step: number): number {
  let value = low * (1 - share) + high * share;
  if (axis.size < Infinity) {
    const first = axis.position(low);
    value = axis.value(first + Math.floor(share * (axis.position(high) - first + 1)));
  } else if (step > 0) {
    value = Math.round(value / step) * step;
  }
  return Math.min(Math.max(value, low), high);
}

/**
 * One point in each group's box. Centres would line up, and a builder would spend its bytes on the
 * stripes between them, so the points are scattered, though always in the same way.
 */
export function toCells({ columns }: Engine, groups: Group[], skippedRows: number): Cells {
  groups.sort(inOrder);
  const length = groups.length + (skippedRows > 0 ? 1 : 0);
  const weights = new Float64Array(length).fill(skippedRows);
  groups.forEach(({ rows }, i) => (weights[i] = rows));
  return {
    columns: columns.map(({ kind }, d) => {
      const values = new Float64Array(length).fill(NaN);
      const [axis, step] = [latticeOf(groups, d), stepOf(kind)];
      groups.forEach(({ min, max }, i) => {
        values[i] = between(min[d], max[d], ((i + 1) * STRIDES[d]) % 1, axis, step);
      });
      return values;
    }),
    weights,
    names: columns.map(({ name }) => name),
    kinds: columns.map(({ kind }) => kind),
    approximate: !groups.every(isPoint),
  };
}
