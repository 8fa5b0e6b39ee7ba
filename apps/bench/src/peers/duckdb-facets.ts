// Every facet of a filter panel, from DuckDB. It groups numbers by value, which is quicker than by bin.
import type {
  DuckDBConnection,
  DuckDBMaterializedResult,
  DuckDBPreparedStatement,
} from '@duckdb/node-api';
import { asWhere, type PanelState } from '../data/panel-states.js';
import type { Setup } from './duckdb-table.js';
import { quoteName, whereSql } from './where-sql.js';

/** Ways to share the columns among statements. Those in one statement must have one filter. */
export const PLANS = {
  'a statement for each column': (names: string[]) => names.map((name) => [name]),
  'GROUPING SETS for the columns that share a filter': (names: string[], state: PanelState) => [
    names.filter((name) => !(name in state)),
    ...Object.keys(state).map((name) => [name]),
  ],
};

function facetSql({ table, types }: Setup, names: string[], state: PanelState): string {
  const others = Object.entries(state).filter(([name]) => !names.includes(name));
  const where = whereSql(asWhere(Object.fromEntries(others)), types) || 'true';
  const columns = names.map(quoteName);
  return `SELECT count(*)::DOUBLE, ${columns.join()} FROM ${table} WHERE ${where}
    GROUP BY GROUPING SETS (${columns.map((column) => `(${column})`).join()})`;
}

/** Plans each state's statements, and gives a task that only runs them. It leaves the results unread. */
export async function prepareFacets(
  duckdb: DuckDBConnection,
  setup: Setup,
  statementsOf: (state: PanelState) => string[][],
  states: readonly PanelState[],
): Promise<() => Promise<DuckDBMaterializedResult[]>> {
  const statements: DuckDBPreparedStatement[] = [];
  for (const state of states) {
    for (const names of statementsOf(state))
      statements.push(await duckdb.prepare(facetSql(setup, names, state)));
  }
  return async () => {
    const results = [];
    for (const statement of statements) results.push(await statement.run());
    return results;
  };
}

/** The bytes that DuckDB holds once every copy of the table but this set-up's is dropped. */
export async function memoryOf(
  duckdb: DuckDBConnection,
  kept: Setup,
  setups: readonly Setup[],
): Promise<number> {
  for (const table of new Set(setups.map(({ table }) => table)))
    if (table !== kept.table) await duckdb.run(`DROP TABLE ${table}`);
  await duckdb.run('CHECKPOINT; CHECKPOINT packed');
  const result = await duckdb.runAndReadAll('SELECT sum(memory_usage_bytes) FROM duckdb_memory()');
  return Number(result.getRows()[0][0]);
}
