import { createBQHist, createSTHoles, type STHoles } from '@rangecast/adaptive';
import { accuracyOf, focusedWorkload, groundTruth } from '@rangecast/evaluation';
import { CATALOGUE, replay, uniformStart } from '@rangecast/methods/internal';
import { CREDITS, POINT_SETS } from '../data/real.js';
import { figure, table, whole } from '../format.js';
import { BUCKETS, sourceOf, TRAINING_SEED } from '../training.js';

const FEW = 250;
const ALL = 1000;

/** Each histogram is to be scored before the next is asked for, as STHoles goes on learning. */
async function* trained(columns: Float64Array[]): AsyncGenerator<[string, STHoles]> {
  const source = sourceOf(columns);
  const start = uniformStart(source);
  const queries = focusedWorkload(columns, { size: ALL, seed: TRAINING_SEED });
  const stholes = createSTHoles(start);
  const inOrder = { source, schedule: CATALOGUE.stholes.schedule };
  await replay(stholes, queries.slice(0, FEW), inOrder);
  yield [`STHoles, ${FEW}`, stholes];
  await replay(stholes, queries.slice(FEW), inOrder);
  yield [`STHoles, ${whole(ALL)}`, stholes];

  for (const merge of ['penalty', 'gap'] as const) {
    for (const kernel of ['auto', 'uniform', 'linear', 'polynomial', 'exponential'] as const) {
      const histogram = createBQHist({ ...start, merge, kernel });
      await replay(histogram, queries, { source, schedule: CATALOGUE.bqhist.schedule, limit: FEW });
      yield [`BQHist, ${FEW}, ${merge}, ${kernel}`, histogram];
    }
  }
}

type Scores = Record<string, string>[];

async function scoreAll(columns: Float64Array[]): Promise<Scores> {
  const { queries, truths } = groundTruth(columns, focusedWorkload(columns));
  const scores: Scores = [];
  for await (const [method, histogram] of trained(columns)) {
    const estimates = queries.map((box) => histogram.count(box));
    const { relativeError, absoluteError } = accuracyOf(estimates, truths);
    const drift = `${figure((100 * (histogram.rows - columns[0].length)) / columns[0].length)}%`;
    scores.push({
      method,
      relative: figure(relativeError),
      absolute: figure(absoluteError),
      drift,
    });
  }
  return scores;
}

export async function accuracyOnRealData(): Promise<string[]> {
  const scores = await Promise.all(Object.values(POINT_SETS).map((read) => scoreAll(read())));
  const tableOf = (measure: string): string =>
    table(
      ['Method, queries run', ...Object.keys(POINT_SETS)],
      scores[0].map(({ method }, at) => [method, ...scores.map((set) => set[at][measure])]),
    );
  return [
    `${BUCKETS} buckets, from a uniform start. Of ${whole(ALL)} focused queries, STHoles runs the ` +
      "first, and BQHist its scheduler's choice. Errors are on other focused queries, against " +
      'exact counts.',
    'Mean relative error.',
    tableOf('relative'),
    'Mean absolute error, in rows.',
    tableOf('absolute'),
    "Drift of the histogram's total from the table's.",
    tableOf('drift'),
    CREDITS,
  ];
}
