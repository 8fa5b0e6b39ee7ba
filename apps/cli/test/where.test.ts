// Filters on histograms. The parser's own tests are in @rangecast/filter.
import { toBoxes } from '@rangecast/filter';
import { expect, test } from 'vitest';
import { isContradiction, parseCondition } from '../src/estimate/query.js';
import { rangecast, write } from './workspace.js';

const columns = [
  { name: 'x', kind: 'number' },
  { name: 'Größe "m"', kind: 'integer' },
  { name: 'date', kind: 'date' },
];
const boxesOf = (sql) => toBoxes(parseCondition(sql, columns), columns);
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
  ['1 <= x <= 2', 0, 1, 2],
  ['x >= 1 and x between 0 and 9 and 5 >= x', 0, 1, 5],
  ['((x >= 1) && (x <= 2))', 0, 1, 2],
  ['"GRÖSSE ""M""" = 7', 1, 7, 7],
  ['`Größe "m"` = 7', 1, 7, 7],
  ["date >= '2001-03-01'", 2, MARCH, Infinity],
  ["date = DATE '1 Mar 2001'", 2, MARCH, MARCH],
  ["'2001-03-01T02:00+01:00' >= date", 2, -Infinity, MARCH + 3_600_000],
])('%s', (where, d, low, high) => {
  expect(boxesOf(where)).toEqual([
    {
      min: columns.map((_, i) => (i === d ? low : -Infinity)),
      max: columns.map((_, i) => (i === d ? high : Infinity)),
    },
  ]);
});

test('comparisons on different columns make one box', () => {
  expect(boxesOf("x between 1 and 2 and date <= '2001-03-01'")).toEqual([
    {
      min: [1, -Infinity, -Infinity],
      max: [2, Infinity, MARCH],
    },
  ]);
});

test.each([
  ['x between 30 and 10', true],
  ["x > 2 and date > '2001-03-01' and x < 1", true],
  ['x between 30 and 10 or x = 1', false],
  ['x is null', false],
])('whether nothing can meet %s is %s', (sql, expected) => {
  expect(isContradiction(parseCondition(sql, columns), columns)).toBe(expected);
});

const estimate = (file, where) =>
  JSON.parse(rangecast(['estimate', file, '--json', '--where', where]).stdout);

test('a filter allows for rows skipped because of a column that it does not name', () => {
  write('gaps.csv', 'price,rating\n10,4\n12,5\n20,\n');
  rangecast('build gaps.csv --columns price,rating -o gaps.rc');
  expect(estimate('gaps.rc', 'price > 15')).toMatchObject({ low: 1, high: 1 });
  expect(estimate('gaps.rc', 'price > 15 and rating > 0')).toMatchObject({ low: 0, high: 0 });

  // A box counts complete rows, whatever other keys its line has.
  const lines =
    '{"min":[15,null],"max":[null,null],"where":"a note"}\n{"where":{"price":{"gt":15}}}';
  const { stdout } = rangecast('estimate gaps.rc --queries -', {}, lines);
  expect(stdout).toMatch(/^exactly 0 rows .*\nexactly 1 row .*\n$/);
});

test("a spline's sum and average cover every range of a filter", () => {
  write('few.csv', 'x\n1\n1\n1\n5\n9\n');
  rangecast('build few.csv --columns x -o few.rc');
  expect(estimate('few.rc', 'x <> 5')).toMatchObject({
    low: 4,
    high: 4,
    sum: expect.closeTo(12),
    average: expect.closeTo(3),
  });
});
