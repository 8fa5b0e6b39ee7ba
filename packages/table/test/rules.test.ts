// The contract's rules, with filters in place of boxes.
import { SEED } from '@rangecast/contract';
import { readTableColumns } from '@rangecast/core/internal';
import { describe, expect, test } from 'vitest';
import { buildTable, loadTable } from '../src/index.js';
import { answer, exactly, filtersOn, orders, toObjects } from './tables.js';

const ROWS = 4000;
const ROUNDING = 1e-6;
const table = orders(ROWS);

/** An equality on a value that is not listed counts as an average value, which ranges do not. */
const UNLISTED = ['paid', 'product', 'buyer', 'account'];

const columns = readTableColumns(table, {});
function pairsOn(chosen) {
  const filters = filtersOn(table, chosen, 200);
  return filters
    .slice(1)
    .map((b, i) => [filters[i].object, b.object, `${filters[i].sql}; ${b.sql}`]);
}
const pairs = pairsOn(columns);
const listedPairs = pairsOn(columns.filter(({ name }) => !UNLISTED.includes(name)));

describe.each([1024, 8192])(`CONTRACT_SEED=${SEED}, in %i bytes`, (bytes) => {
  const summary = buildTable(table, { bytes });
  // Several rules ask about the same filters.
  const counts = new Map();
  const count = (where) => counts.get(where) ?? counts.set(where, summary.count(where)).get(where);
  const expectSame = (a, b, sql) => expect(Math.abs(a - b), sql).toBeLessThan(ROUNDING);
  // Prisma ignores a branch that has no condition, so each gets one that every row meets.
  const whole = (where) => ({ AND: [where, { OR: [{ items: null }, { items: { not: null } }] }] });

  test('no filter passes every row, and an impossible one none', () => {
    expect(answer(summary, undefined)).toEqual(exactly(ROWS));
    expect(answer(summary, {})).toEqual(exactly(ROWS));
    expect(answer(summary, { OR: [] })).toEqual(exactly(0));
    expect(answer(summary, { price: { gt: 5, lt: 5 } })).toEqual(exactly(0));
  });

  test('a narrower filter never counts more', () => {
    for (const [a, b, sql] of listedPairs) {
      expect(count({ AND: [a, b] }), sql).toBeLessThanOrEqual(count(a) + ROUNDING);
      expect(count({ OR: [whole(a), b] }), sql).toBeGreaterThanOrEqual(count(a) - ROUNDING);
    }
  });

  test('disjoint parts add up', () => {
    for (const [a, b, sql] of listedPairs) {
      const parts = [{ lt: 123.456 }, { gte: 123.456 }, null].map((price) => ({
        AND: [a, { price }],
      }));
      expectSame(count(parts[0]) + count(parts[1]) + count(parts[2]), count(a), sql);
      const either = count({ OR: [whole(a), whole(b)] });
      expectSame(either + count({ AND: [a, b] }), count(a) + count(b), sql);
    }
  });

  test('an unlisted value and its opposite add up', () => {
    for (const name of UNLISTED) {
      for (const value of table[name].slice(0, 30).filter((cell) => cell !== null)) {
        const parts = [value, { not: value }, null].map((test) => count({ [name]: test }));
        expectSame(parts[0] + parts[1] + parts[2], ROWS, `${name} = ${value}`);
      }
    }
  });

  test('ranges on those columns are monotone, and add up', () => {
    for (const name of UNLISTED) {
      const edges = table[name].slice(0, 30).filter((cell) => cell !== null);
      edges.sort((a, b) => Number(a > b) - Number(a < b));
      const below = edges.map((lt) => count({ [name]: { lt }, bulk: false }));
      const all = count({ [name]: { not: null }, bulk: false });
      edges.forEach((gte, i) => {
        expect(below[i] + ROUNDING, name).toBeGreaterThanOrEqual(below[i - 1] ?? 0);
        expectSame(below[i] + count({ [name]: { gte }, bulk: false }), all, name);
      });
    }
  });

  test('equivalent filters agree', () => {
    for (const [a, , sql] of pairs) expectSame(count({ NOT: { NOT: a } }), count(a), sql);
    for (const [first, second, sql] of listedPairs) {
      const [a, b] = [whole(first), whole(second)];
      expectSame(count({ AND: [a, b] }), count({ AND: [b, a, b] }), sql);
      expectSame(count({ NOT: { OR: [a, b] } }), count({ NOT: [b, a] }), sql);
      expectSame(count({ OR: [a, { AND: [a, b] }] }), count(a), sql);
    }
    expectSame(count({ items: { in: [3, 4, 5] } }), count({ items: { gt: 2.5, lt: 6 } }));
  });

  test('selectivity is the count as a share of the rows', () => {
    for (const [a] of pairs.slice(0, 20)) expect(summary.selectivity(a)).toBe(count(a) / ROWS);
  });

  test('a loaded summary gives the same answers, in any order, and the same bytes', () => {
    const stored = summary.toBytes();
    const loaded = loadTable(stored);
    stored.fill(0);
    const backwards = pairs.toReversed().map(([a]) => answer(loaded, a));
    expect(backwards.reverse()).toEqual(pairs.map(([a]) => answer(summary, a)));
    expect(loaded.columns).toEqual(summary.columns);
    expect(loaded.toBytes()).toEqual(summary.toBytes());
  });

  test('the same table gives the same bytes', () => {
    expect(buildTable(orders(ROWS), { bytes }).toBytes()).toEqual(summary.toBytes());
  });
});

test('a build leaves its input as it was', () => {
  const make = () => ({ ...orders(300), typed: Float64Array.from(orders(300).weight, Number) });
  const named = make();
  const objects = toObjects(named);
  for (const bytes of [1024, 65_536]) {
    buildTable(named, { bytes });
    buildTable(objects, { bytes });
  }
  expect(named).toEqual(make());
  expect(objects).toEqual(toObjects(make()));
});
