import type { Table } from '@rangecast/sources';

/** A table in which at least one row has every value. */
export type Rows = Pick<Table, 'columns' | 'names' | 'kinds'>;

/** The rows that have every value. */
export function complete(columns: readonly Float64Array[]): Float64Array[] {
  const isWhole = (_: number, row: number): boolean =>
    columns.every((values) => Number.isFinite(values[row]));
  return columns.map((values) => values.filter(isWhole));
}
