import type { DuckDBConnection } from '@duckdb/node-api';
import { createBQHist, createSTHoles, type STHoles } from '@rangecast/adaptive';
import { focusedWorkload } from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { CATALOGUE, replay, uniformStart } from '@rangecast/methods/internal';
import { cities } from '../data/real.js';
import { duration, figure, table, whole } from '../format.js';
import { elapsed, mediansOf } from '../measure/time.js';
import { loadIntoDuckDB, withDuckDB } from '../peers/duckdb.js';
import { BUCKETS, sourceOf, TRAINING_SEED } from '../training.js';
import { accuracyOnRealData } from './adaptive-accuracy.js';
import { endurance } from './adaptive-endurance.js';
import { countTable } from './speed.js';

/** Enough queries to fill the budget, and then to settle. */
const WARM_UP = 1000;
const ROUNDS = 7;
const QUERIES_PER_ROUND = 200;

interface QueryResult {
  readonly box: Box;
  readonly rows: Float64Array[];
}

/** A runner estimates before it learns, and the first estimate after a change lays the tree out. */
function timeLearning(histogram: STHoles, feedback: readonly QueryResult[]): number[] {
  let [learning, estimating] = [0, 0];
  for (const { box, rows } of feedback) {
    estimating += elapsed(() => histogram.count(box));
    learning += elapsed(() => histogram.learn(box, rows));
  }
  return [learning / feedback.length, (learning + estimating) / feedback.length];
}

/** Learning changes its subject, so each round takes new queries rather than repeating one. */
async function learn(duckdb: DuckDBConnection): Promise<string[]> {
  const columns = cities();
  const start = uniformStart(sourceOf(columns));
  const histograms = Object.entries({
    STHoles: createSTHoles(start),
    'BQHist, defaults': createBQHist(start),
    'BQHist, tilt alone': createBQHist({ ...start, density: 'tilted', kernel: 'uniform' }),
    'STHoles, 4 KB': createSTHoles({ ...start, bytes: 4096 }),
    'BQHist, 4 KB': createBQHist({ ...start, bytes: 4096 }),
  });
  const size = WARM_UP + ROUNDS * QUERIES_PER_ROUND;
  const queries = focusedWorkload(columns, { size, seed: TRAINING_SEED });
  const database = await loadIntoDuckDB(duckdb, columns);

  const round = async (length: number): Promise<number[]> => {
    const feedback: QueryResult[] = [];
    const began = performance.now();
    for (const box of queries.splice(0, length)) {
      feedback.push({ box, rows: await database.select(box) });
    }
    const peer = (performance.now() - began) / length;
    return [peer, ...histograms.flatMap(([, histogram]) => timeLearning(histogram, feedback))];
  };
  await round(WARM_UP);
  const [peer, ...ours] = await mediansOf(ROUNDS, () => round(QUERIES_PER_ROUND));
  const results = histograms.map(([name]) => [
    name,
    ...ours.splice(0, 2).flatMap((time) => [duration(time), `${figure(time / peer)}x`]),
  ]);
  return [
    `Mean time for a focused query on the cities, at ${BUCKETS} buckets or the size given, after ${whole(WARM_UP)} ` +
      `others. DuckDB takes ${duration(peer)} to return its rows as typed arrays, from an ` +
      'in-memory table through a prepared statement.',
    table(['Method', '`learn`', 'Time ratio', '`count`, then `learn`', 'Time ratio'], results),
  ];
}

async function count(): Promise<string[]> {
  const columns = cities();
  const source = sourceOf(columns);
  const training = focusedWorkload(columns, { size: WARM_UP, seed: TRAINING_SEED });
  const queries = focusedWorkload(columns);
  const start = uniformStart(source);
  const histograms = {
    '`count`, STHoles': createSTHoles(start),
    '`count`, BQHist': createBQHist(start),
    '`count`, tilt alone': createBQHist({ ...start, density: 'tilted', kernel: 'uniform' }),
  };
  for (const histogram of Object.values(histograms)) {
    await replay(histogram, training, { source, schedule: CATALOGUE.stholes.schedule });
  }
  return [
    `${whole(queries.length)} focused queries on the cities, at ${BUCKETS} buckets learnt from ` +
      `${whole(WARM_UP)} others.`,
    countTable(histograms, columns, queries),
  ];
}

export const adaptive = {
  'adaptive/learn': () => withDuckDB(learn),
  'adaptive/count': count,
  'adaptive/accuracy': accuracyOnRealData,
  'adaptive/endurance': endurance,
};
