import { join } from 'node:path';
import { buildCompact } from '@rangecast/compact';
import { startClickHouse } from '@rangecast/services';
import { openTable } from '@rangecast/sources/database';
import { clickHouseNoise, clusteredSql, duckDbNoise } from '../data/engine-points.js';
import { duration, figure, size, table, whole } from '../format.js';
import { peakHeap } from '../measure/memory.js';
import { mediansOf, timed } from '../measure/time.js';
import { withDuckDB } from '../peers/duckdb.js';
import { engineAccuracy } from './engines-accuracy.js';

const ROUNDS = 3;
const HEADER = ['Rows', 'Cells', 'Build', 'GROUP BY', 'Ratio', 'Peak heap'];

/** The peer: counts on a grid of whole degrees. */
const gridSql = (from: string): string =>
  `SELECT floor(x) AS i, floor(y) AS j, count(*) FROM ${from} GROUP BY i, j`;

async function timeBoth(
  location: string,
  name: string | undefined,
  peer: () => Promise<unknown>,
): Promise<string[]> {
  let sizes: number[] = [];
  const build = async (): Promise<void> => {
    const source = await openTable(location, { columns: ['x', 'y'], table: name });
    const { columns, ...options } = await source.reduce().finally(() => source.close());
    sizes = [buildCompact(columns, options).rows, options.weights.length];
  };
  await peer();
  const heap = await peakHeap(build);
  const round = async (): Promise<number[]> => [await timed(build), await timed(peer)];
  const [ours, theirs] = await mediansOf(ROUNDS, round);
  return [
    ...sizes.map(whole),
    duration(ours),
    duration(theirs),
    `${figure(ours / theirs)}x`,
    size(heap),
  ];
}

function report(engine: string, results: string[][]): string[] {
  return [
    `Two columns of clustered doubles in ${engine}. The build is openTable, reduce and ` +
      `buildCompact. The peer is ${gridSql('t')}.`,
    table(HEADER, results),
  ];
}

function parquet(): Promise<string[]> {
  return withDuckDB(async (duckdb, folder) => {
    const columns = clusteredSql(duckDbNoise, 'range', (sql) => `CAST(${sql} AS BIGINT)`);
    const results = [];
    for (const rows of [10_000_000, 100_000_000]) {
      const path = join(folder, `${rows}.parquet`);
      await duckdb.run(`COPY (SELECT ${columns} FROM range(${rows})) TO $1 (FORMAT parquet)`, [
        path,
      ]);
      results.push(
        await timeBoth(path, undefined, () => duckdb.run(gridSql('read_parquet($1)'), [path])),
      );
    }
    return report('Parquet', results);
  });
}

async function clickhouse(): Promise<string[]> {
  const perShard = 10_000_000;
  const pair = await startClickHouse();
  try {
    await pair.distribute('points', 'x Float64, y Float64', (shard) => {
      const row = `number + ${shard * perShard}`;
      const columns = clusteredSql(clickHouseNoise, row, (sql) => `toUInt64(${sql})`);
      return `SELECT ${columns} FROM numbers(${perShard})`;
    });
    const result = await timeBoth(pair.url, 'points', () => pair.run(gridSql('points')));
    return report('two ClickHouse shards', [result]);
  } finally {
    await pair.stop();
  }
}

export const engines = {
  'engines/parquet': parquet,
  'engines/clickhouse': clickhouse,
  'engines/accuracy': engineAccuracy,
};
