import type { TableColumn } from '@rangecast/core/internal';
import { rowsIn } from '../arrays.js';
import { hashOf } from './sketch.js';

/**
 * Whether a table has at most `most` different rows, going by their hashes. A large table seldom
 * does, and that shows within its first rows.
 */
export function hasFewRows(columns: readonly TableColumn[], most: number): boolean {
  const rows = rowsIn(columns);
  if (rows <= most) return true;
  const seen = new Set<number>();
  for (let row = 0; row < rows && seen.size <= most; row++) {
    let hash = 1;
    for (const { values } of columns) hash = hashOf(values[row] ?? NaN, hash);
    seen.add(hash);
  }
  return seen.size <= most;
}
