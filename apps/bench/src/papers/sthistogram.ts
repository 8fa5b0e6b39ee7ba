import type { Estimator } from '@rangecast/core';
import { buildBaseline, uniformWorkload } from '@rangecast/evaluation';
import { buildHotspot } from '@rangecast/hotspot';
import { whole } from '../format.js';
import { accuracyScorer } from '../measure/count-error.js';
import {
  ABSOLUTE,
  against,
  type Claim,
  type Experiment,
  type Paper,
  type Reading,
} from './experiment.js';
import { memoise } from './memoise.js';
import { plainGrid } from './plain-grid.js';
import { indexed, ROWS, tableOf, thinned, type Table } from './tables.js';

const QUERIES = 2000;
const BUCKETS = [50, 100, 250, 500, 1000];
const PERCENTS = [1, 2, 5, 10, 20];
/** The paper's grid for MinSkew and GenHist. */
const TILES = 10_000;
/** The paper's detector is cubic in three columns. This is the size of its largest real table there. */
const MOST_SOLID_ROWS = 21_577;

/** A query with fewer rows than this is nearly empty. Arbitrary. */
const FEW_ROWS = 10;
const WITHOUT_FEW = `Relative error, without queries of under ${FEW_ROWS} rows`;

const FLAT = ['Zip codes', 'Cities', 'Airports', 'Cluster'] as const;
const SOLID = ['Earthquakes 3-D', 'Flights 3-D', 'Cluster 3-D'] as const;

type Counter = Pick<Estimator, 'count'>;

const BUILDERS: Record<string, (table: Table, buckets: number) => Counter> = {
  STHistogram: ({ columns }, buckets) => buildHotspot(columns, { buckets, paper: true }),
  Ours: ({ columns }, buckets) => buildHotspot(columns, { buckets }),
  MinSkew: ({ columns }, buckets) => buildBaseline('minskew', columns, { buckets, tiles: TILES }),
  GenHist: ({ columns }, buckets) => buildBaseline('genhist', columns, { buckets, tiles: TILES }),
  'RK-Hist': ({ columns }, buckets) => buildBaseline('rk-hist', columns, { buckets }),
  'Plain grid': plainGrid,
};
const BASELINES = ['MinSkew', 'GenHist', 'RK-Hist'];

const withinReach = memoise((table: Table) =>
  table.columns.length < 3
    ? table
    : indexed(thinned(table.columns, (rows) => Math.min(rows, MOST_SOLID_ROWS))),
);

/** A real table's histograms serve every seed, and both experiments have some of 500 buckets. */
const builtOn = memoise<Table, Record<string, Counter | undefined>>(() => ({}));

/** Scores every method on every table, at each number of buckets and each size of query. */
function measureAcross(
  bucketCounts: readonly number[],
  percents: readonly number[],
  along: 'buckets' | 'percent',
): Experiment['measure'] {
  return function* (trial): Generator<Reading> {
    const { seed, scaled } = trial;
    for (const name of [...FLAT, ...SOLID]) {
      const table = withinReach(tableOf(name, trial));
      const workloads = percents.map((percent) => {
        const options = { size: scaled(QUERIES), volume: percent / 100, seed };
        const boxes = uniformWorkload(table.columns, options);
        const fuller = boxes.filter((box) => table.exact.count(box) >= scaled(FEW_ROWS));
        const [score, scoreFuller] = [boxes, fuller].map((some) =>
          accuracyScorer(table.columns, some),
        );
        return { percent, score, scoreFuller };
      });
      for (const [method, build] of Object.entries(BUILDERS)) {
        for (const buckets of bucketCounts) {
          const estimator = (builtOn(table)[`${method} ${buckets}`] ??= build(
            table,
            scaled(buckets),
          ));
          for (const { percent, score, scoreFuller } of workloads) {
            const { relativeError: error, absoluteError } = score(estimator);
            const x = { buckets, percent }[along];
            const also = {
              [WITHOUT_FEW]: scoreFuller(estimator).relativeError,
              [ABSOLUTE]: absoluteError,
            };
            yield { case: name, method, x, error, also };
          }
        }
      }
    }
  };
}

/** A ratio with the paper's STHistogram, and again with ours. */
function bothWays(ratioOf: (method: string) => Claim['ratio']): Pick<Claim, 'ratio' | 'changed'> {
  return { ratio: ratioOf('STHistogram'), changed: ratioOf('Ours') };
}

function leads(across: string, reasons: Record<string, string>): Claim[] {
  return Object.entries({ '2-D': FLAT, '3-D': SOLID }).map(([space, cases]) => ({
    says: `STHistogram beats the best baseline in ${space}, across ${across}`,
    expects: 'lower',
    cases,
    ...bothWays((method) => against(method, BASELINES)),
    reason: reasons[space],
  }));
}

/** The error at the end of a curve over that at its start, for the method that gains least. */
function leastFall(xs: readonly number[]): Claim['ratio'] {
  const [start, end] = [{ at: xs.slice(0, 1) }, { at: xs.slice(-1) }];
  return (errorOf) =>
    Math.max(
      ...['STHistogram', ...BASELINES].map(
        (method) => errorOf(method, end) / errorOf(method, start),
      ),
    );
}

