// Rows that an engine generates for itself, from hashes, so that every run gets the same ones.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance, type DuckDBConnection } from '@duckdb/node-api';

/** SQL for a number in (0, 1) that depends on a whole number and a salt. */
type Noise = (seed: string, salt: number) => string;

const noiseFrom =
  (hash: string): Noise =>
  (seed, salt) =>
    `((${hash}((${seed}) * 8 + ${salt}) % 1000000007 + 0.5e0) / 1000000007)`;

export const duckDbNoise = noiseFrom('hash');
export const clickHouseNoise = noiseFrom('intHash64');

/** The columns x and y: 1,000 normal clusters of many widths, with Zipf's law for their sizes. */
export function clusteredSql(
  noise: Noise,
  row: string,
  toInteger: (sql: string) => string,
): string {
  const cluster = toInteger(`floor(pow(1000, ${noise(row, 0)}))`);
  const radius = `(0.05 + 3 * ${noise(cluster, 1)}) * sqrt(-2 * ln(${noise(row, 2)}))`;
  const angle = `2 * pi() * ${noise(row, 3)}`;
  return `360 * ${noise(cluster, 4)} + ${radius} * cos(${angle}) AS x,
    180 * ${noise(cluster, 5)} + ${radius} * sin(${angle}) AS y`;
}

/** Lends a DuckDB and a temporary folder. */
export async function withDuckDB<Result>(
  work: (duckdb: DuckDBConnection, folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'rangecast-bench-'));
  const instance = await DuckDBInstance.create(':memory:');
  const connection = await instance.connect();
  try {
    return await work(connection, folder);
  } finally {
    connection.closeSync();
    instance.closeSync();
    await rm(folder, { recursive: true });
  }
}
