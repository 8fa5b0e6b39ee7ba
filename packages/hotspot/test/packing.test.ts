import { contains, intersects } from '@rangecast/geometry';
import { describe, expect, test } from 'vitest';
import { buildHotspot, loadHotspot } from '../src/index.js';
import { bells, inside, samples, toColumns } from './samples.js';

const plane = samples['bells in 2-D'];
const everyNth = (n, change) => plane.map((point, row) => (row % n === 0 ? change(point) : point));

const awkward = {
  ...samples,
  'a heavy value': everyNth(5, ([, y]) => [Math.PI / 10, y]),
  'far outliers': everyNth(100, ([x, y]) => [x < 0.5 ? -1e300 : 1e9, y]),
  strays: plane.map(([x, y], row) => [row % 500 === 0 ? x : Math.round(x * 100) / 100, y]),
  'values near ±1e308': plane.map((point) =>
    point.map((it) => Math.sin(9 * it) * Number.MAX_VALUE),
  ),
  subnormals: plane.map((point) => point.map((it) => Math.round(it * 99) * Number.MIN_VALUE)),
  'whole numbers past 2^53': plane.map((point) => point.map((it) => 2 ** 53 + Math.round(it * 99))),
};

describe.each([{ bytes: 150 }, { bytes: 700 }, { bytes: 400, forest: false, minDensity: 2 }])(
  'with %j',
  (options) => {
    test.each(Object.keys(awkward))('%s get nested, disjoint buckets with exact counts', (name) => {
      const points = awkward[name].slice(0, 600);
      const bytes = buildHotspot(toColumns(points), options).toBytes();
      expect(bytes.length).toBeLessThanOrEqual(options.bytes);
      const buckets = loadHotspot(bytes).buckets();
      const faulty = buckets.filter((bucket, i) => {
        const next = buckets.findIndex((other, j) => j > i && other.depth <= bucket.depth);
        const subtree = buckets.slice(i, next < 0 ? undefined : next);
        return (
          subtree.reduce((sum, { count }) => sum + count, 0) !== inside(points, bucket).length ||
          !subtree.every((other) => contains(bucket, other)) ||
          buckets.slice(i + subtree.length).some((other) => intersects(bucket, other))
        );
      });
      expect(faulty).toEqual([]);
    });
  },
);

test('the bytes are nearly all used, by ten times the plain buckets that would fit', () => {
  const columns = toColumns(bells(5, 5000, 2));
  const packed = buildHotspot(columns, { bytes: 1024 });
  expect(packed.toBytes().length).toBeGreaterThan(0.97 * 1024);
  const plain = buildHotspot(columns, { buckets: packed.buckets().length });
  expect(plain.toBytes().length).toBeGreaterThan(10 * 1024);
  expect([packed, plain].map((histogram) => histogram.toBytes()[4])).toEqual([2, 1]);
});

test.each([
  ['a heavy value', Math.PI / 10, 300],
  [
    'far outliers',
    -1e300,
    inside(awkward['far outliers'], { min: [-1e300, -9], max: [-1e300, 9] }).length,
  ],
])('a query for %s is exact', (name, value, rows) => {
  const histogram = buildHotspot(toColumns(awkward[name]), { bytes: 1024 });
  const box = { min: [value, -Infinity], max: [value, Infinity] };
  expect(rows).toBeGreaterThan(0);
  expect(histogram.bounds(box)).toEqual({ low: rows, high: rows });
});

test('spare bytes narrow the buckets, until each point has its own exactly', () => {
  const columns = toColumns(plane.slice(0, 100));
  const widest = (bytes) => {
    const leaves = buildHotspot(columns, { bytes })
      .buckets()
      .filter(({ count }) => count > 0);
    return Math.max(...leaves.map(({ min, max }) => max[0] - min[0]));
  };
  expect(widest(1500)).toBeLessThan(widest(300) / 100);
  expect(widest(4096)).toBe(0);
});

test('progress rises to 1 over all the tries', () => {
  const seen = [];
  buildHotspot(toColumns(plane), { bytes: 500, onProgress: (done) => seen.push(done) });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen.at(-1)).toBe(1);
});
