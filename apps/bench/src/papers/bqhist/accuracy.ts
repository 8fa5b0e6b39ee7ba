import type { Box } from '@rangecast/geometry';
import { against, widestGap, type Experiment, type Reading, type Trial } from '../experiment.js';
import { tableOf, type TableName } from '../tables.js';
import {
  bqhist,
  FOUR_LEVELS,
  METRIC,
  nested,
  run,
  scorerOf,
  STHOLES,
  type Learners,
  type Levels,
} from './learning.js';

const RUN = 250;

const REAL = ['Zip codes'] as const;
const FLAT_BELLS = ['Gaussian', 'Logistic'] as const;
const BELLS = [...FLAT_BELLS, 'Gaussian 3-D', 'Logistic 3-D'] as const;

/** Each learner runs its own choice of queries, and is scored on the rest, as in the papers. */
function* compareLearners(
  names: readonly TableName[],
  learners: Learners,
  workloadOf: (domain: Box) => Box[],
  trial: Trial,
): Generator<Reading> {
  for (const name of names) {
    const table = tableOf(name, trial);
    const offered = workloadOf(table.domain);
    for (const [method, learner] of Object.entries(learners)) {
      const histogram = learner.start(table, trial);
      const chosen = learner.choose(table, offered, trial.scaled(RUN), trial);
      run(histogram, table, chosen);
      const rest = offered.filter((box) => !chosen.includes(box));
      yield { case: name, method, error: scorerOf(table, rest)(histogram) };
    }
  }
}

const LEARNERS = {
  STHoles: STHOLES,
  BQHist: bqhist(),
  'Buffer of all': bqhist({ buffer: Infinity }),
  'Uniform kernel': bqhist({ kernel: 'uniform' }),
  'Gap merges': bqhist({ merge: 'gap' }),
};

export const accuracy: Experiment = {
  id: 'bqhist-accuracy',
  title: 'Workload 1: accuracy',
  setUp: `The [default nested queries](../generators.md#workloads) are offered. Each method runs ${RUN},
    and is scored on the rest. The last three columns are BQHist with one setting changed, and the first claim is
    tried again with two of them. The papers
    disagree on whether a kernel helps here.`,
  metric: METRIC,
  measure: (trial) =>
    compareLearners(
      [...REAL, ...FLAT_BELLS],
      LEARNERS,
      (domain) => nested(domain, FOUR_LEVELS, trial),
      trial,
    ),
  claims: [
    {
      says: 'BQHist has 30% less error than STHoles',
      expects: { atMost: 0.7 },
      ratio: against('BQHist', ['STHoles']),
    },
    {
      says: 'Our variant of that: all the queries wait in its buffer',
      expects: { atMost: 0.7 },
      ratio: against('Buffer of all', ['STHoles']),
    },
    {
      says: "The first claim, with the papers' own rule for merging",
      expects: { atMost: 0.7 },
      ratio: against('Gap merges', ['STHoles']),
    },
    {
      says: '2007: on scattered queries, uniform buckets beat a kernel',
      expects: 'lower',
      cases: REAL,
      ratio: against('Uniform kernel', ['BQHist']),
    },
    {
      says: '2009: on the same queries, a kernel cuts the error by 10%',
      expects: { atMost: 0.9 },
      ratio: against('BQHist', ['Uniform kernel']),
    },
  ],
};

const KERNELS = {
  Uniform: bqhist({ kernel: 'uniform' }),
  Linear: bqhist({ kernel: 'linear' }),
  Exponential: bqhist({ kernel: 'exponential' }),
  'Degree 2': bqhist({ degree: 2 }),
  'Degree 3': bqhist({ degree: 3 }),
  'Degree 5': bqhist({ degree: 5 }),
};

/** Two children each would make ten levels far more than the paper's 1,050 queries. */
const TEN_LEVELS: Levels = [10, 20, 40, 80, 150, 150, 150, 150, 150, 150].map((size, depth) => [
  size,
  0.03 * 0.9 ** depth,
]);

export const kernels: Experiment = {
  id: 'bqhist-kernels',
  title: 'Workload 2: kernels',
  setUp: `The same test, on queries in ${TEN_LEVELS.length} levels around the middle of the space. Those
    at the top take 3% of it, and each level is a tenth smaller than the last, as the 2009 paper has
    it. The polynomial kernel is tried at three degrees.`,
  metric: METRIC,
  measure: (trial) =>
    compareLearners(
      [...REAL, ...BELLS],
      KERNELS,
      (domain) => nested(domain, TEN_LEVELS, trial, { spread: 'gaussian' }),
      trial,
    ),
  claims: [
    {
      says: '2007: on concentrated queries, the polynomial kernel halves the error',
      expects: { atMost: 0.5 },
      ratio: against('Degree 2', ['Uniform']),
    },
    {
      says: 'The exponential kernel is the best on bells',
      expects: 'lower',
      cases: BELLS,
      ratio: against('Exponential', ['Uniform', 'Linear', 'Degree 2']),
    },
    {
      says: '2009: on real data, the linear and polynomial kernels beat it',
      expects: 'lower',
      cases: REAL,
      ratio: (errorOf) => Math.max(errorOf('Linear'), errorOf('Degree 2')) / errorOf('Exponential'),
    },
    {
      says: "The polynomial's degree hardly matters",
      expects: 'alike',
      cases: REAL,
      ratio: widestGap(['Degree 2', 'Degree 3', 'Degree 5']),
    },
    {
      says: 'The error in 3-D is about that in 2-D',
      expects: 'alike',
      cases: FLAT_BELLS,
      ratio: (errorOf, name) => errorOf('Degree 2', { case: `${name} 3-D` }) / errorOf('Degree 2'),
    },
  ],
};
