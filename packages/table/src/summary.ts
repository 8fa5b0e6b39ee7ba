// The summary that the main entry gives. `readonly-summary.ts` has the part that `/load` shares.
import { unsealBody } from '@rangecast/core/internal';
import { createAggregates } from './aggregate/aggregates.js';
import type { TableAggregates } from './aggregate/answers.js';
import { ClusterMixture } from './aggregate/cluster-mixture.js';
import { decodeBody, readonlySummary } from './readonly-summary.js';
import type { AnyRow, ReadonlyTableSummary } from './readonly-summary.js';
import { createUpdates, type TableUpdates } from './updates.js';

export type { AnyRow };

/** A whole table in a few kilobytes. With no filter, every row passes. */
export interface TableSummary<Row = AnyRow>
  extends ReadonlyTableSummary<Row>, TableAggregates<Row>, TableUpdates<TableSummary<Row>> {}

/** The summary whose file has this body. */
export function openBody<Row>(body: Uint8Array): TableSummary<Row> {
  const table = decodeBody(body);
  const mixture = new ClusterMixture(table);
  const counts = readonlySummary<Row>(body, table, mixture);
  return {
    ...counts,
    ...createAggregates<Row>(mixture, counts.columns),
    ...createUpdates(body, table, openBody<Row>),
  };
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
  // A copy, as the caller may go on to change its own.
  return openBody(new Uint8Array(unsealBody(bytes, 'table')));
}
