import { assertRefused } from '@rangecast/contract';
import { tableFromArrays } from 'apache-arrow';
import { expect, test } from 'vitest';
import { buildTable, describeTable } from '../src/index.js';
import { orders, toObjects } from './tables.js';

test('objects, named columns and Arrow give the same bytes', () => {
  const { items, price, weight, bulk, region, product, paid } = orders(1000);
  const table = { items, price, weight, bulk, region, product, paid };
  const bytesOf = (input) => buildTable(input, { bytes: 2048 }).toBytes();
  const expected = bytesOf(table);
  expect(bytesOf(toObjects(table))).toEqual(expected);
  expect(bytesOf(new Map(Object.entries(table)))).toEqual(expected);
  const typed = { ...table, items: Int32Array.from(items) };
  expect(bytesOf(typed)).toEqual(expected);
  expect(bytesOf(tableFromArrays(typed))).toEqual(expected);
});

test('columns are chosen, left out and given kinds', () => {
  const rows = [{ zip: 501, name: 'Ada', n: 1 }];
  const names = (options) => buildTable(rows, options).columns.map(({ name }) => name);
  expect(names({ columns: ['n', 'zip'] })).toEqual(['n', 'zip']);
  expect(names({ exclude: ['name'] })).toEqual(['zip', 'n']);
  expect(buildTable(rows, { kinds: { zip: 'text' } }).count({ zip: { startsWith: '50' } })).toBe(1);
});

test('progress only rises, and ends at 1', () => {
  const shares = [];
  buildTable(orders(3000), { bytes: 4096, onProgress: (done) => shares.push(done) });
  expect(shares.length).toBeGreaterThan(5);
  expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
  expect(shares[0]).toBeGreaterThanOrEqual(0);
  expect(shares.at(-1)).toBe(1);
});

test.each([
  [{ bytes: 1.5 }, 'INVALID_OPTION', /bytes/],
  [{ bytes: '1024' }, 'INVALID_OPTION', /bytes/],
  [{ bytes: NaN }, 'INVALID_OPTION', /bytes/],
  [{ bytes: 0 }, 'BUDGET_TOO_SMALL', /at least \d+/],
  [{ bytes: -5 }, 'BUDGET_TOO_SMALL', /at least \d+/],
  [{ bytes: 2 ** 24 + 1 }, 'LIMIT_EXCEEDED', /16777216/],
  [{ byte: 1024 }, 'INVALID_OPTION', /byte/],
  [{ onProgress: true }, 'INVALID_OPTION', /onProgress/],
  [{ exclude: ['m'] }, 'UNKNOWN_COLUMN', /"m"/],
  [{ kinds: { n: 'float' } }, 'INVALID_OPTION', /float/],
  [null, 'INVALID_OPTION', /null/],
])('the options %j are refused', (options, code, message) => {
  const build = () => buildTable({ n: [1, 2, 3] }, options);
  expect(assertRefused(build, [code], 'it').message).toMatch(message);
});

test.each([
  [undefined, 'INVALID_COLUMNS'],
  [[1, 2], 'INVALID_COLUMNS'],
  [{ a: [1], b: [1, 2] }, 'INVALID_COLUMNS'],
  [{ a: [1, 'x'] }, 'INVALID_VALUE'],
  [[{ a: {} }], 'INVALID_VALUE'],
])('the table %j is refused', (table, code) => {
  assertRefused(() => buildTable(table), [code], 'it');
});

test.each([[], {}, { a: [] }].map((table) => [table]))(
  'the table %j needs a few bytes too',
  (table) => {
    const { message } = assertRefused(
      () => buildTable(table, { bytes: 1 }),
      ['BUDGET_TOO_SMALL'],
      'it',
    );
    const bytes = Number(/at least (\d+)/.exec(message)[1]);
    expect(buildTable(table, { bytes }).toBytes()).toHaveLength(bytes);
  },
);

test('describeTable agrees with a scan', () => {
  const table = orders(3000);
  const summary = buildTable(table, { bytes: 4096 });
  const { columns, clusters } = describeTable(summary);
  expect(columns.map(({ kind }) => kind).join(' ')).toBe(
    'integer number number date timestamp boolean text text text integer',
  );
  for (const { name, emptyRows, distinct, values } of columns) {
    const cells = table[name].filter((cell) => cell !== null).map((cell) => cell.valueOf());
    expect([emptyRows, distinct], name).toEqual([3000 - cells.length, new Set(cells).size]);
    const counts = values.map(({ value }) => cells.filter((cell) => cell === value).length);
    expect(
      values.map(({ count }) => count),
      name,
    ).toEqual(counts);
    expect(counts, name).toEqual(counts.toSorted((a, b) => b - a));
  }
  expect(columns[5].values.map(({ value }) => value)).toEqual([false, true]);
  expect(columns[6].values[0].value).toBe('north');
  expect(clusters).toBeGreaterThan(1);
  expect(columns.every(({ bytes }) => bytes > 0)).toBe(true);
  expect(columns.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(summary.toBytes().length);
});
