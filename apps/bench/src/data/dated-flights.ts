import { DuckDBInstance } from '@duckdb/node-api';
import { columnsOf } from '../duckdb.js';
import { vegaPath } from './real.js';

/** Date, delay and distance of 3 million US flights in order of date, from the BTS. */
export async function datedFlights(): Promise<Record<'date' | 'delay' | 'distance', Float64Array>> {
  const instance = await DuckDBInstance.create(':memory:');
  const connection = await instance.connect();
  const result = await connection.run(
    'SELECT epoch_ms(date)::DOUBLE, delay::DOUBLE, distance::DOUBLE FROM read_parquet(?) ORDER BY ALL',
    [vegaPath('flights-3m.parquet')],
  );
  const [date, delay, distance] = columnsOf(result);
  connection.closeSync();
  instance.closeSync();
  return { date, delay, distance };
}
