// A whole table in a real PostgreSQL, and its planner's estimates.
import type { Where } from '@rangecast/filter';
import { startPostgres } from '@rangecast/services';
import pg from 'pg';
import type { Table } from '../data/tables.js';
import { sqlColumns } from './sql-columns.js';
import { quoteName, whereSql } from './where-sql.js';

/** The size of the slots of pg_statistic that are of some kinds, after any compression. */
export function slotBytes(kinds: string): string {
  const slots = [1, 2, 3, 4, 5].map(
    (n) => `CASE WHEN stakind${n} IN (${kinds}) THEN
      coalesce(pg_column_size(stanumbers${n}), 0) + coalesce(pg_column_size(stavalues${n}), 0)
      ELSE 0 END`,
  );
  return `SELECT sum(${slots.join(' + ')}) FROM pg_statistic WHERE starelid = 't'::regclass`;
}

export const COMMON_VALUES_AND_HISTOGRAM = '1, 2';

/** Plans many queries in one call, so that no round trip is timed. A plan's first line has its rows. */
const EXPLAIN_ALL = `CREATE FUNCTION explain_all(queries text[]) RETURNS SETOF text AS $$
  DECLARE query text; line text;
  BEGIN FOREACH query IN ARRAY queries LOOP EXECUTE query INTO line; RETURN NEXT line; END LOOP; END
  $$ LANGUAGE plpgsql`;

export function explainSql(where: Where): string {
  return `EXPLAIN SELECT FROM t WHERE ${whereSql(where)}`;
}

export class Planner {
  constructor(private readonly client: pg.Client) {}

  async version(): Promise<string> {
    return (await this.values("SELECT split_part(version(), ' ', 2)"))[0];
  }

  /** Replaces the table, and analyses it with the default statistics target. */
  async load(table: Table): Promise<void> {
    const columns = sqlColumns(table);
    // "C" is the quickest collation, and orders text as Rangecast does.
    const fields = columns.map(
      ({ name, type }) => `${name} ${type}${type === 'text' ? ' COLLATE "C"' : ''}`,
    );
    await this.client.query(`DROP TABLE IF EXISTS t;
      CREATE TABLE t (${fields.join()}) WITH (autovacuum_enabled = off)`);
    await this.client.query(
      `INSERT INTO t SELECT * FROM unnest(${columns.map(({ type }, at) => `$${at + 1}::${type}[]`).join()})`,
      columns.map(({ cells }) => cells),
    );
    await this.analyse();
  }

  async analyse(): Promise<void> {
    await this.client.query('ANALYZE t');
  }

  /**
   * Adds extended statistics on every pair of columns. Lists of common values on eight columns, the
   * most allowed, estimate about as well, and their dependencies take minutes to analyse.
   */
  async extend(names: readonly string[]): Promise<void> {
    const pairs = names.flatMap((name, at) => names.slice(at + 1).map((other) => [name, other]));
    for (const [at, pair] of pairs.entries()) {
      await this.client.query(
        `CREATE STATISTICS s${at} (mcv, dependencies) ON ${pair.map(quoteName).join()} FROM t`,
      );
    }
  }

  /** The stored size of the statistics that estimates are drawn from. */
  async bytes(): Promise<number> {
    const [bytes] = await this.values(`SELECT (${slotBytes(COMMON_VALUES_AND_HISTOGRAM)}) +
      coalesce(sum(coalesce(pg_column_size(stxdmcv), 0) + coalesce(pg_column_size(stxddependencies), 0)), 0)
      FROM pg_statistic_ext_data`);
    return Number(bytes);
  }

  /** The estimated rows of each `explainSql`, all planned inside the server. */
  async explainAll(queries: readonly string[]): Promise<number[]> {
    return (await this.values('SELECT explain_all($1)', [queries])).map(rowsIn);
  }

  /** The same for one, as an application would ask. */
  async explain(query: string): Promise<number> {
    return rowsIn((await this.values(query))[0]);
  }

  private async values(text: string, values?: unknown[]): Promise<string[]> {
    const { rows } = await this.client.query<[string]>({ text, values, rowMode: 'array' });
    return rows.map(([value]) => value);
  }
}

function rowsIn(line: string): number {
  return Number(/ rows=(\d+) /.exec(line)?.[1]);
}

/** Lends the planner of a new server. */
export async function withPlanner<Result>(
  work: (planner: Planner) => Promise<Result>,
): Promise<Result> {
  const server = await startPostgres();
  const client = new pg.Client(server.url);
  try {
    await client.connect();
    // A parallel plan would show each worker's share of the rows, and take longer to make.
    await client.query(`SET max_parallel_workers_per_gather = 0; SET jit = off; ${EXPLAIN_ALL}`);
    return await work(new Planner(client));
  } finally {
    await client.end();
    await server.stop();
  }
}
