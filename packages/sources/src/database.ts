// Tables that stay in their database. Only Node can load this entry.
import { RangecastError } from '@rangecast/core';
import {
  checkOptionNames,
  checkWhole,
  CORNERS,
  describe,
  invalidOption,
  MAX_COLUMNS,
} from '@rangecast/core/internal';
import { connectClickHouse } from './database/clickhouse.js';
import { closeOnFailure } from './database/close-on-failure.js';
import { connectDuckDb } from './database/duckdb/connect.js';
import { measureTable } from './database/engine-table.js';
import { openPostgis } from './database/postgis.js';
import { connectPostgres } from './database/postgres.js';
import { shapesInColumns, type ShapeTable, type ShapeTableOptions } from './database/shapes.js';
import type { DatabaseTable, TableOptions } from './database/table.js';
import { openClickHouseTable } from './database/whole/clickhouse.js';
import { openDuckDbTable } from './database/whole/duckdb.js';
import { openPostgresTable } from './database/whole/postgres.js';
import type { WholeTableOptions } from './database/whole/sql-table.js';
import { toEngine, type WholeDatabaseTable } from './database/whole/table-engine.js';
import { checkOptions } from './options.js';
import { noGeometry } from './shapes/geometry-request.js';
import { checkCornerOptions } from './shapes/options.js';
import { tableRequest } from './whole/options.js';

export type { Cells, DatabaseTable, ReduceOptions, TableOptions } from './database/table.js';
export type { ShapeTable, ShapeTableOptions, WholeDatabaseTable, WholeTableOptions };

/** A longer delay overflows a timer. */
const MAX_TIMEOUT = 2 ** 31 - 1;

function checkTableOptions(options: TableOptions): void {
  checkOptionNames(options, ['columns', 'table', 'keepBlankRows', 'timeout', 'signal']);
  const { columns, keepBlankRows } = options;
  checkOptions({ columns, keepBlankRows });
  if (columns.length > MAX_COLUMNS) {
    throw new RangecastError(
      'LIMIT_EXCEEDED',
      `${columns.length} columns are over the limit; choose ${MAX_COLUMNS} at most.`,
    );
  }
  checkAccess(options);
}

function checkAccess({ table, timeout, signal }: WholeTableOptions): void {
  if (table !== undefined && (typeof table !== 'string' || !/^[^\0]+$/.test(table))) {
    throw invalidOption('table', table, 'the name of a table or view');
  }
  if (timeout !== undefined) checkWhole('timeout', timeout, 1, MAX_TIMEOUT);
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    throw invalidOption('signal', signal, 'an AbortSignal');
  }
  signal?.throwIfAborted();
}

/** How to open a table in each database. */
interface Connectors<Table> {
  duckDb(paths: string[]): Promise<Table>;
  postgres(url: string): Promise<Table>;
  clickHouse(url: string): Promise<Table>;
}

