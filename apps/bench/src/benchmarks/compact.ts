import { buildCompact, loadCompact } from '@rangecast/compact';
import { focusedWorkload } from '@rangecast/evaluation';
import { cities } from '../data/real.js';
import { duration, whole } from '../format.js';
import { medianTimes } from '../measure/time.js';
import { errorByBytes, steering } from './compact-accuracy.js';
import { buildBenchmarks, countEach, countTable } from './speed.js';

function count(): string[] {
  const columns = cities();
  const queries = focusedWorkload(columns);
  const bytes = buildCompact(columns).toBytes();
  const histogram = loadCompact(bytes);
  const flat = Float64Array.from(
    queries.flatMap(({ min, max }) => [min[0], min[1], max[0], max[1]]),
  );
  const counts = new Float64Array(queries.length);
  const calls = countTable({ 'Compact `count`': histogram }, columns, queries, {
    'Compact `countAll`': () => histogram.countAll(flat, counts)[0],
  });
  const [load, all] = medianTimes([() => loadCompact(bytes), () => countEach(histogram, queries)]);
  return [
    `${whole(queries.length)} focused queries on the cities, 4,096 bytes.`,
    calls,
    `Loading takes ${duration(load)}, as long as ${whole((load / all) * queries.length)} calls of \`count\`.`,
  ];
}

export const compact = {
  ...buildBenchmarks('compact', 'kdbush', {
    inputs: ['Clustered, 2-D', 'Uniform, 2-D'],
    setUp: '4,096 bytes.',
  }),
  'compact/count': count,
  'compact/accuracy': errorByBytes,
  'compact/steering': steering,
};
