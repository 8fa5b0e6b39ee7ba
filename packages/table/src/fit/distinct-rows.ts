import type { TableColumn } from '@rangecast/core/internal';

/**
 * Whether a table has at most `most` different rows, going by their hashes. A large table seldom
 * does, and that shows within its first rows.
 */
export function hasFewRows(columns: readonly TableColumn[], most: number): boolean {
  const rows = columns.at(0)?.values.length ?? 0;
  if (rows <= most) return true;
  const double = new Float64Array(1);
  const words = new Int32Array(double.buffer);
  const mix = (hash: number, word: number): number =>
    Math.imul(hash ^ word, 0x9e3779b1) ^ (hash >>> 15);

  const seen = new Set<number>();
  for (let row = 0; row < rows && seen.size <= most; row++) {
    let hash = 1;
    for (const column of columns) {
      const value = column.values[row];
      if (typeof value === 'string')
        for (let i = 0; i < value.length; i++) hash = mix(hash, value.charCodeAt(i));
      double[0] = typeof value === 'number' ? value : 0;
      hash = mix(mix(hash, words[1]), words[0]);
    }
    seen.add(hash);
  }
  return seen.size <= most;
}
