// DuckDB: a peer for reading and building, and the database whose results a histogram learns from.
import {
  DuckDBInstance,
  type DuckDBConnection,
  type DuckDBMaterializedResult,
} from '@duckdb/node-api';
import type { Box, Columns } from '@rangecast/geometry';
import type { QuerySource } from '@rangecast/methods/internal';
import { withFolder } from '../temporary-folder.js';

/** Makes the table `points`, of the doubles `c0`, `c1` and so on. Ask it one query at a time. */
export async function loadIntoDuckDB(
  connection: DuckDBConnection,
  columns: Columns,
): Promise<Pick<QuerySource, 'select' | 'count'>> {
  const names = columns.map((_, d) => `c${d}`);
  await connection.run(`CREATE TABLE points (${names.map((name) => `${name} DOUBLE`).join()})`);
  const appender = await connection.createAppender('points');
  for (let row = 0; row < columns[0].length; row++) {
    for (const column of columns) appender.appendDouble(column[row]);
    appender.endRow();
  }
  appender.closeSync();

  const conditions = names.map((name) => `${name} BETWEEN ? AND ?`).join(' AND ');
  const prepare = async (what: string): Promise<(box: Box) => Promise<Float64Array[]>> => {
    const statement = await connection.prepare(`SELECT ${what} FROM points WHERE ${conditions}`);
    return async ({ min, max }) => {
      for (let d = 0; d < names.length; d++) {
        statement.bindDouble(2 * d + 1, min[d]);
        statement.bindDouble(2 * d + 2, max[d]);
      }
      return columnsOf(await statement.run());
    };
  };
  const count = await prepare('count(*)::DOUBLE');
  return { select: await prepare('*'), count: async (box) => (await count(box))[0][0] };
}

/** Lends an in-memory DuckDB with default settings, and a temporary folder. */
export function withDuckDB<Result>(
  work: (duckdb: DuckDBConnection, folder: string) => Promise<Result>,
): Promise<Result> {
  return withFolder(async (folder) => {
    const instance = await DuckDBInstance.create(':memory:');
    const connection = await instance.connect();
    try {
      return await work(connection, folder);
    } finally {
      connection.closeSync();
      instance.closeSync();
    }
  });
}

/** Quicker than `getColumns`, which awaits each chunk and grows plain arrays. */
export function columnsOf(result: DuckDBMaterializedResult): Float64Array[] {
  const { columnCount, rowCount, chunkCount } = result;
  const columns = Array.from({ length: columnCount }, () => new Float64Array(rowCount));
  for (let at = 0, start = 0; at < chunkCount; at++) {
    const chunk = result.getChunk(at);
    const rows = chunk.rowCount;
    for (let d = 0; d < columnCount; d++) {
      const vector = chunk.getColumnVector(d);
      for (let row = 0; row < rows; row++) columns[d][start + row] = vector.getItem(row) as number;
    }
    start += rows;
  }
  return columns;
}
