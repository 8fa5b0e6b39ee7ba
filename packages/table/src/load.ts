// The entry for programs that only load and count. It carries no builder, and no sums or facets.
import { bodyOf } from './format/read-table.js';
import { readonlySummary, type AnyRow, type ReadonlyTableSummary } from './readonly-summary.js';

export type { AnyRow, ReadonlyTableSummary } from './readonly-summary.js';

/**
 * Opens the bytes of a table summary, only to count. Give it the type of a row to have filters checked
 * against it.
 *
 * @throws `RangecastError` if the bytes are not a table summary's, or are cut short, damaged or from
 * a later release.
 *
 * @example
 * ```js
 * import { buildTable } from '@rangecast/table';
 * import { loadTable } from '@rangecast/table/load';
 *
 * const bytes = buildTable({ colour: ['red', 'blue', 'red'] }).toBytes(); // ahead of time
 * console.log(loadTable(bytes).count({ colour: 'red' })); // 2
 * ```
 */
export function loadTable<Row = AnyRow>(
  bytes: Uint8Array | ArrayBuffer,
): ReadonlyTableSummary<Row> {
  return readonlySummary(bodyOf(bytes));
}