function connect<Table>(
  location: string | readonly string[],
  connectors: Connectors<Table>,
): Promise<Table> {
  const paths: unknown[] = [location].flat();
  if (paths.length === 0 || !paths.every((path) => typeof path === 'string' && path !== '')) {
    throw invalidOption('The location', location, 'a URL, a path, or a list of paths');
  }
  const files = paths as string[];
  // Only the scheme is ever shown, because the rest of a URL may hold a password.
  const scheme = files.map((path) => /^([a-z][\w+.-]+):\/\//i.exec(path)?.[1]).find(Boolean);
  if (scheme === undefined) return connectors.duckDb(files);
  if (files.length > 1) throw invalidOption('The location', location, 'a URL by itself');
  if (/^postgres(ql)?$/i.test(scheme)) return connectors.postgres(files[0]);
  if (/^clickhouses?$/i.test(scheme)) return connectors.clickHouse(files[0]);
  throw new RangecastError(
    'SOURCE_UNREADABLE',
    `The scheme ${describe(scheme)} is not supported; pass a local path, or a postgres:// or clickhouse:// URL.`,
  );
}

/**
 * Opens chosen columns of a table, read-only, and measures them in one scan. Close it when done.
 *
 * @param location - A `postgres://` or `clickhouse://` URL. Anything else is for DuckDB: a DuckDB
 * file, or Parquet or plain CSV files as a path, a glob or a list.
 *
 * @example
 * ```js
 * import { writeFile } from 'node:fs/promises';
 * import { buildCompact } from '@rangecast/compact';
 * import { openTable } from '@rangecast/sources/database';
 *
 * await writeFile('trips.csv', 'km,fare\n2.5,9\n11,30\n');
 * const table = await openTable('trips.csv', { columns: ['km', 'fare'] });
 * const { columns, ...options } = await table.reduce().finally(() => table.close());
 * console.log(buildCompact(columns, options).rows); // 2
 * ```
 */
export async function openTable(
  location: string | readonly string[],
  options: TableOptions,
): Promise<DatabaseTable> {
  checkTableOptions(options);
  const engine = await connect(location, {
    duckDb: (paths) => connectDuckDb(paths, options),
    postgres: (url) => connectPostgres(url, options),
    clickHouse: (url) => connectClickHouse(url, options),
  });
  return closeOnFailure(engine, () => measureTable(engine));
}

/**
 * Opens a whole table, with its text and booleans, for `buildTableInEngine` in `@rangecast/table`.
 * Access is read-only. Close it when done.
 *
 * @param location - As for {@link openTable}.
 *
 * @example
 * ```js
 * import { writeFile } from 'node:fs/promises';
 * import { openWholeTable } from '@rangecast/sources/database';
 * import { buildTableInEngine } from '@rangecast/table';
 *
 * await writeFile('shop.csv', 'colour,price\nred,12\nred,30\nblue,25\n');
 * const table = await openWholeTable('shop.csv');
 * const shop = await buildTableInEngine(table).finally(() => table.close());
 * console.log(shop.count({ colour: 'red', price: { lt: 20 } })); // 1
 * ```
 */
export async function openWholeTable(
  location: string | readonly string[],
  options: WholeTableOptions = {},
): Promise<WholeDatabaseTable> {
  checkOptionNames(options, ['columns', 'exclude', 'kinds', 'table', 'timeout', 'signal']);
  const { columns, exclude, kinds } = options;
  const request = tableRequest({ columns, exclude, kinds });
  checkAccess(options);
  const table = await connect(location, {
    duckDb: (paths) => openDuckDbTable(paths, request, options),
    postgres: (url) => openPostgresTable(url, request.selection, options),
    clickHouse: (url) => openClickHouseTable(url, request.selection, options),
  });
  return toEngine(table);
}

/**
 * Opens a table's shapes, read-only: a PostGIS column, or four columns of corners in any database.
 * With no `columns`, it takes a PostGIS table's only geometry. Close it when done.
 *
 * @param location - As for {@link openTable}.
 *
 * @example
 * ```js
 * import { writeFile } from 'node:fs/promises';
 * import { buildShapes } from '@rangecast/compact';
 * import { openShapes } from '@rangecast/sources/database';
 *
 * await writeFile('lands.csv', 'w,s,e,n\n-9,36,3,44\n-5,42,8,51\n');
 * const table = await openShapes('lands.csv', { columns: ['w', 's', 'e', 'n'] });
 * const { columns } = await table.readCorners().finally(() => table.close());
 * console.log(buildShapes(columns).rows); // 2
 * ```
 */
export async function openShapes(
  location: string | readonly string[],
  options: ShapeTableOptions = {},
): Promise<ShapeTable> {
  checkOptionNames(options, ['columns', 'wrap', 'table', 'keepBlankRows', 'timeout', 'signal']);
  const { columns, wrap, ...access } = options;
  checkCornerOptions({ columns, wrap });
  checkAccess(access);
  if (columns?.length === CORNERS.length) {
    return shapesInColumns(await openTable(location, { ...access, columns }), options);
  }
  const refuse = (): Promise<never> => Promise.reject(noGeometry(options));
  return connect(location, {
    duckDb: refuse,
    postgres: (url) => openPostgis(url, options),
    clickHouse: refuse,
  });
}
