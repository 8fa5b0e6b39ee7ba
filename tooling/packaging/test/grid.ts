import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';

/** Writes grid.csv and grid.parquet, which have a row for each whole x and y from 0 to 99. */
export async function writeGrid(folder: string) {
  const database = await DuckDBInstance.create();
  const connection = await database.connect();
  for (const file of ['grid.csv', 'grid.parquet']) {
    await connection.run(`COPY (FROM range(100) xs(x), range(100) ys(y)) TO $1`, [
      join(folder, file),
    ]);
  }
  connection.closeSync();
  database.closeSync();
}
