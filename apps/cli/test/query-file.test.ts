import { beforeAll, expect, test } from 'vitest';
import { rangecast } from './in-process.js';
import { write } from './workspace.js';

const lines = (...queries) => queries.map((query) => JSON.stringify(query)).join('\n');
const boundsOf = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ low, high }) => [low, high]);

beforeAll(async () => {
  write('pacific.csv', 'lon,lat\n179,0\n-179,0\n');
  await rangecast('build pacific.csv --columns lon,lat --method hotspot -o box.rc');
  await rangecast('build pacific.csv -o table.rc');
  write(
    'views.jsonl',
    lines(
      { min: [170, -10], max: [-170, 10] },
      { min: [170, 10], max: [180, -10] },
      { min: [170, null], max: [190, null] },
      { min: [null, 5], max: [null, 10] },
    ),
  );
});

test.each(['box.rc', 'table.rc'])(
  '--wrap reads the boxes asked of %s as map views',
  async (file) => {
    const wrapped = await rangecast(`estimate ${file} --queries views.jsonl --wrap LON --json`);
    expect(boundsOf(wrapped)).toEqual([2, 1, 2, 0].map((count) => [count, count]));
    expect(wrapped.stderr).toBe('');

    const plain = await rangecast(`estimate ${file} --queries views.jsonl --json`);
    expect(boundsOf(plain)).toEqual([0, 0, 1, 0].map((count) => [count, count]));
    expect(plain.stderr).toMatch(/Line 1 has "min" above "max" for column "lon".*1 other.*--wrap/);
  },
);

test('--wrap needs a column of longitudes', async () => {
  write('east.csv', 'lon\n10\n350\n');
  await rangecast('build east.csv --columns lon -o east.rc');
  const refusal = (name) => rangecast(`estimate east.rc --queries views.jsonl --wrap ${name}`);
  expect(await refusal('lon')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('beyond ±180'),
  });
  expect((await refusal('x')).stderr).toContain('the file has "lon"');
});

test('a query file may be one array', async () => {
  const queries = [
    { where: 'lon > 0', note: '"], {' },
    { min: [null, 0], max: [null, 0] },
  ];
  write('array.json', JSON.stringify(queries, null, 2));
  expect(boundsOf(await rangecast('estimate table.rc --queries array.json --json'))).toEqual([
    [1, 1],
    [2, 2],
  ]);
});

test.each([
  ['[ ]', 0, 'bad.json has no queries'],
  ['[{"where":{}},]', 1, 'bad.json: The array of queries ends in a comma'],
  ['[{"where":{}}', 1, 'is not closed'],
  ['[{"where":{}}]\n[]', 1, 'is not the whole file'],
  ['[{"where":{}}, 5]', 1, 'bad.json: Query 2: 5 is not a query'],
])('the query file %j gets a message', async (text, status, message) => {
  write('bad.json', text);
  const result = await rangecast('estimate box.rc --queries bad.json');
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});