export const STHISTOGRAM: Paper = {
  name: 'STHistogram',
  setUp: `The paper is Roh, Kim, Chung, Son and Kim, "Hierarchically Organized Skew-Tolerant Histograms
    for Geographic Data Objects" (2010). Its STHistogram cuts a map into segments, and nests buckets
    around the dense spots in each, which it calls hotspots.

    - **STHistogram** is [the method](../hotspot.md#method) with \`paper: true\`: the paper's own detector, with k = 1, and its own segments.
    - **MinSkew, GenHist and RK-Hist** are the paper's baselines, in [our implementations](../baselines.md). The first two have the paper's grid of ${whole(TILES)} cells. It gives no settings for RK-Hist, and ours splits buckets by a rule of our own, so it may be stronger than theirs.
    - **Plain grid** is our control. It is an even grid, as fine as the buckets allow if empty cells are dropped, with each cell shrunk to its points. It has no hotspots.

    As in the paper, the methods have equal buckets, not bytes, and a query's relative error is its
    error over its true count, or over 1 if it is empty. Each point is the mean of ${whole(QUERIES)}
    queries placed anywhere; the paper has 100,000.

    The world's cities, and the zip codes and airports of the contiguous US, stand in for the paper's
    four maps. Earthquakes and flights stand in for its two sets of mine samples. Cluster has
    ${whole(ROWS)} rows, not a million. The paper's detector is slow in 3-D, so tables there are thinned
    to ${whole(MOST_SOLID_ROWS)} rows, the size of its largest real one.

    The paper claims its lead "in many cases", so a verdict of partly does not contradict it. That lead
    depends on the measure. It comes mostly from the few queries that are empty or nearly so, where a
    stray estimate of 100 rows is a relative error of 100. By absolute error, RK-Hist beats
    the paper's method, and is about level with ours.`,
  changes: `**Ours** is \`buildHotspot\` with its defaults. It cuts the space more finely, merges
    segments to leave more buckets for hotspots, and finds those on a grid, densest first. [The
    method's page](../hotspot.md#method) lists each change.`,
  experiments: [
    {
      id: 'sthistogram-buckets',
      title: 'By number of buckets',
      setUp: 'Each query takes 5% of the space.',
      metric: 'Relative error',
      curve: { label: 'Buckets', isLogarithmic: true },
      measure: measureAcross(BUCKETS, [5], 'buckets'),
      claims: [
        ...leads('bucket counts', {
          '2-D': `On Cluster, RK-Hist's error is decided by a few nearly empty queries between the
            clusters, so it swings widely with the seed. It is ahead for two seeds of five, and so the
            case fails although its mean favours STHistogram.`,
          '3-D': `The paper cuts the space into as many cells as there are buckets. With 500, that is 7 to
            a side in 3-D, and only 55 of those cells hold an earthquake. Sparse rows get no other
            bucket, so they are spread over large boxes. Ours cuts more finely.`,
        }),
        {
          says: 'MinSkew is the best of the baselines in 3-D',
          expects: 'lower',
          cases: SOLID,
          ratio: against('MinSkew', ['GenHist', 'RK-Hist']),
          reason: `MinSkew's buckets fill the whole space, at about 22 cells to a side, while
            RK-Hist's shrink to their rows. Our 3-D tables are mostly empty space, so MinSkew finds
            rows where there are none. A grid of a million cells made it worse still, as the paper
            also found.`,
        },
        {
          says: 'Every method gains from more buckets',
          expects: 'lower',
          ratio: leastFall(BUCKETS),
        },
        {
          says: 'Its lead comes from hotspots, so it beats our control, a plain grid',
          expects: 'lower',
          ...bothWays((method) => against(method, ['Plain grid'])),
          reason: `Most of the lead comes from dropping empty cells and shrinking the rest, and the
            plain grid does both. Hotspots do improve on the paper's own coarse grid, but the same
            buckets usually gain more as a finer grid. Ours does some of each. It loses on the
            earthquakes and the flights, whose thinly scattered rows are best served by the finest
            grid; for the earthquakes, that is 130 cells to a side.`,
        },
      ],
    },
    {
      id: 'sthistogram-sizes',
      title: 'By query size',
      setUp: 'Each histogram has 500 buckets.',
      metric: 'Relative error',
      curve: { label: 'Query size, % of the space', isLogarithmic: true },
      measure: measureAcross([500], PERCENTS, 'percent'),
      claims: [
        ...leads('query sizes', {
          '2-D': `It is the airports that fail. They have six rows to a bucket and few dense spots, so
            there is little for a hotspot to find, and RK-Hist and the plain grid do as well.`,
          '3-D': `The paper's segments are too coarse in 3-D, as for claim 2. Ours loses only on the
            earthquakes, which have about three rows to a bucket. RK-Hist can then draw a tight box
            around each few.`,
        }),
        {
          says: 'Every method does better on larger queries',
          expects: 'lower',
          ratio: leastFall(PERCENTS),
          reason: `Of the smallest queries, 75% hold no earthquake and 59% hold no flight. A method
            whose buckets shrink to their rows gets most of those exactly right, so it starts with
            little error. Absolute error always grows with the query, and the claim is not about
            that.`,
        },
      ],
    },
  ],
};
