// Input that people have, and that breaks other estimators.
import { assertRefused, below, pick, seeded, times } from '@rangecast/contract';
import { describe, expect, test } from 'vitest';
import { buildTable, describeTable, loadTable } from '../src/index.js';
import { answer, exactly, isSound, orders } from './tables.js';

const random = seeded();
const reload = (table, options) => loadTable(buildTable(table, options).toBytes());

describe('text', () => {
  test.each([
    ['words for nothing, and leading zeros', ['NA', '?', 'null', 'NaN', '', '00501', '501']],
    [
      'any script, quotes and reserved names',
      ['東京', 'ΟΔΟΣ', 'שלום', `"o'k"`, '__proto__', 'toString'],
    ],
    [
      'NUL, astral characters and lone surrogates',
      ['\0', 'a\0b', 'a', '😀', '\ud83d', '\ude00', '\uffff'],
    ],
    ['very long strings', ['x'.repeat(100_000), `${'x'.repeat(100_000)}y`]],
  ])('%s are values, and names too', (_, values) => {
    const cells = values.flatMap((value, i) => Array(i + 1).fill(value));
    const summary = reload({ text: [...cells, null] });
    expect(answer(summary, { text: null })).toEqual(exactly(1));
    values.forEach((text, i) => expect(answer(summary, { text })).toEqual(exactly(i + 1)));

    const named = reload([Object.fromEntries(values.map((name, i) => [name, i]))]);
    values.forEach((name, i) => expect(answer(named, { [name]: i })).toEqual(exactly(1)));
  });

  test('is ordered by code point', () => {
    const ordered = ['', 'Z', 'a', 'é', '～', '😀'];
    const summary = reload({ text: ordered });
    expect(ordered.map((lt) => summary.count({ text: { lt } }))).toEqual([0, 1, 2, 3, 4, 5]);
  });
});

describe('a column of ids, addresses or free text', () => {
  const ROWS = 20_000;
  const word = () => below(random, 2 ** 40).toString(36);
  const ids = times(ROWS / 2, () => below(random, 2 ** 40));
  const table = {
    serial: times(ROWS, (row) => row + 1),
    id: [...ids, ...ids],
    email: times(ROWS, () => `${word()}@example.com`),
    note: times(ROWS, () => times(12, word).join(' ')),
    colour: times(ROWS, () => pick(random, ['red', 'blue'])),
  };
  const summary = reload(table, { bytes: 4096 });

  test('takes few bytes', () => {
    const { columns } = describeTable(reload(table, { exclude: ['id'] }));
    for (const { name, bytes } of columns) expect(bytes, name).toBeLessThan(1000);
  });

  test.each([
    ['serial', 1],
    ['id', 2],
    ['email', 1],
    ['note', 1],
  ])('gives an equality on %s about %i', (name, truth) => {
    for (const value of table[name].slice(0, 20)) {
      const result = answer(summary, { [name]: value });
      expect(result.count).toBeCloseTo(truth, 0);
      expect(isSound(result, truth)).toBe(true);
    }
  });

  test('gives a value that it never had a small estimate, or 0 if all values are known', () => {
    const result = answer(summary, { email: 'nobody@example.com' });
    expect(result.count).toBeLessThan(2);
    expect(isSound(result, 0)).toBe(true);
    expect(answer(summary, { colour: 'green' })).toEqual(exactly(0));
    expect(answer(summary, { serial: -1 })).toEqual(exactly(0));
  });
});

test.each([0, 1, 5000])('constant and empty columns of %i rows are exact', (rows) => {
  const cells = { n: 0.1, text: 'a', day: new Date(0), flag: false, none: null };
  const table = Object.entries(cells).map(([name, cell]) => [name, Array(rows).fill(cell)]);
  const summary = reload(Object.fromEntries(table), { bytes: 1024 });
  expect(summary.rows).toBe(rows);
  expect(answer(summary, cells)).toEqual(exactly(rows));
  expect(answer(summary, { NOT: cells })).toEqual(exactly(0));
});

test('-0 is 0, NaN is empty, and the infinities are values', () => {
  const summary = reload({ x: [-0, 0, NaN, Infinity, -Infinity, Number.MAX_VALUE, 5e-324] });
  const tests = [0, -0, null, Infinity, { gt: 0 }, { lt: -Number.MAX_VALUE }, { lt: Infinity }];
  expect(tests.map((x) => answer(summary, { x }))).toEqual([2, 2, 1, 1, 3, 1, 5].map(exactly));
});

test.each([1, 1e6, 1e300])(
  'floats of both signs and size %d are estimated well in 1 KB',
  (size) => {
    const x = times(5000, () => size * (random() ** 3 - random() ** 3));
    const summary = reload({ x: [...x, 1e308] }, { bytes: 1024 });
    for (const lt of x.slice(0, 30)) {
      const truth = x.filter((cell) => cell < lt).length;
      expect(Math.abs(summary.count({ x: { lt } }) - truth)).toBeLessThan(100);
    }
  },
);

test('bigints that round to one double are not taken for certain', () => {
  const summary = reload({ id: [2n ** 60n, 2n ** 60n + 1n, 5n] });
  expect(summary.columns).toEqual([{ name: 'id', kind: 'integer', isRounded: true }]);
  expect(summary.bounds({ id: 2n ** 60n })).toEqual({ low: 0, high: 2 });
  expect(answer(summary, { id: { gt: 2n ** 59n } })).toEqual(exactly(2));
});

test('200 columns build, and the error for a small budget names the least that does', () => {
  const columns = times(20, (seed) => Object.values(orders(200, seed))).flat();
  const table = Object.fromEntries(columns.map((cells, d) => [`column_${d}`, cells]));
  const tooSmall = (bytes) =>
    assertRefused(() => buildTable(table, { bytes }), ['BUDGET_TOO_SMALL'], `${bytes}`);
  const least = Number(/at least (\d+)/.exec(tooSmall(1024).message)[1]);
  tooSmall(least - 1);

  const truth = table.column_0.filter((cell, row) => cell < 9 && table.column_195[row]).length;
  for (const bytes of [least, 16_384]) {
    const summary = reload(table, { bytes });
    expect(summary.columns).toHaveLength(200);
    expect(summary.toBytes().length).toBeLessThanOrEqual(bytes);
    expect(isSound(answer(summary, { column_0: { lt: 9 }, column_195: true }), truth)).toBe(true);
  }
});

test('a budget of megabytes is used, and makes a larger table exact', () => {
  const { weight, buyer, items } = orders(8000);
  const summary = reload({ weight, buyer, items }, { bytes: 2 ** 21 });
  expect(summary.toBytes().length).toBeGreaterThan(65_536);
  const truth = buyer.filter((cell, row) => cell?.includes('77') && weight[row] > 20).length;
  expect(answer(summary, { buyer: { contains: '77' }, weight: { gt: 20 } })).toEqual(
    exactly(truth),
  );
});
