import { describe, expect, test } from 'vitest';
import { buildCompact } from '../src/index.js';
import { loadCompact } from '../src/load.js';
import {
  boxesNearRows,
  clusters,
  randomFrom,
  refusal,
  relativeError,
  scan,
  sum,
  tableOf,
} from './tables.js';

describe.each([
  [2, 40_000, 1024],
  [3, 5000, 4096],
  [16, 3000, 256],
  [16, 3000, 2048],
])('%i columns of %i rows in %i bytes', (dimensions, rows, bytes) => {
  const random = randomFrom(dimensions);
  const columns = clusters(random, dimensions, rows);
  const histogram = buildCompact(columns, { bytes });
  const leaves = histogram.buckets();
  const boxes = boxesNearRows(random, columns, 60);

  test('the budget is spent', () => {
    expect(histogram.toBytes().length).toBeLessThanOrEqual(bytes);
    expect(histogram.toBytes().length).toBeGreaterThan(0.97 * bytes);
  });

  test('each leaf holds exactly its count', () => {
    expect(leaves.map(({ count }) => count)).toEqual(leaves.map((leaf) => scan(columns, leaf)));
    expect(sum(leaves.map(({ count }) => count))).toBe(rows);
  });

  test('the bounds are the leaves that a box covers, and those that it meets', () => {
    for (const { min, max } of boxes) {
      const rowsWhere = (holds) =>
        sum(leaves.filter((leaf) => min.every((_, d) => holds(leaf, d))).map((leaf) => leaf.count));
      expect(histogram.bounds({ min, max })).toEqual({
        low: rowsWhere((leaf, d) => min[d] <= leaf.min[d] && leaf.max[d] <= max[d]),
        high: rowsWhere((leaf, d) => min[d] <= leaf.max[d] && leaf.min[d] <= max[d]),
      });
    }
  });

  test("the small loader's batch answers as count does", () => {
    const flat = Float64Array.from(boxes.flatMap(({ min, max }) => [...min, ...max]));
    const into = new Float64Array(boxes.length);
    expect(loadCompact(histogram.toBytes()).countAll(flat, into)).toBe(into);
    expect([...into]).toEqual(boxes.map((box) => histogram.count(box)));
    expect(histogram.countAll(flat)).toEqual(into);
  });
});

test('a table that fits the budget is kept exactly', () => {
  const random = randomFrom(1);
  const columns = tableOf(200, () => [random(), Math.floor(1000 * random()) / 100]);
  const histogram = buildCompact(columns, { bytes: 2 ** 20 });
  const points = [...columns[0]].map((x, row) => [x, columns[1][row]]);
  expect(points.map((min) => histogram.bounds({ min, max: min }))).toEqual(
    points.map(() => ({ low: 1, high: 1 })),
  );
  expect(histogram.toBytes().length).toBeLessThan(2500);
});

test('a leaf leans as its rows do', () => {
  const xs = Array.from({ length: 64 }, (_, x) => x);
  const weights = xs.map((x) => 2 * x + 1);
  const histogram = buildCompact([xs, xs.map(() => 0)], { weights, bytes: 36 });
  expect(histogram.buckets()).toHaveLength(1);
  expect(histogram.count({ min: [0, 0], max: [19, 0] })).toBeCloseTo(400, 9);
});

test('a column that is independent of the rest keeps its heavy values in every leaf', () => {
  const random = randomFrom(1);
  const heavyValue = () =>
    37 * Math.floor(25 * random()) + (random() < 0.1 ? Math.floor(37 * random()) : 0);
  const columns = tableOf(30_000, () => [heavyValue(), random() ** 2, random() ** 3]);
  const histogram = buildCompact(columns, { bytes: 4096 });
  const boxes = Array.from({ length: 20 }, (_, i) => ({
    min: [37 * i, 0, 0],
    max: [37 * i, 0.3, 0.5],
  }));
  expect(relativeError(histogram, columns, boxes)).toBeLessThan(0.15);
});

test.each([256, 1024])('in %i bytes, a far outlier costs independent columns little', (bytes) => {
  const random = randomFrom(5);
  const columns = tableOf(20_000, () => [random() + random(), random() + random()]);
  const boxes = boxesNearRows(random, columns, 200);
  const [plain, withOutlier] = [columns, columns.map((column) => column.with(7, 1e300))].map(
    (table) => relativeError(buildCompact(table, { bytes }), table, boxes),
  );
  expect(withOutlier).toBeLessThan(1.5 * plain);
});

test('columns that are a few doubles wide are kept exactly', () => {
  const random = randomFrom(6);
  const columns = tableOf(5000, () => [0, 1].map(() => 1 + Math.floor(20 * random()) * 2 ** -52));
  const corner = [columns[0][0], columns[1][0]];
  const box = { min: [1, 1], max: corner };
  expect(buildCompact(columns).count(box)).toBeCloseTo(scan(columns, box), 6);
});

test('more bytes give less error', () => {
  const random = randomFrom(2);
  const columns = clusters(random, 2, 10_000);
  const boxes = boxesNearRows(random, columns, 300);
  const errors = [256, 1024, 4096, 16_384].map((bytes) =>
    relativeError(buildCompact(columns, { bytes }), columns, boxes),
  );
  errors.slice(1).forEach((error, i) => expect(error).toBeLessThan(0.75 * errors[i]));
});

test('a sample of queries cuts the error of others like them', () => {
  const random = randomFrom(3);
  const columns = clusters(random, 2, 20_000);
  const [queries, others] = [0, 1].map(() => boxesNearRows(random, columns, 400, ([x]) => x < 0.2));
  const [plain, steered] = [{}, { queries }].map((options) =>
    relativeError(buildCompact(columns, { bytes: 512, ...options }), columns, others),
  );
  expect(steered).toBeLessThan(0.85 * plain);
});

test('open, empty and far-off sample queries do no harm', () => {
  const columns = clusters(randomFrom(4), 2, 2000);
  const queries = [
    { min: [-Infinity, -Infinity], max: [Infinity, Infinity] },
    { min: [1, 1], max: [0, 0] },
    { min: [1e300, 0], max: [Infinity, 1] },
  ];
  const bytesWith = (options) => buildCompact(columns, { bytes: 1024, ...options }).toBytes();
  expect(bytesWith({ queries })).toEqual(bytesWith({}));
});

test.each([
  [{ bytes: 2 ** 22 + 1 }, 'LIMIT_EXCEEDED'],
  [{ buckets: 100 }, 'INVALID_OPTION'],
  [{ queries: 'all' }, 'INVALID_OPTION'],
  [{ queries: [{ min: [0], max: [1] }] }, 'DIMENSION_MISMATCH'],
  [{ queries: [{ min: [0, NaN], max: [1, 1] }] }, 'INVALID_QUERY'],
])('%j is refused', (options, code) => {
  expect(() => buildCompact([[1], [2]], options)).toThrow(refusal(code));
});

test('a batch that is not whole boxes, or has a NaN, is refused', () => {
  const histogram = buildCompact([[1], [2]]);
  expect(() => histogram.countAll([0, 0, 1, 1, 0])).toThrow(refusal('INVALID_OPTION'));
  expect(() => histogram.countAll([0, 0, 1, 1], new Float64Array(2))).toThrow(
    refusal('INVALID_OPTION'),
  );
  expect(() => histogram.countAll([0, NaN, 1, 1])).toThrow(refusal('INVALID_QUERY'));
});
