import { SEED, seeded, times } from '@rangecast/contract';
import { describe, expect, test } from 'vitest';
import { buildTable, describeTable, loadTable, mergeTables } from '../src/index.js';
import { answer, exactly, orders, slice, toObjects } from './tables.js';

const refusal = (code, message) => expect.objectContaining({ code, message });

describe(`CONTRACT_SEED=${SEED}`, () => {
  const table = orders(4000);
  const summary = buildTable(table, { bytes: 3000 });
  const others = orders(4000, SEED + 1);
  const doubled = loadTable(summary.toBytes()).insert(others);

  test('an update keeps to the budget, which is saved, and leaves the old summary as it was', () => {
    const before = summary.toBytes();
    expect([doubled.rows, doubled.budget]).toEqual([8000, 3000]);
    expect(doubled.toBytes().length).toBeLessThanOrEqual(3000);
    expect(doubled.toBytes().length).toBeGreaterThan(2700);
    expect(summary.insert(slice(table, 0, 9), { bytes: 1500 }).budget).toBe(1500);
    expect(summary.toBytes()).toEqual(before);
  });

  test('the same update gives the same bytes', () => {
    const rows = slice(table, 0, 500);
    expect(summary.insert(toObjects(rows)).toBytes()).toEqual(summary.insert(rows).toBytes());
  });

  test('new values, later dates and what goes with them are learnt', () => {
    const day = new Date('2030-01-01');
    const rows = toObjects(orders(200, SEED + 1)).map((row) => ({ ...row, day, region: 'polar' }));
    const later = summary.insert(rows);
    expect(answer(later, { region: 'polar' })).toEqual(exactly(200));
    expect(later.count({ day: { gt: new Date('2029-12-01') } })).toBeCloseTo(200, -1);
    expect(later.count({ region: 'polar', day: { gt: new Date('2029-12-01') } })).toBeGreaterThan(
      150,
    );
  });

  test('a value that is common in the new rows is listed, even among ids', () => {
    const rows = toObjects(orders(100, SEED + 1)).map((row) => ({ ...row, buyer: 'bot' }));
    expect(summary.insert(rows).count({ buyer: 'bot' })).toBe(100);
  });

  test('rows like the old ones are little drift, and unlike or deleted ones call for a rebuild', () => {
    expect([summary.drift, summary.needsRebuild]).toEqual([0, false]);
    expect(doubled.drift).toBeLessThan(0.05);
    const moved = summary.insert({ ...others, price: others.price.map(() => 1e4) });
    expect(moved.drift).toBeGreaterThan(0.3);
    expect(loadTable(moved.toBytes()).needsRebuild).toBe(true);
    expect(summary.delete(slice(table, 0, 800)).drift).toBe(0.25);
  });

  test('the distinct values of parts that overlap are not counted twice', () => {
    const random = seeded();
    const part = (first) =>
      buildTable(
        { user: times(6000, () => `u${first + Math.floor(5000 * random())}`) },
        { bytes: 600 },
      );
    const distinct = (parts) => describeTable(mergeTables(parts)).columns[0].distinct;
    const [a, b, c, d] = [0, 0, 0, 0].map(part);
    expect(distinct([a, b, c, d]) / 4960).toSatisfy((ratio) => ratio > 0.7 && ratio < 1.4);
    expect(distinct([a, part(1e4), part(2e4)]) / 10_480).toSatisfy(
      (ratio) => ratio > 0.7 && ratio < 1.4,
    );
  });

  test('deleting every row leaves an empty table, which takes rows again', () => {
    const updated = buildTable(slice(table, 0, 2000), { bytes: 2000 }).insert(slice(table, 2000));
    for (const full of [summary, updated]) {
      const empty = full.delete(table);
      expect(answer(empty, { items: { gte: 0 } })).toEqual(exactly(0));
      expect(answer(empty.insert(slice(table, 0, 5)), { items: { gte: 0 } })).toEqual(exactly(5));
    }
  });

  test('no rows change nothing', () => {
    const where = { region: 'north', items: { lt: 3 } };
    expect(answer(summary.insert([]), where)).toEqual(answer(summary, where));
    expect(answer(summary.delete([]), where)).toEqual(answer(summary, where));
  });
});

