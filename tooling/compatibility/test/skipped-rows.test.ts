// A filter counts the rows that a histogram skipped, whatever its kind.
import { buildCompact } from '@rangecast/compact';
import { combine } from '@rangecast/core';
import { parseWhere, withFilters } from '@rangecast/filter';
import { buildHotspot } from '@rangecast/hotspot';
import { load } from '@rangecast/methods';
import { buildSpline } from '@rangecast/spline';
import { describe, expect, test } from 'vitest';

const names = ['price', 'rating'];

function halves(columns, options) {
  const half = (odd) => columns.map((values) => values.filter((_, row) => row % 2 === odd));
  return combine([buildCompact(half(0), options), buildHotspot(half(1), options)]);
}

function answer(histogram, sql) {
  const saved = load(histogram.toBytes());
  const where = parseWhere(sql, { columns: saved.columns });
  return { count: withFilters(saved).count(where), ...withFilters(saved).bounds(where) };
}

const exactly = (count) => ({ count, low: count, high: count });

describe.for([buildCompact, buildHotspot, halves].map((build) => [build.name, build]))(
  '%s',
  ([, build]) => {
    test.for([
      ['price > 15', 2],
      ['price > 15 and rating > 1', 1],
      ['rating is null', 1],
      ['price is null or rating is null', 2],
      ['rating < 3', 2],
      ['price < 99', 2],
    ])('%s', ([sql, count]) => {
      const histogram = build(
        [
          [10, 20, null, Infinity],
          [4, null, 1, 2],
        ],
        { names },
      );
      expect(answer(histogram, sql)).toEqual(exactly(count));
    });

    test('dear products that lack a rating are counted as dear', () => {
      const price = Array.from({ length: 20_000 }, (_, row) => ((row * 7919) % 10_000) / 100);
      const rating = price.map((value, row) => (row % 100 < value ? null : row % 5));
      const { count, low, high } = answer(
        build([price, rating], { names, bytes: 4096 }),
        'price >= 80',
      );
      expect(Math.abs(count - 4000)).toBeLessThan(80);
      expect([low <= 4000, high >= 4000, high - low < 2500]).toEqual([true, true, true]);
    });

    test('a rounded column is saved as one', () => {
      const histogram = build(
        [
          [0.1, 0.1],
          [1, 1],
        ],
        { names, rounded: [true, false] },
      );
      expect(answer(histogram, 'price = 0.1')).toEqual({ count: 2, low: 0, high: 2 });
      expect(answer(histogram, 'rating = 1')).toEqual(exactly(2));
    });
  },
);

test('an infinite date is later than any other, and is not empty', () => {
  const days = [new Date('2024-01-01'), new Date('2025-01-01'), Infinity, -Infinity, null];
  const histogram = buildSpline(days, { names: ['day'] });
  expect(answer(histogram, "day > '2024-06-01'")).toEqual(exactly(2));
  expect(answer(histogram, 'day is null')).toEqual(exactly(1));
  expect(histogram.count({ min: [-Infinity], max: [Infinity] })).toBe(2);
});

test('a literal with more digits than a double widens the bounds', () => {
  const numbers = buildSpline([4, 5, 6], { names: ['n'] });
  expect(answer(numbers, 'n < 5.0000000000000000001')).toMatchObject({ low: 1, high: 2 });
  expect(answer(numbers, 'n < 5.0000000000000000000')).toEqual(exactly(1));
  const times = buildSpline([new Date('2024-01-01T12:00Z')], { names: ['at'] });
  expect(answer(times, "at < '2024-01-01 12:00:00.000000001'")).toMatchObject({ low: 0, high: 1 });
  expect(answer(times, "at < '2024-01-01 12:00:00.000001'")).toEqual(exactly(1));
});

test('every budget that a histogram takes is kept, and has bounds that hold', () => {
  const price = Array.from({ length: 600 }, (_, row) => Math.sqrt(row));
  const rating = price.map((_, row) => (row % 3 === 0 ? null : row % 7));
  for (let bytes = 70; bytes < 500; bytes += 13) {
    const histogram = buildCompact([price, rating], { names, bytes });
    const { low, high } = answer(histogram, 'price < 10');
    expect([histogram.toBytes().length <= bytes, low <= 100, high >= 100]).not.toContain(false);
  }
});

test('skipped buckets that do not fit the table are refused', () => {
  const bucket = { rows: 1, emptyRows: [0], min: [Infinity], max: [Infinity] };
  const build = (skippedBuckets) => buildSpline([1, NaN], { names: ['x'], skippedBuckets });
  expect(answer(build([bucket]), 'x > 5')).toEqual(exactly(1));
  for (const bad of [
    bucket,
    [null],
    [bucket, bucket],
    [{ ...bucket, max: [0] }],
    [{ ...bucket, min: [] }],
  ]) {
    expect(() => build(bad)).toThrow(/^skippedBuckets is/);
  }
});
