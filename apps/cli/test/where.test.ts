// Filters on histograms. The parser's own tests are in @rangecast/filter.
import { toBoxes } from '@rangecast/filter';
import { expect, test } from 'vitest';
import { isContradiction, parseCondition } from '../src/estimate/query.js';
import { rangecast } from './in-process.js';
import { write } from './workspace.js';

const columns = [
  { name: 'x', kind: 'number' },
  { name: 'date', kind: 'date' },
];
const MARCH = Date.UTC(2001, 2, 1);

test.each(['2001-03-01', '1 Mar 2001', 'March 1st, 2001', '2001-03-01T01:00+01:00'])(
  'a condition may spell a date as %s, as a source may',
  (date) => {
    expect(toBoxes(parseCondition(`date = '${date}'`, columns), columns)).toEqual([
      { min: [-Infinity, MARCH], max: [Infinity, MARCH] },
    ]);
  },
);

test.each([
  ['x between 30 and 10', true],
  ["x > 2 and date > '2001-03-01' and x < 1", true],
  ['x between 30 and 10 or x = 1', false],
  ['x is null', false],
])('whether nothing can meet %s is %s', (sql, expected) => {
  expect(isContradiction(parseCondition(sql, columns), columns)).toBe(expected);
});

const estimate = async (file, where) =>
  JSON.parse((await rangecast(['estimate', file, '--json', '--where', where])).stdout);

test('a filter allows for rows skipped because of a column that it does not name', async () => {
  write('gaps.csv', 'price,rating\n10,4\n12,5\n20,\n');
  await rangecast('build gaps.csv --columns price,rating -o gaps.rc');
  expect(await estimate('gaps.rc', 'price > 15')).toMatchObject({ low: 1, high: 1 });
  expect(await estimate('gaps.rc', 'price > 15 and rating > 0')).toMatchObject({ low: 0, high: 0 });

  // A box counts complete rows, whatever other keys its line has.
  const lines =
    '{"min":[15,null],"max":[null,null],"where":"a note"}\n{"where":{"price":{"gt":15}}}';
  const { stdout } = await rangecast('estimate gaps.rc --queries -', lines);
  expect(stdout).toMatch(/^exactly 0 rows .*\nexactly 1 row .*\n$/);
});

test("a spline's sum and average cover every range of a filter", async () => {
  write('few.csv', 'x\n1\n1\n1\n5\n9\n');
  await rangecast('build few.csv --columns x -o few.rc');
  expect(await estimate('few.rc', 'x <> 5')).toMatchObject({
    low: 4,
    high: 4,
    sum: expect.closeTo(12),
    average: expect.closeTo(3),
  });
});
