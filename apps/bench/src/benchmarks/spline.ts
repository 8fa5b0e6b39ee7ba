import { focusedWorkload } from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { buildSpline, type Spline } from '@rangecast/spline';
import type { TDigest } from 'tdigest';
import { BUILDERS } from '../builders.js';
import { cities } from '../data/real.js';
import { digestWithin } from '../digest.js';
import { whole } from '../format.js';
import { BUILD_ROWS, buildTable, callTable, PEAK_MEMORY, scalingTable } from './speed.js';
import { accuracyOnRealData } from './spline-accuracy.js';
import { optimality } from './spline-optimality.js';

const INPUTS = ['Normal', 'Heavy-tailed'] as const;

function build(): string[] {
  return [
    `${whole(BUILD_ROWS)} distinct values in random order, 100 buckets. The heavy tail is Pareto's, ` +
      `of index 1. tdigest has its default settings. ${PEAK_MEMORY}`,
    buildTable('spline', 'tdigest', INPUTS),
  ];
}

function scaling(): string[] {
  return [
    'Build time for distinct values and 100 buckets, with the ratio to a tenth of the rows.',
    scalingTable('spline', INPUTS),
  ];
}

function countAll(histogram: Spline, queries: readonly Box[]): number {
  let total = 0;
  for (let i = 0; i < queries.length; i++) total += histogram.count(queries[i]);
  return total;
}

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
    'Spline `count`': () => countAll(histogram, queries),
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

/** Each benchmark returns its paragraphs of Markdown. */
export const spline = {
  'spline/build': build,
  'spline/scaling': scaling,
  'spline/count': count,
  'spline/optimality': optimality,
  'spline/accuracy': accuracyOnRealData,
};
