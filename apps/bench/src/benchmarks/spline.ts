import { focusedWorkload } from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { buildSpline, type Spline } from '@rangecast/spline';
import type { TDigest } from 'tdigest';
import { BUILDERS } from '../builders.js';
import { cities } from '../data/real.js';
import { whole } from '../format.js';
import { digestWithin } from '../peers/digest.js';
import { buildBenchmarks, callTable, countEach } from './speed.js';
import { accuracyOnRealData } from './spline-accuracy.js';
import { optimality } from './spline-optimality.js';

function sumAll(histogram: Spline, queries: readonly Box[]): number {
  let total = 0;
  for (let i = 0; i < queries.length; i++) total += histogram.sum(queries[i]);
  return total;
}

function boundAll(histogram: Spline, queries: readonly Box[]): number {
  let total = 0;
  for (let i = 0; i < queries.length; i++) {
    const bounds = histogram.bounds(queries[i]);
    if (bounds) total += bounds.high - bounds.low;
  }
  return total;
}

function rankAll(digest: TDigest, queries: readonly Box[]): number {
  let total = 0;
  for (let i = 0; i < queries.length; i++) {
    const { min, max } = queries[i];
    total += digest.p_rank(max[0]) - digest.p_rank(min[0]);
  }
  return total;
}

function count(): string[] {
  const columns = cities().slice(1);
  const queries = focusedWorkload(columns);
  const histogram = buildSpline(columns[0]);
  const digest = BUILDERS.tdigest(columns);
  const small = digestWithin(columns[0], histogram.toBytes().length);
  const tasks = {
    'Spline `count`': () => countEach(histogram, queries),
    'Spline `sum`': () => sumAll(histogram, queries),
    'Spline `bounds`': () => boundAll(histogram, queries),
    'Two `p_rank`, equal bytes': () => rankAll(small, queries),
    'Two `p_rank`, default digest': () => rankAll(digest, queries),
  };
  return [
    `${whole(queries.length)} focused queries on the cities' latitudes, 100 buckets. The digests ` +
      `are compressed, to ${small.size()} centroids at equal bytes and ${digest.size()} by default.`,
    callTable(tasks, queries.length, 'the default digest'),
  ];
}

export const spline = {
  ...buildBenchmarks('spline', 'tdigest', {
    inputs: ['Normal', 'Heavy-tailed'],
    setUp:
      "They are distinct and in random order, and the heavy tail is Pareto's, of index 1. " +
      'Spline has 100 buckets, and tdigest its default settings.',
  }),
  'spline/count': count,
  'spline/optimality': optimality,
  'spline/accuracy': accuracyOnRealData,
};
