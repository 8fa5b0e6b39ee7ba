import {
  accuracyOf,
  buildBaseline,
  buildExactIndex,
  zipfData,
  type Accuracy,
  type Baseline,
} from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { buildSpline, type SplineOptions } from '@rangecast/spline';
import { randomInt, randomLcg } from 'd3-random';
import { whole } from '../format.js';
import { against, widestGap, type Paper, type Reading, type Trial } from './experiment.js';
import { memoise } from './memoise.js';
import { thinned } from './tables.js';

const QUERIES = 1000;
const BUCKETS = [20, 30, 40, 50];
const CURVE = { label: "Storage, in V-optimal's buckets", isTabulated: true };

/** `line` and `wavelet` are the paper's rates: how many of each fit in one V-optimal bucket. */
const DATABASES = [
  { database: 1, most: 1000, line: 2 / 3, wavelet: 1 },
  { database: 2, most: 10_000, line: 0.8, wavelet: 2 },
  { database: 3, most: 100_000, line: 0.8, wavelet: 2 },
] as const;

interface Method {
  readonly rate?: 'line' | 'wavelet';
  build(columns: Float64Array[], buckets: number): Pick<Baseline, 'count' | 'sum'>;
}

function spline(model: SplineOptions['model'], partitioner: SplineOptions['partitioner']): Method {
  return {
    rate: model === 'constant' ? undefined : 'line',
    build: ([values], buckets) => buildSpline(values, { buckets, model, partitioner, paper: true }),
  };
}

function baseline(name: 'sap0' | 'sap1' | 'wavelet'): Method {
  return {
    rate: name === 'wavelet' ? name : undefined,
    build: (columns, buckets) => buildBaseline(name, columns, { buckets }),
  };
}

const METHODS = {
  MINHERR: spline('lscsg', 'minherr'),
  LSCSG: spline('lscsg', 'v-optimal-linear-area'),
  LSCG: spline('lscg', 'v-optimal-linear-area'),
  LSLS: spline('lsls', 'v-optimal-linear-area'),
  'V-optimal': spline('constant', 'v-optimal-area'),
  Wavelet: baseline('wavelet'),
  SAP0: baseline('sap0'),
  SAP1: baseline('sap1'),
};
const RIVALS = Object.keys(METHODS).slice(1);

/** Ranges between two whole numbers drawn evenly from the domain. */
function rangesUpTo(most: number, { seed, scaled }: Trial): Box[] {
  const draw = randomInt.source(randomLcg(seed))(most + 1);
  return Array.from({ length: scaled(QUERIES) }, () => {
    const ends = [draw(), draw()];
    return { min: [Math.min(...ends)], max: [Math.max(...ends)] };
  });
}

/** Both experiments read the same histograms, which are slow to build. */
const measure = memoise((trial: Trial) => {
  const readings: Record<'count' | 'sum' | 'absolute', Reading[]> = {
    count: [],
    sum: [],
    absolute: [],
  };
  for (const { database, most, ...rates } of DATABASES) {
    const columns = thinned(zipfData({ database, seed: trial.seed }), trial.scaled);
    const exact = buildExactIndex(columns);
    const ranges = rangesUpTo(most, trial);
    const occupied = ranges.filter((range) => exact.count(range) > 0);
    for (const [method, entry] of Object.entries(METHODS)) {
      for (const x of BUCKETS) {
        const buckets = Math.round(x * (entry.rate ? rates[entry.rate] : 1));
        const synopsis = entry.build(columns, trial.scaled(buckets));
        const score = (aggregate: 'count' | 'sum', boxes: Box[]): Accuracy =>
          accuracyOf(
            boxes.map((box) => synopsis[aggregate](box)),
            boxes.map((box) => exact[aggregate](box)),
          );
        const [count, sum] = [score('count', ranges), score('sum', occupied)];
        const [countCase, sumCase] = casesOf(database);
        readings.count.push({ case: countCase, method, x, error: count.relativeError });
        readings.sum.push({ case: sumCase, method, x, error: sum.relativeError });
        readings.absolute.push({ case: countCase, method, x, error: count.absoluteError });
      }
    }
  }
  return readings;
});

