// The tables of speed that every estimator has. Each returns its Markdown.
import type { Estimator } from '@rangecast/core';
import { buildExactIndex } from '@rangecast/evaluation';
import type { Box, Columns } from '@rangecast/geometry';
import { loadHistogram } from '@rangecast/methods/internal';
import { BUILDERS, type BuilderName } from '../builders.js';
import { SYNTHETIC, type SyntheticName } from '../data/synthetic.js';
import { duration, figure, size, table, whole } from '../format.js';
import { allocatedBytes, footprint, peakMemory } from '../measure/memory.js';
import { medianTimes } from '../measure/time.js';
import { WaveletMatrix } from '../peers/wavelet-matrix.js';

const BUILD_ROWS = 1_000_000;
const MATRIX_COPIES = 12;

/** Time and peak memory to build from `BUILD_ROWS` rows, beside a peer's. */
function buildCostTable(
  ours: BuilderName,
  peer: BuilderName,
  inputs: readonly SyntheticName[],
): string {
  const builders = [ours, peer];
  const results = inputs.map((input) => {
    const columns = SYNTHETIC[input](BUILD_ROWS);
    const times = medianTimes(builders.map((builder) => () => BUILDERS[builder](columns)));
    const peaks = builders.map((builder) => peakMemory(builder, input, BUILD_ROWS));
    return [input, ...times.map(duration), `${figure(times[0] / times[1])}x`, ...peaks.map(size)];
  });
  return table(['Data', ours, peer, 'Time ratio', `${ours} peak`, `${peer} peak`], results);
}

/** Build time as the rows grow tenfold. */
function scalingTable(builder: BuilderName, inputs: readonly SyntheticName[]): string {
  const sizes = [100_000, 1_000_000, 10_000_000];
  const results = inputs.map((input) => {
    const tables = sizes.map((rows) => SYNTHETIC[input](rows));
    const times = medianTimes(tables.map((columns) => () => BUILDERS[builder](columns)));
    const growth = (at: number): string => (at ? ` (${figure(times[at] / times[at - 1])}x)` : '');
    return [input, ...times.map((time, at) => duration(time) + growth(at))];
  });
  return table(['Data', ...sizes.map(whole)], results);
}

/** A builder's `build` and `scaling` benchmarks. `setUp` says what it and its peer are asked for. */
export function buildBenchmarks(
  ours: BuilderName,
  peer: BuilderName,
  { inputs, setUp }: { inputs: readonly SyntheticName[]; setUp: string },
): Record<string, () => string[]> {
  return {
    [`${ours}/build`]: () => [
      `${whole(BUILD_ROWS)} rows. ${setUp} Peak memory is the resident size of a whole process, ` +
        `which with only Node and the input is ${size(peakMemory('nothing', inputs[0], BUILD_ROWS))}.`,
      buildCostTable(ours, peer, inputs),
    ],
    [`${ours}/scaling`]: () => [
      'Build time at the default size, with the ratio to a tenth of the rows.',
      scalingTable(ours, inputs),
    ],
  };
}

/** A task for `callTable`. A benchmark gives it estimators of one class, so `count` is inlined. */
export function countEach(estimator: Pick<Estimator, 'count'>, queries: readonly Box[]): number {
  let total = 0;
  for (let i = 0; i < queries.length; i++) total += estimator.count(queries[i]);
  return total;
}

/**
 * Time and allocation per call, for tasks that each make `calls` of them; the last is the peer's.
 * Each function that is called needs a loop of its own, as a shared one would keep the compiler from
 * inlining it. A task returns its total, so that the compiler cannot drop the call.
 */
export function callTable(
  tasks: Record<string, () => number>,
  calls: number,
  peer: string,
): string {
  const times = medianTimes(Object.values(tasks));
  const results = Object.entries(tasks).map(([name, task], at) => [
    name,
    duration(times[at] / calls),
    `${figure(times[times.length - 1] / times[at])}x`,
    size(allocatedBytes(task) / calls),
  ]);
  return table(['Call', 'Time per call', `Speed against ${peer}`, 'Allocated per call'], results);
}

function countInMatrix(matrix: WaveletMatrix, queries: readonly Box[]): number {
  let total = 0;
  for (let i = 0; i < queries.length; i++) total += matrix.count(queries[i]);
  return total;
}

/** A matrix's speed varies threefold with where it lies in memory, so the best of many is the peer. */
function quickestMatrix(columns: Columns, queries: readonly Box[]): WaveletMatrix {
  const copies = Array.from({ length: MATRIX_COPIES }, () => new WaveletMatrix(columns));
  const times = medianTimes(
    copies.map((copy) => () => countInMatrix(copy, queries)),
    1,
  );
  return copies[times.indexOf(Math.min(...times))];
}

/** A `callTable` of `count` beside two exact counters, and their memory beside the first histogram's. */
export function countTable(
  histograms: Record<string, Estimator>,
  columns: Columns,
  queries: readonly Box[],
  otherTasks: Record<string, () => number> = {},
): string {
  const tasks = Object.fromEntries(
    Object.entries(histograms).map(([name, each]) => [name, () => countEach(each, queries)]),
  );
  const [tree, matrix] = [buildExactIndex(columns), quickestMatrix(columns, queries)];
  const peers = {
    'Exact k-d tree': () => queries.reduce((total, box) => total + tree.count(box), 0),
    'Exact wavelet matrix': () => countInMatrix(matrix, queries),
  };
  const calls = callTable(
    { ...tasks, ...otherTasks, ...peers },
    queries.length,
    'the wavelet matrix',
  );
  const ours = footprint(() => {
    const estimator = loadHistogram(Object.values(histograms)[0].toBytes());
    estimator.count(queries[0]); // Some lay themselves out for their first query.
    return estimator;
  });
  return (
    `${calls}\n\nIn memory, the histogram takes ${size(ours)}, ` +
    `the k-d tree ${size(footprint(() => buildExactIndex(columns), 10))}, ` +
    `and the wavelet matrix ${size(footprint(() => new WaveletMatrix(columns), 10))}.`
  );
}
