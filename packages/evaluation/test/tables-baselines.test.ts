import { describe, expect, test } from 'vitest';
import {
  accuracyOf,
  buildTableBaseline,
  conjunctiveWorkload,
  panelWorkload,
} from '../src/index.js';
import { awkwardRows, plainCount } from './tables.js';

const rows = awkwardRows(3000);
const filters = [conjunctiveWorkload, panelWorkload].flatMap((draw) => draw(rows, { size: 200 }));
const range = (length, cell) => Array.from({ length }, (_, i) => cell(i));

describe.each(['independent', 'sample'])('%s', (name) => {
  test.each([300, 1024, 8192])('fills %i bytes, and counts from 0 to the rows', (bytes) => {
    const baseline = buildTableBaseline(name, rows, { bytes });
    expect(baseline.toBytes().length).toBeLessThanOrEqual(bytes);
    expect(baseline.toBytes().length).toBeGreaterThan(0.9 * bytes);
    const counts = filters.map((where) => baseline.count(where));
    expect(counts.filter((count) => !(count >= 0 && count <= rows.length))).toEqual([]);
    expect([baseline.count({}), baseline.count({ OR: [] })]).toEqual([rows.length, 0]);
    expect(baseline.bounds({})).toBeUndefined();
  });

  test('says what budget would do', () => {
    let least;
    try {
      buildTableBaseline(name, rows, { bytes: 5 });
    } catch (error) {
      least = Number(/ask for at least (\d+)/.exec(error.message)[1]);
    }
    expect(buildTableBaseline(name, rows, { bytes: least }).toBytes().length).toBe(least);
  });

  test('takes no rows, and one', () => {
    expect(buildTableBaseline(name, { a: [] }).count({ a: null })).toBe(0);
    expect(buildTableBaseline(name, { a: [2.5] }).count({ a: 2.5 })).toBe(1);
  });
});

test('an unknown baseline is refused', () => {
  expect(() => buildTableBaseline('toString', rows)).toThrow('one of independent, sample');
});

describe('independent', () => {
  test('is exact on any one column, given room', () => {
    const few = rows.slice(0, 300);
    const baseline = buildTableBaseline('independent', few, { bytes: 65_536 });
    const singles = Object.keys(few[0]).flatMap((name) =>
      panelWorkload(few, { columns: [name], size: 60 }),
    );
    for (const where of [...singles, { OR: { startsWith: 'a' } }]) {
      expect(baseline.count(where)).toBeCloseTo(plainCount(few, where), 6);
    }
  });

  test('is exact on columns that are independent, even where branches share them', () => {
    const grid = range(1000, (i) => ({
      a: i % 10,
      b: `v${Math.floor(i / 10) % 10}`,
      c: i < 300 ? null : i < 500,
    }));
    const baseline = buildTableBaseline('independent', grid);
    const parts = panelWorkload(grid, { size: 200 });
    for (const where of parts.map((part, i) => ({ OR: [part, parts.at(i - 1)] }))) {
      expect(baseline.count(where)).toBeCloseTo(plainCount(grid, where), 6);
    }
  });

  test('keeps a common value, and spreads the rest over their buckets', () => {
    const cell = (i) => (i < 5000 ? 777 : i - 5000);
    const table = { n: range(15_000, cell), s: range(15_000, (i) => `k${1e4 + cell(i)}`) };
    const { count } = buildTableBaseline('independent', table, { bytes: 400 });
    expect(count({ n: 777 })).toBeCloseTo(5001);
    expect(count({ s: { not: 'k10777' } })).toBeCloseTo(9999);
    expect(count({ n: { in: [5, 4321] } })).toBeCloseTo(2);
    expect(count({ s: 'k14321' })).toBeCloseTo(1);
    expect(count({ n: { gt: 2000.5, lt: 2011 } })).toBeCloseTo(10);
    expect(count({ n: { gt: 9999 } })).toBe(0);
    expect(count({ s: { gte: 'k15000' } }) / 5000).toBeCloseTo(1, 1);
  });
});

describe('sample', () => {
  test('is exact when the whole table fits', () => {
    const few = rows.slice(0, 300);
    const baseline = buildTableBaseline('sample', few);
    expect(filters.map(baseline.count)).toEqual(filters.map((where) => plainCount(few, where)));
  });

  test('packs a row of two booleans into two bits, and has no bias', () => {
    const table = { a: range(20_000, (i) => i < 5000), b: range(20_000, (i) => i % 2 === 0) };
    const counts = range(20, (seed) =>
      buildTableBaseline('sample', table, { bytes: 1024, seed }).count({ a: true }),
    );
    // 4,000 rows drawn from 20,000 have a standard error of 122, and their mean of 20 one of 27.
    expect(
      accuracyOf(
        counts,
        counts.map(() => 5000),
      ).absoluteError,
    ).toBeLessThan(150);
    expect(Math.abs(counts.reduce((a, b) => a + b) / 20 - 5000)).toBeLessThan(80);
    expect(new Set(counts).size).toBeGreaterThan(10);
  });

  test('falls back on independence when it finds nothing', () => {
    const table = { a: range(10_000, (i) => i % 2), b: range(10_000, (i) => i % 2) };
    const count = buildTableBaseline('sample', table, { bytes: 64 }).count({ a: 0, b: 1 });
    expect(count).toBeGreaterThan(10_000 / (4 * 64) / 2);
    expect(count).toBeLessThan(10_000 / (3 * 64) / 2);
  });
});
