// The entry for filter panels and dashboards: it loads and asks everything, and carries no builder.
import { facetedSummary, type FacetedTableSummary } from './faceted-summary.js';
import { bodyOf } from './format/read-table.js';
import type { AnyRow } from './readonly-summary.js';

export type * from './aggregate/answers.js';
export type { AnyRow, FacetedTableSummary };

/**
 * Opens the bytes of a table summary, to count, sum and group. It cannot be updated.
 *
 * @throws `RangecastError` if the bytes are not a table summary's, or are cut short, damaged or from
 * a later release.
 *
 * @example
 * ```js
 * import { buildTable } from '@rangecast/table';
 * import { loadTable } from '@rangecast/table/facets';
 *
 * const bytes = buildTable({ colour: ['red', 'blue', 'red'] }).toBytes(); // ahead of time
 * console.log(loadTable(bytes).groupBy('colour')[0].count); // 2
 * ```
 */
export function loadTable<Row = AnyRow>(bytes: Uint8Array | ArrayBuffer): FacetedTableSummary<Row> {
  return facetedSummary(bodyOf(bytes));
}
