// A whole table in DuckDB, in each of the ways that might be its quickest.
import { availableParallelism } from 'node:os';
import type { DuckDBConnection, DuckDBPreparedStatement } from '@duckdb/node-api';
import type { Where } from '@rangecast/filter';
import type { Table } from '../data/tables.js';
import { timed } from '../measure/time.js';
import { sqlColumns } from './sql-columns.js';
import { quoteValue, whereSql } from './where-sql.js';

/** Where the rows are, and how many threads scan them. */
export interface Setup {
  readonly table: string;
  readonly threads: number;
  /** Beside plain text, an enum would be turned back into text on every row. */
  readonly types: ReadonlyMap<string, string> | undefined;
  readonly description: string;
}

/** Stores the table in memory three times over, and lists the set-ups to choose from. */
export async function loadSetups(duckdb: DuckDBConnection, table: Table): Promise<Setup[]> {
  const columns = sqlColumns(table);
  await duckdb.run(`CREATE TABLE spelt (${columns.map(({ name }) => `${name} text`).join()})`);
  const appender = await duckdb.createAppender('spelt');
  for (let row = 0; row < table.rows; row++) {
    for (const { cells } of columns) {
      if (cells[row] === null) appender.appendNull();
      else appender.appendVarchar(String(cells[row]));
    }
    appender.endRow();
  }
  appender.closeSync();

  const plain = columns.map(({ name, type }) => `CAST(${name} AS ${type}) AS ${name}`);
  const enumTypes = new Map<string, string>();
  for (const [at, { name, type, cells }] of columns.entries()) {
    const values = type === 'text' ? [...new Set(cells)].filter((cell) => cell !== null) : [];
    if (values.length === 0) continue;
    await duckdb.run(`CREATE TYPE enum${at} AS ENUM (${values.map(quoteValue).join()})`);
    enumTypes.set(name, `enum${at}`);
  }
  const enums = columns.map(
    ({ name, type }) => `CAST(${name} AS ${enumTypes.get(name) ?? type}) AS ${name}`,
  );
  await duckdb.run(`CREATE TABLE plain AS SELECT ${plain.join()} FROM spelt; DROP TABLE spelt;
    CREATE TABLE enums AS SELECT ${enums.join()} FROM plain;
    ATTACH ':memory:' AS packed (COMPRESS); CREATE TABLE packed.t AS FROM plain; CHECKPOINT packed`);

  const layouts = {
    plain: 'plain columns',
    enums: 'text as enums',
    'packed.t': 'compressed columns',
  };
  return Object.entries(layouts).flatMap(([name, layout]) =>
    [...new Set([1, availableParallelism()])].map((threads) => ({
      table: name,
      threads,
      types: name === 'enums' ? enumTypes : undefined,
      description: `${layout} and ${threads === 1 ? 'one thread' : `${threads} threads`}`,
    })),
  );
}

/** Times a task in each set-up, and leaves DuckDB in the quickest. */
export async function chooseSetup<Each extends Setup>(
  duckdb: DuckDBConnection,
  setups: readonly Each[],
  prepare: (setup: Each) => Promise<() => Promise<unknown>>,
): Promise<Each> {
  const times: number[] = [];
  for (const setup of setups) {
    await duckdb.run(`SET threads = ${setup.threads}`);
    const task = await prepare(setup);
    times.push(Math.min(await timed(task), await timed(task), await timed(task)));
  }
  const best = setups[times.indexOf(Math.min(...times))];
  await duckdb.run(`SET threads = ${best.threads}`);
  return best;
}

/** Plans each filter's COUNT, and gives a task that only runs the plans. */
export async function prepareCounts(
  duckdb: DuckDBConnection,
  { table, types }: Setup,
  filters: readonly Where[],
): Promise<() => Promise<number[]>> {
  const statements: DuckDBPreparedStatement[] = [];
  for (const where of filters) {
    statements.push(
      await duckdb.prepare(`SELECT count(*) FROM ${table} WHERE ${whereSql(where, types)}`),
    );
  }
  return async () => {
    const counts: number[] = [];
    for (const statement of statements) {
      counts.push(Number((await statement.run()).getChunk(0).getColumnVector(0).getItem(0)));
    }
    return counts;
  };
}
