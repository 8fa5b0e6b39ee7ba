import { createAggregates } from './aggregate/aggregates.js';
import type { TableAggregates } from './aggregate/answers.js';
import { ClusterMixture } from './aggregate/cluster-mixture.js';
import { decodeBody } from './format/read-table.js';
import { readonlySummary, type AnyRow, type ReadonlyTableSummary } from './readonly-summary.js';

/** A whole table in a few kilobytes, which counts, sums and groups, but cannot be updated. */
export interface FacetedTableSummary<Row = AnyRow>
  extends ReadonlyTableSummary<Row>, TableAggregates<Row> {}

/** The summary whose file has this body. */
export function facetedSummary<Row>(
  body: Uint8Array,
  table = decodeBody(body),
): FacetedTableSummary<Row> {
  const mixture = new ClusterMixture(table);
  const counts = readonlySummary<Row>(body, table, mixture);
  return { ...counts, ...createAggregates<Row>(mixture, counts.columns) };
}
