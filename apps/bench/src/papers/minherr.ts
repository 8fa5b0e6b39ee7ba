import {
  accuracyOf,
  buildBaseline,
  nestedWorkload,
  zipfData,
  type Baseline,
} from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { buildSpline, type SplineOptions } from '@rangecast/spline';
import { randomInt, randomLcg } from 'd3-random';
import { whole } from '../format.js';
import {
  against,
  widestGap,
  type Claim,
  type Paper,
  type Reading,
  type Trial,
} from './experiment.js';
import { memoise } from './memoise.js';
import { indexed, thinned } from './tables.js';

const QUERIES = 1000;
const BUCKETS = [20, 30, 40, 50];
/** The share of the rows in a range that is sized by them. */
const SHARE = 0.05;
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

function spline(
  model: SplineOptions['model'],
  partitioner: SplineOptions['partitioner'],
  paper = true,
): Method {
  return {
    rate: model === 'constant' ? undefined : 'line',
    build: ([values], buckets) => buildSpline(values, { buckets, model, partitioner, paper }),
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
  Ours: spline('lscsg', 'minherr', false),
  LSCSG: spline('lscsg', 'v-optimal-linear-area'),
  LSCG: spline('lscg', 'v-optimal-linear-area'),
  LSLS: spline('lsls', 'v-optimal-linear-area'),
  'V-optimal': spline('constant', 'v-optimal-area'),
  Wavelet: baseline('wavelet'),
  SAP0: baseline('sap0'),
  SAP1: baseline('sap1'),
};
const RIVALS = Object.keys(METHODS).slice(2);

const OBJECTIVES = {
  'Objective (31)': METHODS.MINHERR,
  'Objective (27)': spline('lscsg', 'minherr-tight'),
};

/** Ranges between two whole numbers drawn evenly from the domain. */
function rangesUpTo(most: number, { seed, scaled }: Trial): Box[] {
  const draw = randomInt.source(randomLcg(seed))(most + 1);
  return Array.from({ length: scaled(QUERIES) }, () => {
    const ends = [draw(), draw()];
    return { min: [Math.min(...ends)], max: [Math.max(...ends)] };
  });
}

/** COUNT's and SUM's errors, for each method at each size on each database. */
function* measure(
  methods: Record<string, Method>,
  sizes: readonly number[],
  trial: Trial,
): Generator<Reading> {
  const { seed, scaled } = trial;
  for (const { database, most, ...rates } of DATABASES) {
    const { columns, domain, exact } = indexed(thinned(zipfData({ database, seed }), scaled));
    const ranges = rangesUpTo(most, trial);
    const occupied = ranges.filter((range) => exact.count(range) > 0);
    const levels = [{ size: scaled(QUERIES), volume: SHARE }];
    const sized = nestedWorkload(domain, { levels, sizedBy: exact, seed });
    for (const [method, entry] of Object.entries(methods)) {
      for (const x of sizes) {
        const buckets = Math.round(x * (entry.rate ? rates[entry.rate] : 1));
        const synopsis = entry.build(columns, scaled(buckets));
        for (const [at, aggregate] of (['count', 'sum'] as const).entries()) {
          const [all, nonEmpty, byRows] = [ranges, occupied, sized].map((boxes) =>
            accuracyOf(
              boxes.map((box) => synopsis[aggregate](box)),
              boxes.map((box) => exact[aggregate](box)),
            ),
          );
          const error = (aggregate === 'count' ? all : nonEmpty).relativeError;
          const also = {
            'Relative error, without empty ranges': nonEmpty.relativeError,
            [`Relative error, on ranges of ${100 * SHARE}% of the rows`]: byRows.relativeError,
            'Absolute error': all.absoluteError,
          };
          yield { case: casesOf(database)[at], method, x, error, also };
        }
      }
    }
  }
}

/** Two experiments read the same histograms, which are slow to build. */
const everyMethod = memoise((trial: Trial) => [...measure(METHODS, BUCKETS, trial)]);

const casesOf = (...databases: number[]): string[] =>
  ['COUNT', 'SUM'].flatMap((name) => databases.map((database) => `${name}, database ${database}`));

function againstNextBest(method: string): Claim['ratio'] {
  return (errorOf, name) => {
    const rivals = RIVALS.filter((rival) => rival !== 'LSCSG' || !casesOf(3).includes(name));
    return against(method, rivals)(errorOf, name);
  };
}

export const MINHERR: Paper = {
  name: 'MINHERR',
  setUp: `The paper is Lin, Zhang, Yuan and Liu, "Error Minimization in Approximate Range Aggregates"
    (2007). It estimates COUNT and SUM over a range of one column, from buckets with a line in each.

    - **MINHERR** is [its method](../spline.md#method), which picks the buckets that minimise a bound on the mean error. Here it has \`paper: true\` and the near-optimal search.
    - **LSCSG, LSCG and LSLS** are three ways to fit the line, all on the same buckets, which an older rule picks. The first keeps each bucket's COUNT and SUM, the second its COUNT, and the third neither.
    - **V-optimal** has flat buckets. It, **the wavelet, SAP0 and SAP1** are the other baselines, in [our implementations](../baselines.md).

    The paper's [three databases](../generators.md#data) are at full size. The values are evenly spaced
    in the first, and uneven in the others. There are ${whole(QUERIES)} ranges, whose ends fall anywhere
    in the domain. As a further check, which the paper does not make, as many ranges are sized to hold
    ${100 * SHARE}% of the rows each.

    Storage is equal by the paper's count. For each bucket of V-optimal, SAP0 or SAP1, the methods
    with lines get two thirds of a bucket in database 1 and four fifths in the others, and the wavelet
    gets one coefficient in database 1 and two in the others. In database 1 that is generous to
    SAP0 and SAP1, whose buckets hold three and four numbers to V-optimal's two. We take every other
    one of the paper's sizes.`,
  changes: `**Ours** is \`buildSpline\` with its defaults: a line never dips below zero, and a very
    common value gets a bucket of its own. These are there to keep answers sensible, and hardly move
    the mean error.`,
  experiments: [
    {
      id: 'minherr-relative',
      title: 'Relative error of COUNT and SUM',
      setUp: `A few ranges with next to no rows can decide a mean relative error, so it swings with the
        seed. The paper shows one data set for each database. SUM leaves out empty ranges: the paper's
        formula would add their whole estimate to the mean, and its tables show no such terms.`,
      metric: 'Relative error',
      curve: CURVE,
      measure: everyMethod,
      claims: [
        {
          says: 'MINHERR has the least relative error of the eight methods',
          expects: 'lower',
          ratio: against('MINHERR', RIVALS),
          changed: against('Ours', RIVALS),
          reason: `In database 1, SAP1 is ahead because the paper's count lets it store twice as
            many numbers. In database 3, COUNT is decided by the empty ranges, under 1% of all.
            Without them, MINHERR is the best on both uneven databases.`,
        },
        {
          says: 'It has half the error of the next best, leaving out LSCSG in database 3',
          expects: { atMost: 0.5 },
          ratio: againstNextBest('MINHERR'),
          changed: againstNextBest('Ours'),
          reason: `The paper's text says half, but its tables do not. In those for SUM on database 2
            and COUNT on database 3, MINHERR has from 0.63 to 1.03 of the next best error. On those
            databases, without the empty ranges, we find much the same.`,
        },
        ...Object.entries({
          LSCSG: `Only COUNT on database 3 fails, and only through its few empty ranges. By each of
            the other measures, the claim is reproduced.`,
          LSCG: `LSCG's line ignores where the values lie in a bucket, so it gains little on LSLS,
            and too little to pay for its storage. Given as many buckets as V-optimal, it had about
            a fifth less error than that on the ranges with rows; at equal storage, V-optimal has a
            quarter more buckets.`,
        }).map(([model, reason]) => ({
          says: `On uneven values, ${model} beats V-optimal and LSLS`,
          expects: 'lower' as const,
          cases: casesOf(2, 3),
          ratio: against(model, ['V-optimal', 'LSLS']),
          reason,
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
        'This is the error whose bound MINHERR minimises. The paper reports it for database 1.',
      metric: 'Absolute error in rows',
      curve: CURVE,
      measure: (trial) =>
        everyMethod(trial)
          .filter((reading) => reading.case === 'COUNT, database 1')
          .map(({ also, ...reading }) => ({ ...reading, error: also?.['Absolute error'] ?? NaN })),
      claims: [
        {
          says: 'MINHERR has less absolute error than SAP0 and SAP1',
          expects: 'lower',
          ratio: against('MINHERR', ['SAP0', 'SAP1']),
          changed: against('Ours', ['SAP0', 'SAP1']),
          reason: `MINHERR beats SAP0, but the paper's count lets SAP1 store twice as many numbers.
            At truly equal storage MINHERR is ahead: in the table of points, compare it at 40 with
            SAP1 at 20.`,
        },
        {
          says: 'With the least storage, the wavelet has less than MINHERR',
          expects: 'lower',
          ratio: against('Wavelet', ['MINHERR'], { at: BUCKETS.slice(0, 1) }),
          reason: `A few very common values make steps in the running count. A step costs the
            wavelet several coefficients, and MINHERR one cut. With the 13 commonest values cut down
            to 1,000 rows each, the ratio fell to 1.35. That explains part of the gap; we found no
            setting in which the wavelet leads.`,
        },
      ],
    },
    {
      id: 'minherr-objectives',
      title: 'The two objectives',
      setUp: `MINHERR minimises the paper's objective (31), a simple bound on the mean error. The paper
        also has a tighter one, (27), and says that both always gave it the same buckets. Ours differ in some
        cuts, so we compare their errors. Each has
        the storage of ${BUCKETS[2]} buckets of V-optimal.`,
      metric: 'Relative error',
      measure: (trial) => measure(OBJECTIVES, [BUCKETS[2]], trial),
      claims: [
        {
          says: 'The tighter objective (27) does no better than (31)',
          expects: 'alike',
          ratio: against('Objective (27)', ['Objective (31)']),
        },
      ],
    },
  ],
};
