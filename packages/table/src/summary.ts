// The summary that the main entry gives. The entries `/load` and `/facets` give parts of it.
import { facetedSummary, type FacetedTableSummary } from './faceted-summary.js';
import { bodyOf, decodeBody } from './format/read-table.js';
import { type AnyRow } from './readonly-summary.js';
import { createUpdates, type TableUpdates } from './updates.js';

/** A whole table in a few kilobytes. With no filter, every row passes. */
export interface TableSummary<Row = AnyRow>
  extends FacetedTableSummary<Row>, TableUpdates<TableSummary<Row>> {}

/** The summary whose file has this body. */
export function openBody<Row>(body: Uint8Array): TableSummary<Row> {
  const table = decodeBody(body);
  return { ...facetedSummary<Row>(body, table), ...createUpdates(body, table, openBody<Row>) };
}

/**
 * Opens the bytes of a table summary. Give it the type of a row to have filters checked against it.
 *
 * @throws `RangecastError` if the bytes are not a table summary's, or are cut short, damaged or from
 * a later release.
 *
 * @example
 * ```js
 * import { buildTable, loadTable } from '@rangecast/table';
 *
 * const bytes = buildTable({ price: [12, 30, 25] }).toBytes();
 * console.log(loadTable(bytes).sum('price', { price: { gt: 20 } })); // 55
 * ```
 */
export function loadTable<Row = AnyRow>(bytes: Uint8Array | ArrayBuffer): TableSummary<Row> {
  return openBody(bodyOf(bytes));
}
