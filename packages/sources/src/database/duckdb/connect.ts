import { open, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { DuckDBMaterializedResult } from '@duckdb/node-api';
import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { PARQUET_START } from '../../bytes.js';
import { listCells } from '../../names.js';
import { unreadable } from '../../node/file.js';
import { listFiles } from '../../node/list-files.js';
import { Partitions } from '../../node/partitions.js';
import { closeOnFailure } from '../close-on-failure.js';
import type { Engine } from '../engine.js';
import { quoteName } from '../names.js';
import type { TableOptions } from '../table.js';
import { findColumns } from './columns.js';
import { loadCsv } from './csv.js';
import { openParquet } from './parquet.js';
import { quoteText, startSession, type Session } from './session.js';

type Source = Pick<Engine, 'from' | 'columns' | 'sample'>;

type Format = 'parquet' | 'duckdb' | 'text';

/** A checksum, the magic word, and a small version number in eight bytes. */
const DUCKDB_START = /^.{8}DUCK.{7}\0/s;

/** What a file is, by its first bytes. */
async function formatOf(path: string): Promise<Format> {
  let file;
  try {
    // To look at a pipe would take its first bytes from whoever reads it next.
    if (!(await stat(path)).isFile()) {
      const message = `Cannot read ${JSON.stringify(path)}: it is not a regular file.`;
      throw new RangecastError('SOURCE_UNREADABLE', message);
    }
    file = await open(path);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(20));
    const start = buffer.toString('latin1', 0, bytesRead);
    if (start.startsWith(PARQUET_START)) return 'parquet';
    return DUCKDB_START.test(start) ? 'duckdb' : 'text';
  } catch (cause) {
    throw unreadable(path, cause);
  } finally {
    await file?.close();
  }
}

/** Attaches a DuckDB file, and gives the SQL for one of its tables or views. */
export async function attach(
  session: Session,
  path: string,
  table: string | undefined,
): Promise<string> {
  await session.run(`ATTACH ${quoteText(path)} AS source (TYPE duckdb, READ_ONLY)`);
  await session.run('USE source');
  const result = await session.run(
    `SELECT table_schema, table_name FROM information_schema.tables WHERE table_catalog = 'source' ORDER BY ALL`,
  );
  const tables = ((await result.getRows()) as string[][]).map(([schema, name]) => ({
    short: schema === 'main' ? name : `${schema}.${name}`,
    full: `${schema}.${name}`,
    sql: `source.${quoteName(schema)}.${quoteName(name)}`,
  }));
  // Names are looked up rather than parsed, so one with a dot in it needs no quotes.
  const named = (name: string): boolean => name.toLowerCase() === table?.toLowerCase();
  const found = tables.filter(({ short, full }) => named(short) || named(full));
  if (found.length === 1) return found[0].sql;
  if (found.length > 1) {
    throw new RangecastError(
      'SOURCE_AMBIGUOUS',
      `${describe(table)} may be ${found.map(({ sql }) => sql).join(' or ')}; choose through a view with another name.`,
    );
  }
  const listed = listCells({ cells: tables.map(({ short }) => short) }) || 'none';
  throw table === undefined
    ? new RangecastError('INVALID_OPTION', `A DuckDB file needs a table; this one has ${listed}.`)
    : new RangecastError(
        'SOURCE_UNREADABLE',
        `There is no table ${describe(table)}; the file has ${listed}.`,
      );
}

/** What a reduction asks of columns whose every part is a name. */
function listResults(columns: Engine['columns']): string {
  return columns
    .map(({ value, widened, isPresent }) => `${widened ?? value}, ${isPresent}`)
    .join(', ');
}

/**
 * `draw` is a 64-bit hash for each row. The sample is materialised, because a look-up in a list costs
 * much the same for each batch of rows however few are left in it.
 */
function sampler(from: string, names: string, draw: string): Engine['sample'] {
  return (share) => {
    const rows = `SELECT ${names} FROM ${from} WHERE ${draw} < CAST(${share * 2 ** 64} AS UBIGINT)`;
    return { from: `(WITH drawn AS MATERIALIZED (${rows}) FROM drawn)`, condition: 'true' };
  };
}

/** The files that some paths name, the keys of their folders, and what the first of them is. */
export async function findFiles(
  paths: readonly string[],
  table: string | undefined,
): Promise<{ files: string[]; partitions: Partitions; format: Format }> {
  if (paths.includes('-')) {
    throw new RangecastError(
      'INVALID_OPTION',
      'DuckDB cannot read standard input; read it in memory, or save it as a file.',
    );
  }
  const listed = await Promise.all(paths.map((path) => listFiles(path)));
  // Absolute paths, so that DuckDB takes no part of one for a scheme or a home folder.
  const given = new Map(listed.flat().map((file) => [resolve(file), file]));
  const files = [...given.keys()];
  const partitions = new Partitions([...given.values()]);
  const format = await formatOf(files[0]);
  if (format === 'duckdb' && files.length > 1) {
    throw new RangecastError('INVALID_OPTION', 'A DuckDB file is among others; pass it by itself.');
  }
  if (format !== 'duckdb' && table !== undefined) {
    throw new RangecastError(
      'INVALID_OPTION',
      `${JSON.stringify(files[0])} is not a database, and has no table ${describe(table)}; leave the table out.`,
    );
  }
  return { files, partitions, format };
}

async function openSource(
  session: Session,
  paths: readonly string[],
  options: TableOptions,
): Promise<Source> {
  const { columns, table } = options;
  const { files, partitions, format } = await findFiles(paths, table);
  if (format === 'text') {
    const loaded = await loadCsv(session, files, options, partitions);
    return { ...loaded, sample: sampler(loaded.from, '*', 'hash(rowid)') };
  }
  if (format === 'parquet') {
    const opened = await openParquet(session, files, columns, partitions);
    return { ...opened, sample: sampler(opened.from, listResults(opened.columns), 'draw') };
  }
  const from = await attach(session, files[0], table);
  const { found, stored } = await findColumns(session, from, columns);
  return { from, columns: found, sample: sampler(from, stored.join(', '), 'hash(random())') };
}

async function readNumbers(result: DuckDBMaterializedResult): Promise<Float64Array[]> {
  const columns = Array.from(
    { length: result.columnCount },
    () => new Float64Array(result.rowCount),
  );
  for (let at = 0; at < result.rowCount;) {
    const chunk = await result.fetchChunk();
    if (!chunk) break;
    const { rowCount } = chunk;
    columns.forEach((column, c) => {
      const vector = chunk.getColumnVector(c);
      for (let i = 0; i < rowCount; i++) column[at + i] = Number(vector.getItem(i) ?? NaN);
    });
    at += rowCount;
  }
  return columns;
}

/** Opens a DuckDB file, or Parquet or CSV files, in a DuckDB of their own. */
export async function connectDuckDb(
  paths: readonly string[],
  options: TableOptions,
): Promise<Engine> {
  const session = await startSession(options);
  return closeOnFailure(session, async () => {
    return {
      ...(await openSource(session, paths, options)),
      async query(write) {
        const values: number[] = [];
        const sql = write((value) => `CAST($${values.push(value)} AS DOUBLE)`);
        return readNumbers(await session.run(sql, values));
      },
      // One string is parsed far sooner than thousands of literals.
      lookup: (list, index) =>
        `CAST('[${list.join(',')}]' AS DOUBLE[])[TRY_CAST(${index} AS BIGINT)]`,
      isLenient: true,
      close: () => session.close(),
    };
  });
}
