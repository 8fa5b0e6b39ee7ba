import { createBQHist, createSTHoles, type BQHistOptions, type STHoles } from '@rangecast/adaptive';
import { focusedWorkload } from '@rangecast/evaluation';
import { CATALOGUE, replay, uniformStart } from '@rangecast/methods/internal';
import { CREDITS, POINT_SETS } from '../data/real.js';
import { sideBySide, whole } from '../format.js';
import { accuracyScorer } from '../measure/count-error.js';
import { BUCKETS, sourceOf, TRAINING_SEED } from '../training.js';

const FEW = 250;
const ALL = 1000;

/** The defaults, and then one change to them at a time. */
const VARIANTS: Record<string, BQHistOptions & { discount?: number }> = {
  defaults: {},
  'no discount': { discount: 0 },
  'auto kernel': { kernel: 'auto' },
  'tilt alone': { density: 'tilted', kernel: 'uniform' },
  'blended density': { density: 'blended' },
  'added density': { density: 'added' },
  'paper density': { density: 'paper' },
  'uniform buckets': { kernel: 'uniform' },
  'weighted gaps': { merge: 'weighted-gap' },
  gaps: { merge: 'gap' },
};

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

  for (const [name, { discount, ...options }] of Object.entries(VARIANTS)) {
    const histogram = createBQHist({ ...start, ...options });
    const schedule = { ...CATALOGUE.bqhist.schedule, discount };
    await replay(histogram, queries, { source, schedule, limit: FEW });
    yield [`BQHist, ${FEW}, ${name}`, histogram];
  }
}

type Measures = Record<'relative' | 'absolute' | 'drift', Record<string, number>>;

async function scoreAll(columns: Float64Array[]): Promise<Measures> {
  const score = accuracyScorer(columns);
  const measures: Measures = { relative: {}, absolute: {}, drift: {} };
  for await (const [method, histogram] of trained(columns)) {
    const { relativeError, absoluteError } = score(histogram);
    measures.relative[method] = relativeError;
    measures.absolute[method] = absoluteError;
    measures.drift[method] = (100 * (histogram.rows - columns[0].length)) / columns[0].length;
  }
  return measures;
}

export async function accuracyOnRealData(): Promise<string[]> {
  const scores = await Promise.all(Object.values(POINT_SETS).map((read) => scoreAll(read())));
  const tableOf = (measure: keyof Measures): string =>
    sideBySide(
      'Method, queries run',
      Object.keys(POINT_SETS).map((name, at) => [name, scores[at][measure]]),
    );
  return [
    `${BUCKETS} buckets, from a uniform start. Of ${whole(ALL)} focused queries, STHoles runs the ` +
      "first, and BQHist its scheduler's choice. Errors are on other focused queries, against " +
      'exact counts.',
    'Mean relative error.',
    tableOf('relative'),
    'Mean absolute error, in rows.',
    tableOf('absolute'),
    "Drift of the histogram's total from the table's, in percent.",
    tableOf('drift'),
    CREDITS,
  ];
}
