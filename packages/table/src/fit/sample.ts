import type { TableColumn } from '@rangecast/core/internal';
import { rowsIn } from '../arrays.js';

/** Its multiples, less their whole parts, spread evenly and have no period. */
const GOLDEN_RATIO = 0.618034;

/** Up to `size` of the numbers under `length`, in order: one from each of `size` equal stretches. */
export function sampleIndexes(length: number, size: number): Int32Array {
  const sample = new Int32Array(Math.min(length, size));
  for (let i = 0; i < sample.length; i++) {
    sample[i] = Math.floor(((i + ((i * GOLDEN_RATIO) % 1)) * length) / sample.length);
  }
  return sample;
}

/** Up to `size` of a table's rows, evenly spread. */
export function sampleRows(columns: readonly TableColumn[], size: number): TableColumn[] {
  const sample = sampleIndexes(rowsIn(columns), size);
  return columns.map((column) =>
    column.kind === 'text'
      ? { ...column, values: Array.from(sample, (row) => column.values[row]) }
      : { ...column, values: Float64Array.from(sample, (row) => column.values[row]) },
  );
}
