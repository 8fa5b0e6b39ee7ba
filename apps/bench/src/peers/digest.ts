// The spline's peer: Dunning's t-digest, from the npm package tdigest.
import type { Box } from '@rangecast/geometry';
import type { Spline } from '@rangecast/spline';
import { randomLcg } from 'd3-random';
import { shuffle, sum } from 'simple-statistics';
import { TDigest } from 'tdigest';

/** The package has no stored form. This allows a 4-byte mean and a 4-byte count, and no header. */
export const CENTROID_BYTES = 8;

const BATCH = 4096;

/** `push` takes no typed array, and is faster given a plain one than given each value. */
export function ingest(values: ArrayLike<number>, compression?: number): TDigest {
  const digest = new TDigest(compression);
  for (let start = 0; start < values.length; start += BATCH) {
    const end = Math.min(start + BATCH, values.length);
    const batch: number[] = [];
    for (let row = start; row < end; row++) batch.push(values[row]);
    digest.push(batch);
  }
  digest.compress();
  return digest;
}

/** The finest digest that fits in `bytes`, found by bisection. */
export function digestWithin(values: Float64Array, bytes: number): TDigest {
  // Sorted input is a digest's worst case, and many files are sorted.
  const shuffled = shuffle(Array.from(values), randomLcg(1));
  let [fine, coarse] = [1e-6, 1];
  let best = seeded(() => ingest(shuffled, coarse));
  for (let step = 0; step < 12; step++) {
    const compression = Math.sqrt(fine * coarse);
    const digest = seeded(() => ingest(shuffled, compression));
    if (digest.size() * CENTROID_BYTES > bytes) fine = compression;
    else [coarse, best] = [compression, digest];
  }
  return best;
}

/** `compress` shuffles with `Math.random`, which would change the figures from run to run. */
function seeded<T>(work: () => T): T {
  const { random } = Math;
  Math.random = randomLcg(1);
  try {
    return work();
  } finally {
    Math.random = random;
  }
}

export type Aggregator = Pick<Spline, 'count' | 'sum'>;

/** Takes each centroid's rows to lie at its mean, which suits a column with heavy values. */
export function asPoints(digest: TDigest): Aggregator {
  const centroids = digest.toArray();
  const inside = ({ min, max }: Box): typeof centroids =>
    centroids.filter(({ mean }) => min[0] <= mean && mean <= max[0]);
  return {
    count: (box) => sum(inside(box).map(({ n }) => n)),
    sum: (box) => sum(inside(box).map(({ mean, n }) => mean * n)),
  };
}

/**
 * Spreads rows evenly between centroids, as `p_rank` does. If the values are multiples of a `step`,
 * each is taken to reach half a step either way.
 */
export function asInterpolated(digest: TDigest, step = 0): Aggregator {
  const centroids = digest.toArray();
  const rows = sum(centroids.map(({ n }) => n));
  const between = (low: number, high: number): number =>
    rows * (digest.p_rank(high) - digest.p_rank(low));
  const ends = ({ min, max }: Box): number[] =>
    step === 0
      ? [min[0], max[0]]
      : [(Math.ceil(min[0] / step) - 0.5) * step, (Math.floor(max[0] / step) + 0.5) * step];

  const means = centroids.map(({ mean }) => mean);
  const outermost = [centroids[0], centroids[centroids.length - 1]];
  return {
    count(box) {
      const [low, high] = ends(box);
      return between(low, high);
    },
    sum(box) {
      const [low, high] = ends(box);
      const spread = means.slice(1).map((next, at) => {
        const [from, to] = [Math.max(low, means[at]), Math.min(high, next)];
        return from < to ? (between(from, to) * (from + to)) / 2 : 0;
      });
      // `p_rank` jumps by half of the first centroid, and by half of the last.
      const jumps = outermost.map(({ mean, n }) =>
        low < mean && mean < high ? (mean * n) / 2 : 0,
      );
      return sum([...spread, ...jumps]);
    },
  };
}
