// Turns groups of rows into the weighted points that a builder takes.
import { stepOf } from '@rangecast/core/internal';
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

/** The value that is a share of the way from `low` to `high`, on a step if there is one. */
function between(low: number, high: number, share: number, step: number): number {
  const value = low * (1 - share) + high * share;
  const stepped = step === 0 ? value : Math.floor(value / step + share) * step;
  return Math.min(Math.max(stepped, low), high);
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
      const step = stepOf(kind);
      groups.forEach(({ min, max }, i) => {
        values[i] = between(min[d], max[d], ((i + 1) * STRIDES[d]) % 1, step);
      });
      return values;
    }),
    weights,
    names: columns.map(({ name }) => name),
    kinds: columns.map(({ kind }) => kind),
    approximate: !groups.every(isPoint),
  };
}