const casesOf = (...databases: number[]): string[] =>
  ['COUNT', 'SUM'].flatMap((name) => databases.map((database) => `${name}, database ${database}`));

export const MINHERR: Paper = {
  name: 'MINHERR',
  setUp: `Lin, Zhang, Yuan and Liu, "Error Minimization in Approximate Range Aggregates" (2007), on its
    three databases at full size, with ${whole(QUERIES)} ranges whose ends fall anywhere in the domain.
    The splines have \`paper: true\`, and MINHERR uses the [near-optimal search](../spline.md#method).
    The wavelet, SAP0 and SAP1 are [our own implementations](../baselines.md).

    Storage is equal by the paper's count. For each bucket of V-optimal, SAP0 or SAP1, the methods
    with lines get two thirds of a bucket in database 1 and four fifths in the others, and the wavelet
    gets one coefficient in database 1 and two in the others. In database 1 that is generous to
    SAP0 and SAP1, whose buckets hold three and four numbers to V-optimal's two. We take every other
    one of the paper's sizes.`,
  experiments: [
    {
      id: 'minherr-relative',
      title: 'Relative error of COUNT and SUM',
      setUp: `A few ranges with next to no rows can decide a mean relative error, so it swings with the
        seed. The paper shows one data set for each database. SUM leaves out empty ranges: the paper's
        formula would add their whole estimate to the mean, and its tables show no such terms.`,
      metric: 'Relative error',
      curve: CURVE,
      measure: (trial) => [...measure(trial).count, ...measure(trial).sum],
      claims: [
        {
          says: 'MINHERR has the least relative error of the eight methods',
          expects: 'lower',
          ratio: against('MINHERR', RIVALS),
        },
        {
          says: 'It has half the error of the next best, leaving out LSCSG in database 3',
          expects: { atMost: 0.5 },
          ratio(errorOf, name) {
            const rivals = RIVALS.filter(
              (rival) => rival !== 'LSCSG' || !casesOf(3).includes(name),
            );
            return against('MINHERR', rivals)(errorOf, name);
          },
        },
        ...['LSCSG', 'LSCG'].map((model) => ({
          says: `On uneven values, ${model} beats V-optimal and LSLS`,
          expects: 'lower' as const,
          cases: casesOf(2, 3),
          ratio: against(model, ['V-optimal', 'LSLS']),
        })),
        {
          says: 'On even values, LSLS, LSCG and LSCSG are the same',
          expects: 'alike',
          cases: casesOf(1),
          ratio: widestGap(['LSLS', 'LSCG', 'LSCSG']),
        },
      ],
    },
    {
      id: 'minherr-absolute',
      title: 'Absolute error of COUNT',
      setUp:
        'This is the error whose bound MINHERR minimises. The paper reports it for database 1. ' +
        'The second claim is the first at truly equal storage: 20 buckets of SAP1 against 40 of V-optimal.',
      metric: 'Absolute error in rows',
      curve: CURVE,
      measure: (trial) => measure(trial).absolute,
      claims: [
        {
          says: 'MINHERR has less absolute error than SAP0 and SAP1',
          expects: 'lower',
          cases: ['COUNT, database 1'],
          ratio: against('MINHERR', ['SAP0', 'SAP1']),
        },
        {
          says: 'Our variant of that: SAP1 is charged for all that it stores',
          expects: 'lower',
          cases: ['COUNT, database 1'],
          ratio: (errorOf) => errorOf('MINHERR', { at: [40] }) / errorOf('SAP1', { at: [20] }),
        },
        {
          says: 'With the least storage, the wavelet has less than MINHERR',
          expects: 'lower',
          cases: ['COUNT, database 1'],
          ratio: against('Wavelet', ['MINHERR'], { at: BUCKETS.slice(0, 1) }),
        },
      ],
    },
  ],
};
