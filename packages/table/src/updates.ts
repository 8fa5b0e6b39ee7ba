import type { TableColumnKind, TableInput, TableInputOptions } from '@rangecast/core';
import {
  checkBytes,
  checkKinds,
  checkOptionNames,
  firstMisfit,
  readTableColumns,
  type TableColumn,
} from '@rangecast/core/internal';
import { rowsIn } from './arrays.js';
import { decodeBody } from './format/read-table.js';
import type { StoredTable } from './format/stored-table.js';
import { MAX_TABLE_BYTES, type Header } from './model.js';
import { createPool } from './refit/pool.js';
import { refitTable } from './refit/refit-table.js';
import { removeRows } from './refit/remove-rows.js';

/** From this drift, a rebuild is worth its time. */
const REBUILD_DRIFT = 0.3;

/** The options of `insert` and `delete`. */
export interface UpdateOptions extends Pick<TableInputOptions, 'kinds' | 'rounded' | 'float32'> {
  /** The most that the new summary's `toBytes()` may take. By default, the old one's budget. */
  readonly bytes?: number;
}

/** How a summary follows its table. An update gives a new summary, and leaves the old one as it was. */
export interface TableUpdates<Summary> {
  /** The most bytes that it may take, as it was built or merged. Updates keep to that. */
  readonly budget: number;
  /**
   * How far the table has moved since it was built, from 0 to 1: the rows that were deleted, or
   * inserted and unlike the others, as a share of all the rows.
   */
  readonly drift: number;
  /** Whether the {@link drift} is over 0.3. The bounds still hold, but a build would do better. */
  readonly needsRebuild: boolean;
  /**
   * The summary of the table with some more rows. They need all its columns, and may have others.
   *
   * @throws `RangecastError` if a column is missing, or has values of another type.
   */
  insert(rows: TableInput, options?: UpdateOptions): Summary;
  /**
   * The summary of the table without some of its rows, which are given whole.
   *
   * @throws `RangecastError` as {@link insert} does, and if it can tell that a row was never there.
   */
  delete(rows: TableInput, options?: UpdateOptions): Summary;
}

/** An update decodes `body` again, as its content is too large to keep. `open` opens the new body. */
export function createUpdates<Summary>(
  body: Uint8Array,
  { rows, budget, driftedRows }: Header,
  open: (body: Uint8Array) => Summary,
): TableUpdates<Summary> {
  const updating =
    (refit: (table: StoredTable, batch: TableColumn[], bytes: number) => Uint8Array) =>
    (input: TableInput, options: UpdateOptions = {}): Summary => {
      checkOptionNames(options, ['bytes', 'kinds', 'rounded', 'float32']);
      const { bytes = budget, ...reading } = options;
      checkBytes(bytes, MAX_TABLE_BYTES);
      const table = decodeBody(body);
      const batch = readBatch(table, input, reading);
      const isSame = bytes === budget && rowsIn(batch) === 0;
      return open(isSame ? body : refit(table, batch, bytes));
    };
  const drift = driftedRows / (rows || 1);
  return {
    budget,
    drift,
    needsRebuild: drift > REBUILD_DRIFT,
    insert: updating((table, batch, bytes) => refitTable({ parts: [table], batch, bytes })),
    delete: updating((table, batch, bytes) => {
      // The pool checks the kinds, and gives an empty column the summary's type.
      const pool = createPool([table], batch);
      return refitTable({ parts: [removeRows(pool.parts[0], pool.batch)], bytes });
    }),
  };
}

/** The kinds that a build may have been told, and that the values alone would not show. */
const DECLARED: Partial<Record<TableColumnKind, TableColumnKind>> = {
  text: 'text',
  boolean: 'boolean',
  date: 'timestamp',
  timestamp: 'timestamp',
};

/** Reads the summary's columns of some rows, as its build would have. */
function readBatch(
  { marginals }: StoredTable,
  input: TableInput,
  options: TableInputOptions,
): TableColumn[] {
  const declared = marginals.map(
    ({ column, distinct }) => [column.name, distinct ? DECLARED[column.kind] : undefined] as const,
  );
  const kinds = Object.fromEntries([...declared, ...checkKinds(options.kinds)]);
  const columns = marginals.map(({ column }) => column.name);
  return readTableColumns(input, { ...options, columns, kinds }).map((column) =>
    column.kind === 'timestamp' && firstMisfit(column.values, 'date') < 0
      ? { ...column, kind: 'date' }
      : column,
  );
}
