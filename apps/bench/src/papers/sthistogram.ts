import type { Estimator } from '@rangecast/core';
import { buildBaseline, uniformWorkload } from '@rangecast/evaluation';
import { buildHotspot } from '@rangecast/hotspot';
import { whole } from '../format.js';
import { countScorer } from '../measure/count-error.js';
import { against, type Claim, type Experiment, type Paper, type Reading } from './experiment.js';
import { memoise } from './memoise.js';
import { ROWS, tableOf } from './tables.js';

const QUERIES = 2000;
const BUCKETS = [50, 100, 250, 500, 1000];
const PERCENTS = [1, 2, 5, 10, 20];

const FLAT = ['Zip codes', 'Cities', 'Airports', 'Cluster'] as const;
const SOLID = ['Earthquakes 3-D', 'Flights 3-D', 'Cluster 3-D'] as const;

const BUILDERS: Record<string, (columns: Float64Array[], buckets: number) => Estimator> = {
  STHistogram: (columns, buckets) => buildHotspot(columns, { buckets }),
  MinSkew: (columns, buckets) => buildBaseline('minskew', columns, { buckets }),
  GenHist: (columns, buckets) => buildBaseline('genhist', columns, { buckets }),
  'RK-Hist': (columns, buckets) => buildBaseline('rk-hist', columns, { buckets }),
};
const METHODS = Object.keys(BUILDERS);

/** A real table's histograms serve every seed, and both experiments have some of 500 buckets. */
const builtOn = memoise<Float64Array[], Record<string, Estimator | undefined>>(() => ({}));

/** Scores every method on every table, at each number of buckets and each size of query. */
function sweep(
  bucketCounts: readonly number[],
  percents: readonly number[],
  along: 'buckets' | 'percent',
): Experiment['measure'] {
  return function* (trial): Generator<Reading> {
    const { seed, scaled } = trial;
    for (const name of [...FLAT, ...SOLID]) {
      const { columns } = tableOf(name, trial);
      const workloads = percents.map((percent) => {
        const boxes = uniformWorkload(columns, {
          size: scaled(QUERIES),
          volume: percent / 100,
          seed,
        });
        return { percent, errorOf: countScorer(columns, boxes) };
      });
      for (const [method, build] of Object.entries(BUILDERS)) {
        for (const buckets of bucketCounts) {
          const estimator = (builtOn(columns)[`${method} ${buckets}`] ??= build(
            columns,
            scaled(buckets),
          ));
          for (const { percent, errorOf } of workloads) {
            yield { case: name, method, x: { buckets, percent }[along], error: errorOf(estimator) };
          }
        }
      }
    }
  };
}

function leads(across: string): Claim[] {
  return Object.entries({ '2-D': FLAT, '3-D': SOLID }).map(([space, cases]) => ({
    says: `STHistogram beats the best baseline in ${space}, across ${across}`,
    expects: 'lower',
    cases,
    ratio: against('STHistogram', METHODS.slice(1)),
  }));
}

/** The error at the end of a curve over that at its start, for the method that gains least. */
function leastFall(xs: readonly number[]): Claim['ratio'] {
  const [start, end] = [{ at: xs.slice(0, 1) }, { at: xs.slice(-1) }];
  return (errorOf) =>
    Math.max(...METHODS.map((method) => errorOf(method, end) / errorOf(method, start)));
}

export const STHISTOGRAM: Paper = {
  name: 'STHistogram',
  setUp: `Roh, Kim, Chung, Son and Kim, "Hierarchically Organized Skew-Tolerant Histograms for
    Geographic Data Objects" (2010). STHistogram is [our hotspot forest](../hotspot.md#method), and the
    baselines are [our own implementations](../baselines.md), whose grids grow with the buckets where the
    paper's have 10,000 cells. As in the paper, the methods have equal buckets, not bytes.

    The world's cities and the zip codes and airports of the contiguous US stand in for the paper's
    four maps, and earthquakes and flights for its two sets of mine samples. There are so few airports and earthquakes that the
    largest histograms have only two or three rows to a bucket. Cluster has
    ${whole(ROWS)} rows, not a million. Each point is the mean relative error of ${whole(QUERIES)}
    queries placed anywhere, not 100,000. The paper claims its lead in many cases and overall, so a
    verdict of partly does not contradict it.`,
  experiments: [
    {
      id: 'sthistogram-buckets',
      title: 'By number of buckets',
      setUp: 'Each query takes 5% of the space.',
      metric: 'Relative error',
      curve: { label: 'Buckets', isLogarithmic: true },
      measure: sweep(BUCKETS, [5], 'buckets'),
      claims: [
        ...leads('bucket counts'),
        {
          says: 'MinSkew is the best of the baselines in 3-D',
          expects: 'lower',
          cases: SOLID,
          ratio: against('MinSkew', ['GenHist', 'RK-Hist']),
        },
        {
          says: 'Every method gains from more buckets',
          expects: 'lower',
          ratio: leastFall(BUCKETS),
        },
      ],
    },
    {
      id: 'sthistogram-sizes',
      title: 'By query size',
      setUp: 'Each histogram has 500 buckets.',
      metric: 'Relative error',
      curve: { label: 'Query size, % of the space', isLogarithmic: true },
      measure: sweep([500], PERCENTS, 'percent'),
      claims: [
        ...leads('query sizes'),
        {
          says: 'Every method does better on larger queries',
          expects: 'lower',
          ratio: leastFall(PERCENTS),
        },
      ],
    },
  ],
};
