import type { Box } from '@rangecast/geometry';
import {
  against,
  widestGap,
  type Claim,
  type Experiment,
  type Reading,
  type Trial,
} from '../experiment.js';
import { tableOf, type TableName } from '../tables.js';
import {
  BUCKETS,
  FOUR_LEVELS,
  METRIC,
  nested,
  ours,
  paper,
  paperOrder,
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
      yield { case: name, method, ...scorerOf(table, rest)(histogram) };
    }
  }
}

const LEARNERS = {
  STHoles: STHOLES,
  Paper: paper(),
  'Paper, uniform': paper({ kernel: 'uniform' }),
  "Paper's order": paperOrder(),
  'Our order': ours({ kernel: 'uniform' }),
  'Ours, no tilt': ours({ density: 'blended' }),
  Ours: ours(),
  'Ours, weighted gap': ours({ merge: 'weighted-gap' }),
};

export const accuracy: Experiment = {
  id: 'bqhist-accuracy',
  title: 'Workload 1: accuracy',
  setUp: `The [default nested queries](../generators.md#workloads) are offered. Each method runs ${RUN},
    and is scored on the rest. From "Paper" to "Ours", each column changes one thing: φ goes, STHoles'
    merges come, and then our order, our kernel and our tilt. The papers disagree on whether a kernel
    helps here.`,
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
      ratio: against('Paper', ['STHoles']),
      changed: against('Ours', ['STHoles']),
      reason: `The papers' merges double the error. An empty bucket's gap is infinite, so it never
        merges, and half of the buckets end up empty. Their φ adds more error, and their order alone
        does no better than the order of arrival.`,
    },
    {
      says: '2007: on scattered queries, uniform buckets beat a kernel',
      expects: 'lower',
      cases: REAL,
      ratio: against('Paper, uniform', ['Paper']),
      changed: against('Our order', ['Ours, no tilt']),
      reason: `This is true of the papers' φ. Our kernel keeps each bucket's count, and it helps here,
        as the 2009 paper says that a kernel should.`,
    },
    {
      says: '2009: on the same queries, a kernel cuts the error by 10%',
      expects: { atMost: 0.9 },
      ratio: against('Paper', ['Paper, uniform']),
      changed: against('Ours, no tilt', ['Our order']),
      reason: `φ is not scaled to a bucket's rows, and is zero between its kernels, so it loses rows.
        Counts over a grid of the whole space added up to between a quarter and four fifths of the
        table. Our kernel acts only in the root, and leaves the other buckets as they were.`,
    },
  ],
};

const KERNELS = {
  uniform: { kernel: 'uniform' },
  linear: { kernel: 'linear' },
  exponential: { kernel: 'exponential' },
  'degree 2': { kernel: 'polynomial', degree: 2 },
  'degree 3': { kernel: 'polynomial', degree: 3 },
  'degree 5': { kernel: 'polynomial', degree: 5 },
  'at² + bt': { kernel: 'quadratic' },
} as const;

const KERNEL_LEARNERS: Learners = Object.fromEntries([
  ...Object.entries(KERNELS).map(([name, kernel]) => [`Paper, ${name}`, paper(kernel)] as const),
  ...Object.entries(KERNELS).map(
    ([name, kernel]) => [`Ours, ${name}`, ours({ density: 'blended', ...kernel })] as const,
  ),
]);

/** One ratio among the papers' kernels, and the same among ours. */
function amongKernels(
  ratioOf: (named: (kernel: keyof typeof KERNELS) => string) => Claim['ratio'],
): Pick<Claim, 'ratio' | 'changed'> {
  return {
    ratio: ratioOf((kernel) => `Paper, ${kernel}`),
    changed: ratioOf((kernel) => `Ours, ${kernel}`),
  };
}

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
    it. The polynomial kernel is tried at three degrees. Our buckets have no tilt here, so that
    what they gain is the kernel's alone.`,
  metric: METRIC,
  measure: (trial) =>
    compareLearners(
      [...REAL, ...BELLS],
      KERNEL_LEARNERS,
      (domain) => nested(domain, TEN_LEVELS, trial, { spread: 'gaussian' }),
      trial,
    ),
  claims: [
    {
      says: '2007: on concentrated queries, the polynomial kernel halves the error',
      expects: { atMost: 0.5 },
      ...amongKernels((named) => against(named('degree 2'), [named('uniform')])),
      reason: `Nothing ties φ to a bucket's count, so it can be far too low or far too high: no kernel
        of the papers' is steadily better than none. Ours lowers the error, but a kernel only guesses at
        rows that no query has seen, and the buckets that queries did see stay uniform in this test.`,
    },
    {
      says: 'The exponential kernel is the best on bells',
      expects: 'lower',
      cases: BELLS,
      ...amongKernels((named) =>
        against(named('exponential'), [named('uniform'), named('linear'), named('degree 2')]),
      ),
      reason: `On three of the four bells it is the best of the papers' kernels, but uniform buckets beat it there.
        Ours are close to one another, and which is best changes with the table and the seed.`,
    },
    {
      says: '2009: on real data, the linear and polynomial kernels beat it',
      expects: 'lower',
      cases: REAL,
      ...amongKernels(
        (named) => (errorOf) =>
          Math.max(errorOf(named('linear')), errorOf(named('degree 2'))) /
          errorOf(named('exponential')),
      ),
      reason: `The three kernels are close on the zip codes, and the seeds do not agree on their order.`,
    },
    {
      says: "The polynomial's degree hardly matters",
      expects: 'alike',
      cases: REAL,
      ...amongKernels((named) =>
        widestGap([named('degree 2'), named('degree 3'), named('degree 5')]),
      ),
    },
    {
      says: 'The error in 3-D is about that in 2-D',
      expects: 'alike',
      cases: FLAT_BELLS,
      ...amongKernels(
        (named) => (errorOf, name) =>
          errorOf(named('degree 2'), { case: `${name} 3-D` }) / errorOf(named('degree 2')),
      ),
      reason: `The same ${BUCKETS} buckets must describe one more column. Our uniform buckets lose about
        as much in 3-D, so the kernel is not the cause. The papers' φ is also erratic there.`,
    },
  ],
};
