import { expect, test, vi } from 'vitest';
import { asJson, asText } from '../src/compare/text.js';
import { run, told } from './in-process.js';
import { points, read, write } from './workspace.js';

vi.mock('../src/compare/text.js', { spy: true });

const lines = (queries) => queries.map((query) => JSON.stringify(query)).join('\n');

/** They start from 150 to 250 east, so some cross the antimeridian. */
const boxes = points.slice(0, 200).map(([x, y]) => [150 + x, y / 2, 158 + x, y / 2 + 3]);
const onMap = (value, d) => (d % 2 === 0 && value > 180 ? value - 360 : value);
const VIEWS = [
  [175, 0, 185, 20],
  [155, 10, 160, 30],
  [200, 0, 230, 50],
];
const viewsOf = (list) =>
  lines(list.map((v) => ({ min: v.map(onMap).slice(0, 2), max: v.map(onMap).slice(2) })));

write('boxes.csv', `w,s,e,n\n${boxes.map((box) => box.map(onMap)).join('\n')}\n1,,2,3\n`);
write('views.jsonl', viewsOf(VIEWS));
write('train.jsonl', viewsOf(boxes.slice(0, 5)));

const SOURCE = ['boxes.csv', '--columns', 'w,s,e,n', '--bytes', '1024'];
const QUERIES = ['--queries', 'views.jsonl'];

test('shapes are ranked beside their rivals, against the boxes that meet each view', async () => {
  const flags = ['--wrap', '--train', 'train.jsonl', '--report', 'report.html'];
  const text = await run('compare', ...SOURCE, ...QUERIES, ...flags);
  expect(told).not.toContain('the box is empty');
  for (const page of [text, String(read('report.html'))]) {
    expect(page).toContain('200 shapes, in at most 1,024 bytes');
    expect(page).toContain('its bounding box meets the query');
  }

  const [comparison] = asText.mock.lastCall;
  const meets = (a, b) => [0, 1].every((d) => a[d] <= b[d + 2] && b[d] <= a[d + 2]);
  expect(comparison.truths).toEqual(VIEWS.map((v) => boxes.filter((b) => meets(b, v)).length));
  const { ranking, ...setting } = JSON.parse(asJson(comparison));
  expect(setting).toMatchObject({ shapes: { wrap: true }, skippedRows: 1, leftOut: [] });
  expect(ranking.map(({ method }) => method)).toEqual(
    expect.arrayContaining(['shapes', 'compact', 'grid', 'sample', 'stholes']),
  );
  expect(ranking.filter((each) => each.failedBounds > 0 || each.storedBytes > 1024)).toEqual([]);

  await run('build', ...SOURCE, '--wrap', '-o', 'boxes.rc');
  const answers = (await run('estimate', 'boxes.rc', ...QUERIES, '--json')).trim().split('\n');
  expect(comparison.ranking.find(({ method }) => method === 'shapes')).toMatchObject({
    family: 'static',
    estimates: answers.map((line) => JSON.parse(line).count),
  });
});

test('a file of lines is taken as shapes, as build takes it', async () => {
  const geometry = {
    type: 'LineString',
    coordinates: [
      [0, 0],
      [2, 1],
    ],
  };
  const features = [{ type: 'Feature', geometry, properties: { name: 'High Street' } }];
  write('roads.geojson', JSON.stringify({ type: 'FeatureCollection', features }));
  // Nothing fits, so that nothing is scored.
  const flags = ['--bytes', '1', '--train', 'train.jsonl'];
  await expect(run('compare', 'roads.geojson', ...flags)).rejects.toThrow('No estimator fits');
  expect(asText.mock.lastCall[0]).toMatchObject({ rows: 1, shapes: { wrap: false } });
});

test('swapped corners, and the flags of a table, are refused', async () => {
  await expect(run('compare', ...SOURCE, '--shapes')).rejects.toThrow('swapped');
  await expect(run('compare', ...SOURCE, '--shapes', '--exclude', 'w')).rejects.toThrow(
    '--exclude is not for shapes',
  );
});
