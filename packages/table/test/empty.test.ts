import { parseWhere } from '@rangecast/filter';
import { describe, expect, test } from 'vitest';
import { buildTable, loadTable } from '../src/index.js';

const UNKNOWN_OF_EVERY_ROW = [
  ['x > 5', { x: { gt: 5 } }],
  ['x <> 5', { x: { not: 5n } }],
  ["x > '2024-01-01'", { x: { gt: '2024-01-01' } }],
  ["x <= date '2024-01-01'", { x: { lte: new Date(0) } }],
  ["x like 'a%'", { x: { startsWith: 'a' } }],
  ["X ilike '%'", { x: { contains: '', mode: 'insensitive' } }],
  ['x', { x: true }],
  ['x in (null, 1, 2)', { x: { in: [null, 1, 2] } }],
  ["x not in ('a')", { x: { notIn: ['a'] } }],
  ["x = 1 or x = 'a'", { OR: [{ x: 1 }, { x: 'a' }] }],
];

const cells = [null, null, null];

describe.each([
  ['empty cells', { x: cells }, {}, 3],
  ['NaNs', { x: new Float64Array(3).fill(NaN) }, {}, 3],
  ['empty booleans', { x: cells }, { kinds: { x: 'boolean' } }, 3],
  ['a header alone', { x: [] }, {}, 0],
  ['no objects', [], {}, 0],
])('a table of %s', (_, input, options, rows) => {
  const summary = loadTable(buildTable(input, options).toBytes());
  const parse = (text) => parseWhere(text, { columns: summary.columns });

  test('has no row that passes a comparison of any type, or its opposite', () => {
    for (const [text, object] of UNKNOWN_OF_EVERY_ROW) {
      for (const where of [object, { NOT: object }, parse(text), parse(`not (${text})`)]) {
        expect(summary.count(where), text).toBe(0);
        expect(summary.selectivity(where), text).toBe(0);
        expect(summary.bounds(where), text).toEqual({ low: 0, high: 0 });
      }
    }
  });

  test('is null in every row', () => {
    expect(summary.count({ x: null })).toBe(rows);
    expect(summary.count({ x: { not: null } })).toBe(0);
    expect(summary.count(parse('x is null or x > 5'))).toBe(rows);
    expect(summary.count(parse('x is not true'))).toBe(rows);
  });

  test('refuses a malformed filter all the same', () => {
    expect(() => summary.count({ x: { greater: 5 } })).toThrow(/no operator "greater"/);
    expect(() => summary.count({ x: { in: [{}] } })).toThrow(/in\[0\] is an object/);
  });
});

test('the columns beside an empty one keep their types', () => {
  const summary = buildTable({ x: cells, n: [1, 2, 3], far: [Infinity, null, null] });
  expect(summary.columns.map(({ isEmpty }) => isEmpty)).toEqual([true, undefined, undefined]);
  expect(summary.count({ OR: [{ x: { gt: 5 } }, { n: 2 }] })).toBe(1);
  expect(summary.count({ far: { gt: 5 } })).toBe(1);
  expect(() => summary.count({ n: 'a' })).toThrow(/pass a number/);
  expect(() => summary.count({ y: 1 })).toThrow(/no column "y"/);
});
