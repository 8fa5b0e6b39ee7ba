import { expect, test } from 'vitest';
import { parseWhere } from '../src/where/parse.js';

const columns = [
  { name: 'x', kind: 'number' },
  { name: 'Größe "m"', kind: 'integer' },
  { name: 'date', kind: 'date' },
];
const MARCH = Date.UTC(2001, 2, 1);

test.each([
  ['x = 3', 0, 3, 3],
  ['x==3', 0, 3, 3],
  ['x<=-1.5e3', 0, -Infinity, -1500],
  ['x >= +.5', 0, 0.5, Infinity],
  ['x > 1', 0, 1 + 2 ** -52, Infinity],
  ['x < 1', 0, -Infinity, 1 - 2 ** -53],
  ['1 < x', 0, 1 + 2 ** -52, Infinity],
  ['−2 >= x', 0, -Infinity, -2],
  ['X BETWEEN -10 And 30', 0, -10, 30],
  ['x between 30 and 10', 0, 30, 10],
  ['1 <= x <= 2', 0, 1, 2],
  ['x >= 1 and x between 0 and 9 and 5 >= x', 0, 1, 5],
  ['((x >= 1) && (x <= 2))', 0, 1, 2],
  ['"GRÖSSE ""M""" = 7', 1, 7, 7],
  ['`Größe "m"` = 7', 1, 7, 7],
  ["date >= '2001-03-01'", 2, MARCH, Infinity],
  ["date = DATE '1 Mar 2001'", 2, MARCH, MARCH],
  ["'2001-03-01T02:00+01:00' >= date", 2, -Infinity, MARCH + 3_600_000],
])('%s', (where, d, low, high) => {
  expect(parseWhere(where, columns)).toEqual({
    min: columns.map((_, i) => (i === d ? low : -Infinity)),
    max: columns.map((_, i) => (i === d ? high : Infinity)),
  });
});

test('comparisons on different columns make one box', () => {
  expect(parseWhere("x between 1 and 2 and date <= '2001-03-01'", columns)).toEqual({
    min: [1, -Infinity, -Infinity],
    max: [2, Infinity, MARCH],
  });
});

test('names that differ only by case must be matched exactly', () => {
  const twins = ['ab', 'AB'].map((name) => ({ name, kind: 'number' }));
  expect(parseWhere('AB >= 1', twins).min).toEqual([-Infinity, 1]);
  expect(() => parseWhere('Ab >= 1', twins)).toThrow('may be "ab" or "AB"');
});

test.each([
  ['', 1, 'expected a column or a value, but found the end'],
  ['x >', 4, 'expected a column or a value'],
  ['x > 1 and', 10, 'expected a column or a value'],
  ['x 1', 3, 'expected =, <, <=, >, >= or "between"'],
  ['my x > 1', 4, 'needs double quotes'],
  ['x => 1', 4, 'found ">"'],
  ['x > 1 x < 2', 7, 'expected "and" or the end'],
  ['x between 1 2', 13, 'the "and" of "between"'],
  ['(x > 1', 7, 'expected "and" or ")"'],
  ['x > 1)', 6, 'found ")"'],
  ['x > 1 OR x < 0', 7, '"or" cannot be used: a query is one range'],
  ['x != 1', 3, '"!=" cannot be used'],
  ['x not between 1 and 2', 3, '"not" cannot be used'],
  ['x in (1, 2)', 3, '"in" cannot be used'],
  ['x is null', 3, 'missing value'],
  ['y > 1', 1, 'no column "y"; the columns are "x",'],
  ['x > date', 5, 'one column with one value'],
  ['1 < 2', 1, 'one column with one value'],
  ['x > 1,000', 5, '"1,000" is not a number'],
  ['x > 10km', 5, '"10km" is not a number'],
  ["x > '1'", 5, 'holds numbers'],
  ['x > 1; drop', 6, '";" is not'],
  ['"x > 1', 1, 'never closed'],
  ['date > 2001', 8, 'holds dates'],
  ['date > 2001-03-01', 8, 'needs single quotes'],
  ['date > ‘2001-03-01’', 8, 'curly quote'],
  ["date > '03/04/2001'", 8, 'not a real date with one meaning'],
])('%j is refused at position %d', (where, position, cause) => {
  expect(() => parseWhere(where, columns)).toThrow(`position ${position}: `);
  expect(() => parseWhere(where, columns)).toThrow(cause);
});
