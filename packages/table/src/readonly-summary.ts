import type { Bounds, Bytes, TableColumnInfo } from '@rangecast/core';
import { sealBody } from '@rangecast/core/internal';
import type { Where } from '@rangecast/filter';
import { createNormalizer } from '@rangecast/filter/internal';
import { Mixture } from './ask/mixture.js';
import { decodeBody } from './format/read-table.js';

/** The row of a table whose columns the type checker does not know. */
export type AnyRow = Record<string, unknown>;

/** A whole table in a few kilobytes, which only counts. With no filter, every row passes. */
export interface ReadonlyTableSummary<Row = AnyRow> {
  /** Tells it from the other estimators. */
  readonly kind: 'table';
  /** The table's rows. None is skipped. */
  readonly rows: number;
  /** The columns that a filter may name. */
  readonly columns: readonly TableColumnInfo[];
  /** The estimated number of rows that pass a filter. It lies within the {@link bounds}. */
  count(where?: Where<Row>): number;
  /** {@link count} as a share of all rows; 0 if there are none. */
  selectivity(where?: Where<Row>): number;
  /** Guaranteed limits on the true count. If they are equal, the count is exact. */
  bounds(where?: Where<Row>): Bounds;
  /** The stored form, which `loadTable` opens. */
  toBytes(): Bytes;
}

/** The summary whose file has this body. */
export function readonlySummary<Row>(
  body: Uint8Array,
  table = decodeBody(body),
  mixture = new Mixture(table),
): ReadonlyTableSummary<Row> {
  const { rows } = table;
  const columns = table.marginals.map(({ column, distinct }) =>
    distinct > 0 ? column : { ...column, isEmpty: true },
  );
  const normalize = createNormalizer(columns);
  return {
    kind: 'table',
    rows,
    columns,
    count: (where) => mixture.count(normalize(where)),
    selectivity: (where) => mixture.count(normalize(where)) / (rows || 1),
    bounds: (where) => mixture.bounds(normalize(where)),
    toBytes: () => sealBody('table', body),
  };
}
