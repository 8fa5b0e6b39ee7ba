// The DuckDB that writes the tests' inputs.
import { DuckDBInstance } from '@duckdb/node-api';
import { pathFor } from './files.js';

const connection = await (await DuckDBInstance.create()).connect();

export const query = (sql) => connection.runAndReadAll(sql);

export async function copy(select, settings, path = pathFor()) {
  await query(`COPY (${select}) TO '${path.replaceAll("'", "''")}' (${settings})`);
  return path;
}

export const parquet = (select, path?) => copy(select, 'FORMAT parquet', path);

/** Runs statements in a DuckDB file, which is made if need be, and lets go of it. */
export async function duckDbFile(sql, path = pathFor()) {
  await query(
    `ATTACH '${path.replaceAll("'", "''")}' AS file; USE file; ${sql}; USE memory; DETACH file`,
  );
  return path;
}
