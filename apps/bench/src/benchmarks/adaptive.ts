import { createBQHist, createSTHoles, type STHoles } from '@rangecast/adaptive';
import { focusedWorkload } from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { CATALOGUE, replay, uniformStart } from '@rangecast/methods/internal';
import { median } from 'simple-statistics';
import { cities } from '../data/real.js';
import { loadIntoDuckDB } from '../duckdb.js';
import { duration, figure, table, whole } from '../format.js';
import { elapsed } from '../measure/time.js';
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
async function learn(): Promise<string[]> {
  const columns = cities();
  const start = uniformStart(sourceOf(columns));
  const histograms = Object.entries({
    STHoles: createSTHoles(start),
    'BQHist, defaults': createBQHist(start),
    'BQHist, exponential kernel': createBQHist({ ...start, kernel: 'exponential' }),
  });
  const size = WARM_UP + ROUNDS * QUERIES_PER_ROUND;
  const queries = focusedWorkload(columns, { size, seed: TRAINING_SEED });
  const database = await loadIntoDuckDB(columns);

  const round = async (length: number): Promise<{ peer: number; ours: number[][] }> => {
    const feedback: QueryResult[] = [];
    const began = performance.now();
    for (const box of queries.splice(0, length)) {
      feedback.push({ box, rows: await database.select(box) });
    }
    const peer = (performance.now() - began) / length;
    return { peer, ours: histograms.map(([, histogram]) => timeLearning(histogram, feedback)) };
  };
  await round(WARM_UP);
  const rounds: Awaited<ReturnType<typeof round>>[] = [];
  while (queries.length > 0) rounds.push(await round(QUERIES_PER_ROUND));
  database.close();

  const peer = median(rounds.map((each) => each.peer));
  const results = histograms.map(([name], at) => [
    name,
    ...[0, 1].flatMap((measure) => {
      const time = median(rounds.map(({ ours }) => ours[at][measure]));
      return [duration(time), `${figure(time / peer)}x`];
    }),
  ]);
  return [
    `Mean time for a focused query on the cities, at ${BUCKETS} buckets, after ${whole(WARM_UP)} ` +
      `others. DuckDB takes ${duration(peer)} to return its rows as typed arrays, from an ` +
      'in-memory table through a prepared statement.',
    table(['Method', '`learn`', 'Time ratio', '`count`, then `learn`', 'Time ratio'], results),
  ];
}

function countAll(histogram: STHoles, queries: readonly Box[]): number {
  let total = 0;
  for (let i = 0; i < queries.length; i++) total += histogram.count(queries[i]);
  return total;
}

async function count(): Promise<string[]> {
  const columns = cities();
  const source = sourceOf(columns);
  const training = focusedWorkload(columns, { size: WARM_UP, seed: TRAINING_SEED });
  const queries = focusedWorkload(columns);
  const tasks: Record<string, () => number> = {};
  for (const kernel of ['uniform', 'linear', 'polynomial', 'exponential'] as const) {
    const histogram = createBQHist({ ...uniformStart(source), kernel });
    await replay(histogram, training, { source, schedule: CATALOGUE.stholes.schedule });
    tasks[`\`count\`, ${kernel}`] = () => countAll(histogram, queries);
  }
  const stholes = createSTHoles(uniformStart(source));
  await replay(stholes, training, { source, schedule: CATALOGUE.stholes.schedule });
  return [
    `${whole(queries.length)} focused queries on the cities, at ${BUCKETS} buckets learnt from ` +
      `${whole(WARM_UP)} others. BQHist with the uniform kernel is STHoles.`,
    countTable(tasks, columns, queries, () => CATALOGUE.stholes.load(stholes.toBytes())),
  ];
}

/** Each benchmark returns its paragraphs of Markdown. */
export const adaptive = {
  'adaptive/learn': learn,
  'adaptive/count': count,
  'adaptive/accuracy': accuracyOnRealData,
  'adaptive/endurance': endurance,
};
