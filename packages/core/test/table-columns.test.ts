import { expect, test } from 'vitest';
import { readTableColumns } from '../src/internal.js';

const read = (input, options = {}) => readTableColumns(input, options);
const one = (x, kind?) => read({ x }, { kinds: { x: kind } })[0];
const day = new Date('2024-01-31');

test.each([
  [[1, null, 2n], 'integer', [1, NaN, 2]],
  [[1.5, undefined, -Infinity], 'number', [1.5, NaN, -Infinity]],
  [[NaN, true, false], 'boolean', [NaN, 1, 0]],
  [[day, new Date(NaN)], 'date', [+day, NaN]],
  [[day, new Date(5)], 'timestamp', [+day, 5]],
  [[NaN, '', undefined, 'NA'], 'text', [null, '', null, 'NA']],
  [[null, undefined], 'text', [null, null]],
  [Int8Array.of(-1, 2), 'integer', [-1, 2]],
  [BigInt64Array.of(-1n, 2n), 'integer', [-1, 2]],
])('%o is %s, as a column and in objects', (cells, kind, values) => {
  for (const [column] of [read({ x: cells }), read(Array.from(cells, (x) => ({ x })))]) {
    expect({ ...column, values: [...column.values] }).toEqual({ name: 'x', kind, values });
  }
});

test('takes keys that some rows lack, in any order and of any name', () => {
  const rows = JSON.parse('[{}, {"__proto__": "a", "b": 1}, {"b": 2, "constructor": true}]');
  expect(read(rows)).toEqual([
    { name: '__proto__', kind: 'text', values: [null, 'a', null] },
    { name: 'b', kind: 'integer', values: Float64Array.of(NaN, 1, 2) },
    { name: 'constructor', kind: 'boolean', values: Float64Array.of(NaN, NaN, 1) },
  ]);
});

test('does not copy what needs no conversion', () => {
  const [a, b] = [Float64Array.of(-0, NaN), Object.freeze(['x', null])];
  const columns = read(new Map(Object.entries({ a, b })));
  expect(columns[0].values).toBe(a);
  expect(columns[1].values).toBe(b);
});

test('marks what is rounded', () => {
  expect(one([2n ** 53n - 1n]).isRounded).toBeUndefined();
  expect(one([1n, 2n ** 53n + 1n]).isRounded).toBe(true);
  expect(read({ x: [1] }, { rounded: ['x'] })[0].isRounded).toBe(true);
});

test('kinds overrule the values', () => {
  const texts = ['1.5', 'a', '9007199254740993', 'true', '2024-01-31', null];
  expect(one([1.5, 'a', 2n ** 53n + 1n, true, day, NaN], 'text').values).toEqual(texts);
  expect(one(Float64Array.of(+day, Infinity), 'date').kind).toBe('date');
  expect(one([0, true], 'boolean').values).toEqual(Float64Array.of(0, 1));
  expect(one([null], 'date').values).toEqual(Float64Array.of(NaN));
});

test('chooses columns, and does not look at the others', () => {
  const names = (...args) => read(...args).map(({ name }) => name);
  const rows = [{ a: 1, b: {}, c: 'x' }];
  expect(names(rows, { columns: ['c', 'a'] })).toEqual(['c', 'a']);
  expect(names(rows, { exclude: ['b'] })).toEqual(['a', 'c']);
  expect(names([])).toEqual([]);
  expect(names([], { columns: ['a'] })).toEqual(['a']);
  expect(names([], { kinds: { b: 'date' }, exclude: ['c'] })).toEqual(['b']);
});

const wide = Object.fromEntries(Array.from({ length: 1001 }, (_, c) => [`c${c}`, [1]]));

test.each([
  [[{ a: 1 }, { a: '2' }], {}, /"a" has "2" at index 1, but a number at index 0; use one type/],
  [[{ a: { b: 1 } }], {}, /"a" has an object at index 0; .* exclude/],
  [[{ a: 1 }, null], {}, /row at index 1 is null/],
  [[[1, 2]], {}, /row at index 0 is an array/],
  [{ a: [1], b: [1, 2] }, {}, /"b" has 2 values, but "a" has 1/],
  [{ a: 1 }, {}, /"a" is 1; pass an array/],
  ['shop.csv', {}, /table is "shop.csv"/],
  [Promise.resolve([]), {}, /table is a promise/],
  [{ a: [1.5] }, { kinds: { a: 'integer' } }, /1.5 at index 0, which is not a whole number/],
  [{ a: [2] }, { kinds: { a: 'boolean' } }, /2 at index 0, which is not true/],
  [{ a: ['1'] }, { kinds: { a: 'number' } }, /"1" at index 0, but its kind is number/],
  [{ a: [1] }, { kinds: { a: 'string' } }, /kinds\["a"\] is "string"/],
  [{ a: [1] }, { columns: ['a', 'a'] }, /"a" twice/],
  [{ a: [1] }, { columns: 'a' }, /columns is "a"/],
  [{ a: [1] }, { exclude: ['b'] }, /no column "b"; the table has "a"/],
  [[{ a: 1 }], { kinds: { b: 'text' } }, /no column "b"; the table has "a"/],
  [wide, {}, /more than 1000 columns/],
])('refuses bad input %#', (input, options, message) => {
  expect(() => read(input, options)).toThrow(message);
});
