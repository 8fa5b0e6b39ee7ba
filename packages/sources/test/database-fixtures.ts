import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { afterAll, onTestFinished } from 'vitest';
import { openTable } from '../src/database.js';

const folder = mkdtempSync(join(tmpdir(), 'rangecast-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
export const pathFor = (name = `${files++}.data`) => join(folder, name);

export async function runSql(sql, path = ':memory:') {
  const instance = await DuckDBInstance.create(path);
  const connection = await instance.connect();
  await connection.run(sql);
  connection.closeSync();
  instance.closeSync();
  return path;
}

export async function parquet(select, path = pathFor()) {
  await runSql(`COPY (${select}) TO '${path.replaceAll("'", "''")}' (FORMAT parquet)`);
  return path;
}

/** Opens a table until the test ends. */
export async function open(location, columns, options = {}) {
  const table = await openTable(location, { columns, ...options });
  onTestFinished(() => table.close());
  return table;
}

export const everything = ({ names }) => ({
  min: names.map(() => -Infinity),
  max: names.map(() => Infinity),
});

/** Columns as rows, in order, without those that lack a value. */
export const rowsOf = (columns) =>
  Array.from(columns[0], (_, i) => columns.map((column) => column[i]))
    .filter((row) => row.every(Number.isFinite))
    .sort((a, b) => a.map((value, d) => value - b[d]).find(Boolean) ?? 0);

export const readAll = async (table) => rowsOf(await table.select(everything(table)));

export const isInside = (row, { min, max }) => row.every((x, d) => x >= min[d] && x <= max[d]);
