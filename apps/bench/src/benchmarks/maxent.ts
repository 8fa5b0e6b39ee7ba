import type { DuckDBConnection } from '@duckdb/node-api';
import { createMaxEnt, type CountedBox, type MaxEnt } from '@rangecast/adaptive';
import { buildCompact } from '@rangecast/compact';
import { bellData, focusedWorkload, groundTruth } from '@rangecast/evaluation';
import { boundingBox, type Box, type Columns } from '@rangecast/geometry';
import { datedFlights } from '../data/dated-flights.js';
import { cities, CREDITS, POINT_SETS } from '../data/real.js';
import { duration, figure, sideBySide, table, whole } from '../format.js';
import { countScorer } from '../measure/count-error.js';
import { elapsed, mediansOf, timed } from '../measure/time.js';
import { loadIntoDuckDB, withDuckDB } from '../peers/duckdb.js';
import { TRAINING_SEED, withKinds } from '../training.js';
import { countTable } from './speed.js';

const FEW = 300;
const COUNTS = 1000;
const MANY = 10_000;
const WIDE_ROWS = 100_000;
const ROUNDS = 5;
const PRIOR_BYTES = 4096;

function countsOf(columns: Columns, size: number): CountedBox[] {
  return withCounts(columns, focusedWorkload(columns, { size, seed: TRAINING_SEED }));
}

function withCounts(columns: Columns, boxes: readonly Box[]): CountedBox[] {
  const { truths } = groundTruth(columns, boxes);
  return boxes.map((box, at) => ({ ...box, count: truths[at] }));
}

function coldStart(columns: readonly Float64Array[], bytes?: number): MaxEnt {
  const { kinds } = withKinds(columns);
  return createMaxEnt({ domain: boundingBox(columns), rows: columns[0].length, kinds, bytes });
}

function trained(histogram: MaxEnt, counts: readonly CountedBox[]): MaxEnt {
  histogram.learnAll(counts);
  return histogram;
}

/** It is asked after each count, so that work that it puts off until then is done too. */
function trainedOneByOne(histogram: MaxEnt, counts: readonly CountedBox[]): MaxEnt {
  for (const box of counts) {
    histogram.learn(box, box.count);
    histogram.count(box);
  }
  return histogram;
}

/** Boxes around rows that limit two neighbouring columns each, as few queries limit them all. */
function pairCountsOf(columns: Columns, size: number): CountedBox[] {
  const extent = boundingBox(columns) ?? { min: [], max: [] };
  const boxes = focusedWorkload(columns, { size, seed: TRAINING_SEED }).map((box, at) => {
    const faces = (side: keyof Box): number[] =>
      columns.map((_, d) => ((d + at) % columns.length < 2 ? box : extent)[side][d]);
    return { min: faces('min'), max: faces('max') };
  });
  return withCounts(columns, boxes);
}

/** Times DuckDB on some counts, and MaxEnt as it learns them in each way. */
async function fitTable(
  duckdb: DuckDBConnection,
  columns: Float64Array[],
  counts: readonly CountedBox[],
): Promise<string> {
  const database = await loadIntoDuckDB(duckdb, columns);
  const round = async (): Promise<number[]> => {
    const [first, second] = [coldStart(columns), coldStart(columns)];
    return [
      await timed(async () => {
        for (const box of counts) await database.count(box);
      }),
      elapsed(() => trained(first, counts).toBytes()),
      elapsed(() => trainedOneByOne(second, counts).toBytes()),
    ];
  };
  await round(); // To warm up.
  const times = await mediansOf(ROUNDS, round);
  const tasks = ['DuckDB runs the queries', '`learnAll`', '`learn`, then `count`, for each'];
  return table(
    ['Task', 'Time', 'For each count', 'Time ratio'],
    tasks.map((task, at) => [
      task,
      duration(times[at]),
      duration(times[at] / counts.length),
      `${figure(times[at] / times[0])}x`,
    ]),
  );
}

