// A few values off a column's lattice, such as a computed price among cents.
import { buildCompact } from '@rangecast/compact';
import { buildHotspot } from '@rangecast/hotspot';
import { buildSpline } from '@rangecast/spline';
import { describe, expect, test } from 'vitest';
import { load } from '../src/index.js';

const STRAYS = [-0.1 - 0.2, 19.99 * 1.2, 23.988, 23.991, 70.5];
/** 50 prices from 0.99 to 49.99, with 40 rows each. */
const prices = [...Array.from({ length: 2000 }, (_, i) => ((i % 50) * 100 + 99) / 100), ...STRAYS];
const stock = prices.map((_, i) => (i * 7) % 13);

const between = (low, high) => prices.filter((price) => low <= price && price <= high);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const limits = [-Infinity, -1, 0.99, 22.99, 23.5, 23.99, 24.99, 49.99, 60, Infinity, ...STRAYS];
const ranges = limits.flatMap((low) =>
  limits.filter((high) => low <= high).map((high) => [low, high]),
);

describe.each([
  ['compact', () => buildCompact([prices, stock], { bytes: 1024 })],
  ['hotspot', () => buildHotspot([prices, stock], { bytes: 1024 })],
  ['spline', () => buildSpline(prices, { bytes: 512 })],
])('%s', (_, build) => {
  const histogram = load(build().toBytes());
  const box = (low, high) => ({
    min: [low, -Infinity].slice(0, histogram.dimensions),
    max: [high, Infinity].slice(0, histogram.dimensions),
  });

  test('keeps the lattice', () => {
    expect(histogram.count(box(9.99, 9.99))).toBeGreaterThan(25);
    expect(histogram.count(box(9.99, 9.99))).toBeLessThan(55);
    expect(histogram.bounds(box(10, 10.98))).toEqual({ low: 0, high: 0 });
  });

  test('holds every count in its bounds, and spans the strays', () => {
    for (const [low, high] of ranges) {
      const bounds = histogram.bounds(box(low, high));
      expect(bounds.low).toBeLessThanOrEqual(between(low, high).length);
      expect(bounds.high).toBeGreaterThanOrEqual(between(low, high).length);
    }
    const ends = histogram.buckets().flatMap(({ min, max }) => [min[0], max[0]]);
    expect([Math.min(...ends), Math.max(...ends)]).toEqual([STRAYS[0], 70.5]);
  });
});

test('a spline sums the strays, and the values after them', () => {
  const spline = buildSpline(prices, { buckets: 60 });
  for (const [low, high] of ranges) {
    expect(spline.sum({ min: [low], max: [high] })).toBeCloseTo(sum(between(low, high)), 6);
  }
});
