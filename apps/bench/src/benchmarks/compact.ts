import { loadCompact, type CompactEstimator } from '@rangecast/compact/load';
import { focusedWorkload } from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { BUILDERS } from '../builders.js';
import { cities } from '../data/real.js';
import { duration, size, whole } from '../format.js';
import { peakMemory } from '../measure/memory.js';
import { medianTimes } from '../measure/time.js';
import { errorByBytes, steering } from './compact-accuracy.js';
import { BUILD_ROWS, buildTable, countTable, PEAK_MEMORY, scalingTable } from './speed.js';

const INPUTS = ['Clustered, 2-D', 'Uniform, 2-D'] as const;

function build(): string[] {
  const idle = size(peakMemory('nothing', INPUTS[0], BUILD_ROWS));
  return [
    `${whole(BUILD_ROWS)} points, 4,096 bytes. ${PEAK_MEMORY} With the input alone, it is ${idle}.`,
    buildTable('compact', 'kdbush', INPUTS),
  ];
}

function scaling(): string[] {
  return [
    'Build time for 4,096 bytes, with the ratio to a tenth of the rows.',
    scalingTable('compact', INPUTS),
  ];
}

function countEach(estimator: CompactEstimator, queries: readonly Box[]): number {
  let total = 0;
  for (let i = 0; i < queries.length; i++) total += estimator.count(queries[i]);
  return total;
}

function count(): string[] {
  const columns = cities();
  const queries = focusedWorkload(columns);
  const bytes = BUILDERS.compact(columns).toBytes();
  const histogram = loadCompact(bytes);
  const flat = Float64Array.from(
    queries.flatMap(({ min, max }) => [min[0], min[1], max[0], max[1]]),
  );
  const counts = new Float64Array(queries.length);
  const tasks = {
    'Compact `count`': () => countEach(histogram, queries),
    'Compact `countAll`': () => histogram.countAll(flat, counts)[0],
  };
  const calls = countTable(tasks, columns, queries, () => loadCompact(bytes));
  const [load, all] = medianTimes([() => loadCompact(bytes), tasks['Compact `count`']]);
  return [
    `${whole(queries.length)} focused queries on the cities, 4,096 bytes.`,
    calls,
    `Loading takes ${duration(load)}, as long as ${whole((load / all) * queries.length)} calls of \`count\`.`,
  ];
}

/** Each benchmark returns its paragraphs of Markdown. */
export const compact = {
  'compact/build': build,
  'compact/scaling': scaling,
  'compact/count': count,
  'compact/accuracy': errorByBytes,
  'compact/steering': steering,
};