async function fit(): Promise<string[]> {
  const [places, wide] = [cities(), bellData({ rows: WIDE_ROWS, dimensions: 8, bells: 6 })];
  return [
    'DuckDB has an in-memory table and a prepared statement. MaxEnt is saved at the end.',
    `${whole(COUNTS)} focused queries on the cities.`,
    await withDuckDB((duckdb) => fitTable(duckdb, places, countsOf(places, COUNTS))),
    `${FEW} queries that each limit 2 of 8 columns, on ${whole(WIDE_ROWS)} generated rows.`,
    await withDuckDB((duckdb) => fitTable(duckdb, wide, pairCountsOf(wide, FEW))),
  ];
}

function count(): string[] {
  const columns = cities();
  const histogram = trained(coldStart(columns), countsOf(columns, COUNTS));
  const queries = focusedWorkload(columns);
  return [
    `${whole(queries.length)} focused queries on the cities, after ${whole(COUNTS)} counts.`,
    countTable({ '`count`': histogram }, columns, queries),
  ];
}

function accuracy(): string[] {
  const results = Object.entries(POINT_SETS).map(
    ([name, read]): [string, Record<string, number>] => {
      const columns = read();
      const [errorOf, many] = [countScorer(columns), countsOf(columns, MANY)];
      const counts = many.slice(0, COUNTS);
      const prior = buildCompact(columns, { bytes: PRIOR_BYTES });
      const warm = createMaxEnt({ prior });
      return [
        name,
        {
          [`${whole(COUNTS)} counts`]: errorOf(trained(coldStart(columns), counts)),
          'The same, one at a time': errorOf(trainedOneByOne(coldStart(columns), counts)),
          'The same, in 4 KB': errorOf(trained(coldStart(columns, 4096), counts)),
          [`${whole(MANY)} counts`]: errorOf(trained(coldStart(columns), many)),
          'Compact, from the rows': errorOf(buildCompact(columns, { bytes: 32 * 1024 })),
          'Copy of a 4 KB compact, as a ratio': errorOf(warm) / errorOf(prior),
          [`The same, ${FEW} counts`]:
            errorOf(trained(warm, counts.slice(0, FEW))) / errorOf(prior),
        },
      ];
    },
  );
  return [
    'Focused queries, in the default 32 KB unless it is said.',
    sideBySide('Mean relative error', results),
    CREDITS,
  ];
}

async function warmStart(): Promise<string[]> {
  const { date, delay, distance } = await datedFlights();
  const tables = {
    'date, distance': [date, distance],
    'date, delay': [date, delay],
    'delay, distance': [delay, distance],
  };
  const results = Object.entries(tables).map(
    ([name, columns]): [string, Record<string, number>] => {
      const [errorOf, counts] = [countScorer(columns), countsOf(columns, FEW)];
      const firstHalf = columns.map((values) => values.subarray(0, values.length / 2));
      const [stale, current] = [firstHalf, columns].map((rows) =>
        buildCompact(rows, { bytes: PRIOR_BYTES }),
      );
      return [
        name,
        {
          'Compact of the first half': errorOf(stale),
          'The same, corrected': errorOf(trained(createMaxEnt({ prior: stale }), counts)),
          'Cold start': errorOf(trained(coldStart(columns), counts)),
          'Compact of the whole': errorOf(current),
          'The same, given the counts': errorOf(trained(createMaxEnt({ prior: current }), counts)),
        },
      ];
    },
  );
  return [
    `${whole(date.length)} flights in order of date, with ${FEW} counts and other focused queries ` +
      "on all of them. The cold start is told the table's extent and size; the warm one is not.",
    sideBySide('Mean relative error', results),
  ];
}

export const maxent = {
  'maxent/fit': fit,
  'maxent/count': count,
  'maxent/accuracy': accuracy,
  'maxent/warm-start': warmStart,
};
