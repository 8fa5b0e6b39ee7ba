import { expect, test } from 'vitest';
import { shownAs } from '../src/plane/columns.js';
import { ticksOf } from '../src/plane/ticks.js';

const labelsOf = (...asked) => ticksOf(...asked).map(([, label]) => label);

test('degrees are ticked only as far as they go, and other numbers of those names all the way', () => {
  const column = (name, side) => shownAs({ name, kind: 'number' }, side);
  expect(labelsOf([-160, 160], column('lat', [-55, 78]), 6)).toEqual(['−50', '0', '50']);
  expect(labelsOf([90, 260], column('Longitude', [-180, 180]), 4)).toEqual(['100', '150']);
  expect(labelsOf([0, 400], column('long', [0, 360]), 2)).toEqual(['0', '200', '400']);
});

test.for([
  ['2019-06-01', '2021-06-01', 'timestamp', '2020'],
  ['2020-01-20', '2020-03-20', 'timestamp', 'Feb 2020'],
  ['2020-03-04T01:00Z', '2020-03-05T01:00Z', 'date', '5 Mar 2020'],
  ['2020-03-04T01:00Z', '2020-03-05T01:00Z', 'timestamp', '4 Mar, 12:00'],
  ['2020-03-04T01:00:01Z', '2020-03-04T01:00:11Z', 'timestamp', '01:00:05'],
  ['2020-03-04T01:00:01.1Z', '2020-03-04T01:00:02.1Z', 'timestamp', '01:00:01.500'],
])('from %s to %s, a %s is first ticked at %s', ([from, to, kind, first]) => {
  expect(labelsOf([from, to].map(Date.parse), { name: 'at', kind }, 2)[0]).toBe(first);
});

test('whole numbers are shown as times only if both their name and their size say so', () => {
  const kindOf = (name, value) => shownAs({ name, kind: 'integer' }, [value, value]).kind;
  expect(['time', 'created_at', 'ts'].map((name) => kindOf(name, 1.5e12))).toEqual(
    Array(3).fill('timestamp'),
  );
  expect([kindOf('bytes', 1.5e12), kindOf('time', 1500)]).toEqual(['integer', 'integer']);
});
