// Whole tables that an engine makes for itself.
import { quoteValue } from '../peers/where-sql.js';
import { clickHouseNoise, duckDbNoise, type Noise } from './engine-points.js';
import { vegaPath } from './real.js';

interface Dialect {
  readonly noise: Noise;
  readonly integer: (sql: string) => string;
  readonly text: (sql: string) => string;
  readonly day: (days: string) => string;
  readonly time: (seconds: string) => string;
}

export const DUCKDB: Dialect = {
  noise: duckDbNoise,
  integer: (sql) => `CAST(floor(${sql}) AS INTEGER)`,
  text: (sql) => `CAST(${sql} AS VARCHAR)`,
  day: (days) => `DATE '1970-01-01' + ${days}`,
  time: (seconds) => `make_timestamp(CAST(${seconds} AS BIGINT) * 1000000)`,
};

export const CLICKHOUSE: Dialect = {
  noise: clickHouseNoise,
  integer: (sql) => `toInt32(floor(${sql}))`,
  text: (sql) => `toString(${sql})`,
  day: (days) => `toDate(toUInt16(${days}))`,
  time: (seconds) => `toDateTime(toUInt32(${seconds}))`,
};

/** Orders in eight columns that follow a hidden size and age: each one's name, ClickHouse type and SQL. */
export function orderColumns(dialect: Dialect, row: string): [string, string, string][] {
  const { noise, integer, text, day, time } = dialect;
  const [size, age] = [`pow(${noise(row, 0)}, 2)`, noise(row, 1)];
  const near = (centre: string, spread: number, salt: number): string =>
    `(${centre} + ${spread} * ${noise(row, salt)})`;
  return [
    ['day', 'Date', day(integer(`19000 + 700 * ${age}`))],
    ['paid', 'DateTime', time(integer(`86400 * (19000 + 700 * ${near(age, 0.02, 2)})`))],
    ['items', 'Int32', integer(`1 + 40 * ${near(size, 0.1, 3)}`)],
    ['price', 'Float64', `floor(50000 * ${near(size, 0.2, 4)}) / 100`],
    ['weight', 'Float64', `exp(6 * ${near(size, 0.1, 5)})`],
    ['bulk', 'UInt8', `${near(size, 0.2, 2)} > 0.5`],
    ['region', 'String', `concat('region ', ${text(integer(`8 * ${near(age, 0.5, 6)}`))})`],
    [
      'product',
      'String',
      `concat('product ', ${text(integer(`pow(1000, ${near(size, 0.1, 7)})`))})`,
    ],
  ];
}

/** The twelve columns of `flightTable`, for DuckDB. */
export function flightsSql(rows: number): string {
  const airports = `read_csv(${quoteValue(vegaPath('airports.csv'))})`;
  return `SELECT CAST(date AS DATE) AS day, dayname(date) AS weekday, hour(date) AS hour, delay,
      delay >= 15 AS late, distance, origin, a.city AS origin_city, a.state AS origin_state,
      destination, b.city AS destination_city, b.state AS destination_state
    FROM read_parquet(${quoteValue(vegaPath('flights-3m.parquet'))})
    LEFT JOIN ${airports} a ON a.iata = origin LEFT JOIN ${airports} b ON b.iata = destination
    WHERE file_row_number < ${rows} ORDER BY file_row_number`;
}
