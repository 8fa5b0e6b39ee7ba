import { columnsOf, withDuckDB } from '../peers/duckdb.js';
import { vegaPath } from './real.js';

/** Date, delay and distance of 3 million US flights in order of date, from the BTS. */
export function datedFlights(): Promise<Record<'date' | 'delay' | 'distance', Float64Array>> {
  return withDuckDB(async (duckdb) => {
    const result = await duckdb.run(
      'SELECT epoch_ms(date)::DOUBLE, delay::DOUBLE, distance::DOUBLE FROM read_parquet(?) ORDER BY ALL',
      [vegaPath('flights-3m.parquet')],
    );
    const [date, delay, distance] = columnsOf(result);
    return { date, delay, distance };
  });
}
