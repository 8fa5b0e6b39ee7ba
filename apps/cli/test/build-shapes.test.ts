import { expect, it } from 'vitest';
import { rangecast, run, told } from './in-process.js';
import { write } from './workspace.js';

const feature = (type, coordinates) => ({
  type: 'Feature',
  properties: { lanes: 2 },
  geometry: type && { type, coordinates },
});
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
const stop = feature('Point', [1, 2]);
const ferry = feature('MultiLineString', [
  [
    [179, 0],
    [180, 1],
  ],
  [
    [-180, 1],
    [-179, 2],
  ],
]);
write('roads.geojson', collection(stop, feature(null), ferry));
write('stops.geojson', collection(stop, stop));
write('boxes.csv', 'w,s,e,n\n1,2,3,4\n177,-19,-178,-16\n');

const build = (words) => run('build', ...words.split(' '), '-o', 'out.rc');

it.each([
  ['roads.geojson', 'shapes'],
  ['roads.geojson --method table', 'table'],
  ['roads.geojson --exclude geometry', 'table'],
  ['roads.geojson --columns lanes', 'spline'],
  ['stops.geojson', 'table'],
  ['stops.geojson --columns lon,lat', 'compact'],
  ['stops.geojson --columns geometry', 'shapes'],
  ['stops.geojson --method shapes', 'shapes'],
  ['boxes.csv --columns w,s,e,n', 'compact'],
  ['boxes.csv --columns w,s,e,n --wrap', 'shapes'],
])('builds %s as %s', async (words, method) => {
  expect(JSON.parse(await build(`${words} --json`)).method).toBe(method);
});

it.each([
  ['', 2],
  [' --wrap', 1],
])('counts what it skips, and wraps only if told to:%s', async (flag, count) => {
  expect(await build(`roads.geojson${flag}`)).toMatch(/: 2 shapes in /);
  expect(told).toMatch('Skipped 1 row with an empty or null geometry, the first in row 2.');
  write('view.jsonl', '{"min":[0,0],"max":[5,5]}');
  const answer = await run('estimate', 'out.rc', '--queries', 'view.jsonl', '--json');
  expect(JSON.parse(answer).count).toBeCloseTo(count, 0);
});

it('tells shapes from a table on standard input', async () => {
  expect((await rangecast('build - -o in.rc', collection(stop, ferry))).stdout).toMatch('2 shapes');
  expect((await rangecast('build - -o in.rc', collection(stop))).stdout).toMatch(
    'table summary of 1 row',
  );
});

it.each([
  ['boxes.csv --method shapes --columns w,s,e,n', /boxes.csv: Line 3 .* swapped.* --wrap/],
  ['boxes.csv --method shapes', /no geometry; .* four columns/],
  ['boxes.csv --method shapes --columns w,s', /names 2 columns, but shapes takes/],
  ['boxes.csv --method compact --columns w,s --wrap', /--wrap is for shapes/],
  ['roads.geojson --method shapes --buckets 5', /takes --bytes/],
  ['roads.geojson --buckets 5', /shapes takes --bytes/],
  ['roads.geojson --model lsls', /but the method is shapes/],
  ['roads.geojson --columns lon,lat', /Row 3 .*--method shapes/],
])('refuses %s', async (words, message) => {
  await expect(build(words)).rejects.toThrow(message);
});
