// Table summaries that are built inside a database. BENCH_SCALE=0.1 runs them on a tenth of the rows.
import { join } from 'node:path';
import { startClickHouse } from '@rangecast/services';
import { openWholeTable } from '@rangecast/sources/database';
import { readTable } from '@rangecast/sources/node';
import { buildTable, buildTableInEngine, type TableSummary } from '@rangecast/table';
import { CLICKHOUSE, DUCKDB, flightsSql, orderColumns } from '../data/engine-tables.js';
import { TABLE_CREDITS } from '../data/tables.js';
import { duration, figure, percent, size, table, whole } from '../format.js';
import { peakHeap } from '../measure/memory.js';
import { scoreAll, truthsOf, WORKLOADS } from '../measure/table-error.js';
import { mediansOf, timed } from '../measure/time.js';
import { withDuckDB } from '../peers/duckdb.js';

const ROUNDS = 3;
const FILTERS = 2000;
const BUDGETS = [4096, 16_384, 65_536];

function scaled(rows: number): number {
  const scale = Number(process.env.BENCH_SCALE ?? 1);
  if (!(scale > 0)) throw new Error('BENCH_SCALE must be a number above 0, such as 0.05.');
  return Math.ceil(rows * scale);
}

async function build(location: string, name?: string, bytes?: number): Promise<TableSummary> {
  const source = await openWholeTable(location, { table: name });
  return buildTableInEngine(source, { bytes }).finally(() => source.close());
}

/** The build takes turns with its peers. The first build warms the caches, and gives the heap. */
async function race(
  ours: () => Promise<TableSummary>,
  peers: Record<string, () => Promise<unknown>>,
): Promise<string> {
  let rows = 0;
  const heap = await peakHeap(async () => (rows = (await ours()).rows));
  const [own, ...others] = await mediansOf(ROUNDS, async () => {
    const times = [];
    for (const task of [ours, ...Object.values(peers)]) times.push(await timed(task));
    return times;
  });
  return table(
    ['Peer', 'Rows', 'Build', "Peer's time", 'Ratio', 'Peak heap'],
    Object.keys(peers).map((name, i) => [
      name,
      whole(rows),
      duration(own),
      duration(others[i]),
      `${figure(own / others[i])}x`,
      size(heap),
    ]),
  );
}

function parquet(): Promise<string[]> {
  return withDuckDB(async (duckdb, folder) => {
    const path = join(folder, 'orders.parquet');
    const columns = orderColumns(DUCKDB, 'range').map(([name, , sql]) => `${sql} AS "${name}"`);
    await duckdb.run(`COPY (SELECT ${columns.join()} FROM range(${scaled(1e8)})) TO $1`, [path]);
    const SUMMARIZE = (): Promise<unknown> => duckdb.run('SUMMARIZE FROM read_parquet($1)', [path]);
    return [
      `Generated orders of ${columns.length} columns in Parquet, summarised in 16 KB.`,
      await race(() => build(path), { SUMMARIZE }),
    ];
  });
}

async function clickhouse(): Promise<string[]> {
  const perShard = scaled(1e7);
  const columnsOf = (shard: number): string[][] =>
    orderColumns(CLICKHOUSE, `number + ${shard * perShard}`);
  const names = columnsOf(0).map(([name]) => name);
  const pair = await startClickHouse();
  const groupBy = (keys: string) => () =>
    pair.run(`SELECT count() AS n FROM orders GROUP BY ${keys} ORDER BY n DESC LIMIT 10`);
  try {
    const definitions = columnsOf(0).map(([name, type]) => `${name} ${type}`);
    await pair.distribute('orders', definitions.join(), (shard) => {
      const results = columnsOf(shard).map(([, , sql]) => sql);
      return `SELECT ${results.join()} FROM numbers(${perShard})`;
    });
    const coarse = `toYear(day), toYear(paid), intDiv(items, 10), floor(price / 100), floor(weight / 100), bulk, region, product`;
    return [
      `Generated orders of ${names.length} columns over two ClickHouse shards, summarised in 16 KB. ` +
        `The first peer groups by the columns as they are. The second has few groups: ${coarse}.`,
      await race(() => build(pair.url, 'orders'), {
        'GROUP BY': groupBy(names.join()),
        'GROUP BY, rounded': groupBy(coarse),
      }),
    ];
  } finally {
    await pair.stop();
  }
}

function accuracy(): Promise<string[]> {
  return withDuckDB(async (duckdb, folder) => {
    const path = join(folder, 'flights.parquet');
    await duckdb.run(`COPY (${flightsSql(scaled(3e6))}) TO $1`, [path]);
    const flights = await readTable(path);
    const { data, options, rows } = flights;
    const truths = truthsOf(flights, FILTERS);
    const results = [];
    for (const bytes of BUDGETS) {
      const byBuild = [
        await scoreAll(buildTable(data, { ...options, bytes }), truths),
        await scoreAll(await build(path, undefined, bytes), truths),
      ];
      for (const [at, name] of Object.keys(WORKLOADS).entries()) {
        const scores = byBuild.map((byWorkload) => byWorkload[at]);
        const [inMemory, inEngine] = scores.map(({ qError }) => qError.p95);
        results.push([
          size(bytes),
          name,
          figure(inMemory),
          figure(inEngine),
          `${figure((inEngine - 1) / (inMemory - 1))}x`,
          scores.map(({ boundWidth = NaN }) => percent(boundWidth / rows)).join(' / '),
        ]);
      }
    }
    return [
      `The q95 of ${whole(FILTERS)} filters on ${whole(rows)} flights of ${data.size} columns, and ` +
        'the ratio of its excesses over 1. Bounds is their mean width in memory and in DuckDB; all of them held.',
      table(['Size', 'Workload', 'In memory', 'In DuckDB', 'Ratio', 'Bounds'], results),
      TABLE_CREDITS,
    ];
  });
}

export const tableEngines = {
  'table/engines/parquet': parquet,
  'table/engines/clickhouse': clickhouse,
  'table/engines/accuracy': accuracy,
};