describe('columns', () => {
  const part = (columns) => buildTable(columns);

  test('whole numbers go with fractions, dates with times, and an empty column with anything', () => {
    const [midnight, noon] = [new Date('2024-01-01'), new Date('2024-01-01T12:00Z')];
    const first = { n: [1, 2], at: [midnight, null], note: [null, null], size: [3, 4] };
    const second = { size: [null], note: [7], at: [noon], n: [1.5] };
    for (const both of [mergeTables([part(first), part(second)]), part(first).insert(second)]) {
      expect(both.columns.map(({ kind }) => kind)).toEqual([
        'number',
        'timestamp',
        'integer',
        'integer',
      ]);
      expect(answer(both, { n: { gt: 1, lt: 2 }, at: noon, note: 7, size: null })).toEqual(
        exactly(1),
      );
      expect(answer(both, { note: null, size: { gte: 3 } })).toEqual(exactly(2));
    }
  });

  test('new rows are read as the build was told to read them, and other columns are ignored', () => {
    const built = buildTable({ zip: [501], day: [0] }, { kinds: { zip: 'text', day: 'date' } });
    const later = built.insert([{ zip: 502, day: 86_400_000, extra: {} }]);
    expect(later.columns).toEqual(built.columns);
    expect(later.count({ zip: '502', day: new Date('1970-01-02') })).toBe(1);
  });

  test('columns that differ are named', () => {
    expect(() => mergeTables([part({ a: [1], b: [1] }), part({ a: [1], c: [1], d: [1] })])).toThrow(
      refusal(
        'INVALID_COLUMNS',
        expect.stringMatching(/only part 1 has "b", and only part 2 has "c", "d"/),
      ),
    );
    expect(() => mergeTables([part({ a: [1] }), part({ a: ['x'] })])).toThrow(
      /"a" has the kind integer in part 1, but text in part 2/,
    );
    expect(() => part({ a: [1] }).insert({ a: ['x'] })).toThrow(
      /integer in the summary, but text in the new rows/,
    );
    expect(() => part({ a: [1], b: [2] }).insert([{ a: 1 }])).toThrow(/no column "b"/);
  });

  test('what is not a list of summaries is refused', () => {
    expect(() => mergeTables([])).toThrow(/one or more table summaries/);
    expect(() => mergeTables([part({ a: [1] }), new Uint8Array(3)])).toThrow(/Part 2/);
    expect(() => mergeTables([part({ a: [1] })], { bytes: 9 })).toThrow(/ask for at least/);
  });
});

describe('deleting rows that were never there', () => {
  const shop = buildTable({ colour: ['red', 'blue', 'red'], price: [1, 2, 3] });
  const row = (colour, price) => ({ colour, price });

  test.each([
    ['an unknown text', [row('green', 1)], /index 0 .* column "colour"/],
    ['an unknown number', [row('red', 1.5)], /index 0 .* column "price"/],
    ['an empty cell', [row('red', 1), row(null, 2)], /index 1 .* column "colour"/],
    ['values that never went together', [row('blue', 3)], /no row with all its values/],
    ['a row twice', [row('red', 1), row('red', 1)], /index 1/],
    ['too many rows', times(4, () => row('red', 1)), /4 rows to delete, but the summary has 3/],
  ])('%s is an error', (_, rows, message) => {
    expect(() => shop.delete(rows)).toThrow(
      refusal('INVALID_VALUE', expect.stringMatching(message)),
    );
  });

  test('where it cannot tell, no count is negative', () => {
    const merged = mergeTables(
      [1, 2].map((seed) => buildTable(orders(2000, seed), { bytes: 1200 })),
    );
    const left = merged.delete(orders(100, 3));
    expect(left.rows).toBe(3900);
    for (const { name } of left.columns)
      for (const { count, low } of left.groupBy(name))
        expect(Math.min(count, low)).toBeGreaterThanOrEqual(0);
  });
});
