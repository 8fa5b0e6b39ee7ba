// Values that a double does not hold, or that a careless cast misses. A filter's bounds must hold.
import { buildCompact } from '@rangecast/compact';
import { parseWhere, withFilters } from '@rangecast/filter';
import { buildSpline } from '@rangecast/spline';
import { expect } from 'vitest';
import { everything, withTable } from './server-checks.js';

/** A histogram of a table's columns that takes filters, and what the reduction said of them. */
export const summarise = (url, table, columns) =>
  withTable(url, { table, columns }, async (opened) => {
    const { columns: points, ...options } = await opened.reduce();
    const histogram = withFilters(
      points.length > 1 ? buildCompact(points, options) : buildSpline(points[0], options),
    );
    const [values] = await opened.select(everything(columns.length));
    return {
      ...options,
      values: [...values.sort()],
      bounds: (text) => histogram.bounds(parseWhere(text)),
    };
  });

/**
 * The column `x` holds these cells, which are in order, and nulls. Each is compared with each. The
 * truth is from their order alone. If the column is not rounded, the bounds must be exact.
 */
export async function expectComparisons(url, table, cells, isRounded) {
  const { rounded, bounds } = await summarise(url, table, ['x']);
  expect(rounded).toEqual(isRounded ? [true] : undefined);
  cells.forEach((cell, i) => {
    if (/infinity/i.test(cell)) return;
    const literal = /^-?[\d.]+(e-?\d+)?$/.test(cell) ? cell : `'${cell}'`;
    const truths = {
      '<': i,
      '<=': i + 1,
      '=': 1,
      '>=': cells.length - i,
      '>': cells.length - i - 1,
    };
    for (const [operator, truth] of Object.entries(truths)) {
      const filter = `x ${operator} ${literal}`;
      const { low, high } = bounds(filter);
      if (!isRounded) expect([low, high], filter).toEqual([truth, truth]);
      expect(low <= truth && truth <= high, `${filter}: ${low} to ${high}`).toBe(true);
    }
  });
}

/** Decimals of up to `digits` digits, with the point in any of `places` places. */
export const decimals = (digits, places) =>
  Array.from({ length: 600 }, (_, i) => {
    const all = String(7n ** BigInt(60 + i)).slice(0, 1 + (i % digits));
    const scale = Math.max(i % places, all.length - 18);
    const padded = all.padStart(scale + 1, '0');
    const point = padded.length - scale;
    return `${i % 3 ? '' : '-'}${padded.slice(0, point)}.${padded.slice(point) || '0'}`;
  });

export const nearestTo = (cells) => [...Float64Array.from(cells, Number).sort()];

export const IDS = ['1800000000000000001', '1800000000000000002', '1800000000000000003'];
export const PRICES = ['0.07', '4.81', '4.82', '19.99', '1234567.891'];
export const RATINGS = ['-0.1', '4.1', '4.2', '4.3', '1234.567'];
export const LONG_PRICES = ['4.809999999999999999', '4.81', '4.810000000000000001'];
export const MICROSECONDS = [
  '1969-12-31 23:59:59.999999',
  '2024-01-01 00:00:00',
  '2024-01-01 00:00:00.000001',
  '2024-01-01 00:00:00.000999',
  '2100-06-01 12:00:00.123457',
  '2100-06-01 12:00:00.123458',
];
export const FAR_MICROSECONDS = ['2290-01-01 00:00:00.000001', '2290-01-01 00:00:00.000002'];

/** The table `cased (a, "A", rating)` has the rows (1, 100, 4), (2, 200, null) and (3, 300, 5). */
export async function expectCasedTable(url) {
  const { names, bounds } = await summarise(url, 'cased', ['A', 'rating']);
  expect(names).toEqual(['A', 'rating']);
  expect(bounds('A > 150')).toEqual({ low: 2, high: 2 });
  expect(bounds('A > 150 and rating > 0')).toEqual({ low: 1, high: 1 });
  expect(bounds('rating is null')).toEqual({ low: 1, high: 1 });
}
