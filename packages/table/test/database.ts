// The rows that pass a filter, as DuckDB finds them.
import { DuckDBInstance } from '@duckdb/node-api';
import { expect } from 'vitest';
import { filtersOn } from './tables.js';

const TYPES = {
  integer: 'bigint',
  number: 'double',
  date: 'timestamp',
  timestamp: 'timestamp',
  boolean: 'boolean',
  text: 'varchar',
};

const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
const database = await instance.connect();
// Optimising a query of so few rows takes longer than running it.
await database.run('pragma disable_optimizer');

/** Random filters on a table, each with the numbers of the `rows` that pass, and their count as `truth`. */
export async function workload(table, columns, size) {
  const isHuge = (name) =>
    table[name].some((cell) => typeof cell === 'number' && Math.abs(cell) >= 2 ** 63);
  const types = columns.map(({ name, kind }) => `${name} ${isHuge(name) ? 'double' : TYPES[kind]}`);
  await database.run(`create or replace table cells (${types})`);
  const appender = await database.createAppender('cells');
  table[columns[0].name].forEach((_, row) => {
    for (const { name } of columns) {
      const cell = table[name][row];
      if (cell === null) appender.appendNull();
      else appender.appendVarchar(cell instanceof Date ? cell.toISOString() : String(cell));
    }
    appender.endRow();
  });
  appender.closeSync();

  const filters = filtersOn(table, columns, size);
  const cases = [];
  for (const filter of filters) {
    const result = await database.runAndReadAll(
      `select rowid::integer from cells where ${filter.sql}`,
    );
    const rows = result.getColumns()[0] ?? [];
    cases.push({ ...filter, rows, truth: rows.length });
  }
  // Or the filters would test little.
  expect(new Set(cases.map(({ truth }) => truth)).size).toBeGreaterThan(3);
  return cases;
}
