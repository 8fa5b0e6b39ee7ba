import { buildCompact, loadCompact } from '@rangecast/compact';
import { focusedWorkload } from '@rangecast/evaluation';
import { nextDown, type Box } from '@rangecast/geometry';
import { cities } from '../data/real.js';
import { duration, figure, table, whole } from '../format.js';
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

const GRID_SIDE = 256;
const VIEWS: Record<string, Box> = {
  'The world': { min: [-180, -90], max: [180, 90] },
  Europe: { min: [-10, 35], max: [30, 60] },
};

/** The box of each cell of a grid, which stops short of the next. */
function cellsOf({ min, max }: Box): Box[] {
  const edge = (d: number, i: number): number => min[d] + ((max[d] - min[d]) * i) / GRID_SIDE;
  return Array.from({ length: GRID_SIDE ** 2 }, (_, cell) => {
    const place = [cell % GRID_SIDE, Math.floor(cell / GRID_SIDE)];
    return {
      min: place.map((i, d) => edge(d, i)),
      max: place.map((i, d) => (i + 1 < GRID_SIDE ? nextDown(edge(d, i + 1)) : max[d])),
    };
  });
}

function grid(): string[] {
  const histogram = buildCompact(cities());
  const size = { columns: GRID_SIDE, rows: GRID_SIDE };
  const results = Object.entries(VIEWS).map(([name, view]) => {
    const cells = cellsOf(view);
    const difference = histogram
      .grid(view, size)
      .reduce((most, count, i) => Math.max(most, Math.abs(count - histogram.count(cells[i]))), 0);
    const times = medianTimes([
      () => histogram.grid(view, size),
      () => countEach(histogram, cells),
    ]);
    return [
      name,
      ...times.map(duration),
      `${figure(times[1] / times[0])}x`,
      difference.toExponential(0),
    ];
  });
  return [
    `A grid of ${GRID_SIDE} by ${GRID_SIDE} cells on the cities, 4,096 bytes.`,
    table(['View', '`grid`', 'A `count` for each cell', 'Speed', 'Greatest difference'], results),
  ];
}

export const compact = {
  ...buildBenchmarks('compact', 'kdbush', {
    inputs: ['Clustered, 2-D', 'Uniform, 2-D'],
    setUp: '4,096 bytes.',
  }),
  'compact/count': count,
  'compact/grid': grid,
  'compact/accuracy': errorByBytes,
  'compact/steering': steering,
};
