import { createMaxEnt, loadMaxEnt } from '@rangecast/adaptive';
import { loadCompact } from '@rangecast/compact';
import { beforeAll, expect, test } from 'vitest';
import { rangecast } from './in-process.js';
import { csv, points, read, write } from './workspace.js';

const counts = points.slice(0, 60).map((point, i) => {
  const [min, max] = [-1, 1].map((sign) => point.map((value) => value + sign * (2 + (i % 11))));
  const found = points.filter((row) => row.every((v, d) => min[d] <= v && v <= max[d]));
  return { min, max, count: found.length };
});
const log = counts.map((line) => JSON.stringify(line)).join('\n');
const domain = { min: [0, 0], max: [100, 100] };
const COLD = `learn --method maxent --columns x,y --domain ${JSON.stringify(domain)} --rows 2000`;

function taught(histogram, lines) {
  histogram.learnAll(lines);
  return Buffer.from(histogram.toBytes());
}

beforeAll(async () => {
  write('points.csv', csv);
  write('counts.jsonl', log);
  await rangecast(`${COLD} --kinds number,integer --bytes 2048 --queries counts.jsonl -o cold.rc`);
});

test('a log alone gives what the library does', () => {
  const labels = { names: ['x', 'y'], kinds: ['number', 'integer'] };
  const histogram = createMaxEnt({ ...labels, domain, rows: 2000, bytes: 2048 });
  expect(read('cold.rc')).toEqual(taught(histogram, counts));
});

test('--from goes on from maxent, and --rows gives the new size', async () => {
  await rangecast('learn --from cold.rc --queries counts.jsonl --limit 10 -o on.rc');
  expect(read('on.rc')).toEqual(taught(loadMaxEnt(read('cold.rc')), counts.slice(0, 10)));
  write('none.jsonl', '');
  await rangecast('learn --from cold.rc --queries none.jsonl --rows 5000 -o grown.rc');
  expect(loadMaxEnt(read('grown.rc')).rows).toBe(5000);
});

test('a total that the counts contradict is set aside, with a warning', async () => {
  const halves = [
    { min: [0, 0], max: [50, 100], count: 300 },
    { min: [50, 0], max: [100, 100], count: 500 },
  ];
  write('halves.jsonl', halves.map((line) => JSON.stringify(line)).join('\n'));
  const { stderr } = await rangecast(`${COLD} --queries halves.jsonl -o halves.rc`);
  expect(stderr).toMatch(/warning: The counts contradict the total of 2,000 rows, so it was set/);
  expect(loadMaxEnt(read('halves.rc')).rows / 800).toBeCloseTo(1, 1);
});

test('--from starts from a histogram of another kind', async () => {
  await rangecast('build points.csv --columns x,y --bytes 256 -o compact.rc');
  await rangecast('learn --from compact.rc --queries counts.jsonl --bytes 2048 -o warm.rc');
  const prior = loadCompact(read('compact.rc'));
  expect(read('warm.rc')).toEqual(taught(createMaxEnt({ prior, bytes: 2048 }), counts));

  const flags = '--queries counts.jsonl --bytes 2048';
  await rangecast(
    `learn --method stholes --source points.csv --columns x,y --limit 10 ${flags} -o holes.rc`,
  );
  const { stdout } = await rangecast(
    `learn --method maxent --from holes.rc ${flags} -o h.rc --json`,
  );
  expect(JSON.parse(stdout)).toMatchObject({ method: 'maxent', executed: 60 });
});

test('--source does the counting, and tells the extent and the size', async () => {
  write('boxes.jsonl', log.replaceAll(/,"count":\d+/g, ''));
  await rangecast(
    'learn --method maxent --source points.csv --columns x,y --queries boxes.jsonl -o s.rc',
  );
  const histogram = loadMaxEnt(read('s.rc'));
  expect(histogram.rows).toBe(2000);
  expect(histogram.count(counts[59]) / counts[59].count).toBeCloseTo(1, 1);
});

test("a source's total stands, though the counts leave it only a corner", async () => {
  const strips = Array.from({ length: 49 }, (_, i) => ({ min: [2 * i], max: [2 * i + 1] }));
  const values = [...strips.map(({ min }) => min[0]), ...Array(1000).fill(99)];
  write('pile.csv', `x\n${values.join('\n')}`);
  write('strips.jsonl', strips.map((box) => JSON.stringify(box)).join('\n'));
  const learn = 'learn --method maxent --columns x --queries';

  // Stated by a flag, the same total is doubted.
  write('ones.jsonl', strips.map((box) => JSON.stringify({ ...box, count: 1 })).join('\n'));
  const flags = '--domain {"min":[0],"max":[99]} --kinds integer --rows 1049';
  const stated = await rangecast(`${learn} ones.jsonl ${flags} -o pile.rc`);
  expect(stated.stderr).toContain('set aside');

  const counted = await rangecast(`${learn} strips.jsonl --source pile.csv -o pile.rc`);
  expect(counted.stderr).not.toContain('set aside');
  expect(loadMaxEnt(read('pile.rc'))).toMatchObject({
    statedRows: 1049,
    rows: expect.closeTo(1049),
  });
});

test('dates in the domain make a column of times', async () => {
  write('days.jsonl', '{"min":["2024-02-01"],"max":["2024-02-10"],"count":90}');
  const days = '{"min":["2024-01-01"],"max":["2024-01-31"]}';
  await rangecast(
    `learn --method maxent --columns day --domain ${days} --rows 300 --queries days.jsonl -o d.rc`,
  );
  const { stdout } = await rangecast([
    'estimate',
    'd.rc',
    '--json',
    '--where',
    "day >= '2024-02-01'",
  ]);
  expect(JSON.parse(stdout).count).toBeCloseTo(90, -1);
});

test.each([
  ['{"min":[0,0],"max":[1,1],"count":-1}', '"count" is -1'],
  ['{"min":[0,0],"max":[1,1],"count":1e999}', '"count" is Infinity'],
  ['{"min":[0,0],"max":[1,1],"count":null}', '"count" is null'],
  ['{"min":[0,0],"max":[1,1],"count":NaN}', 'is not valid JSON'],
  ['{"min":[0,0],"max":[1,1]}', 'there is no "count"'],
  ['{"min":[0],"max":[1],"count":1}', '"min" has 1 value'],
  ['{"min":[0,1.2],"max":[1,1.8],"count":4}', 'no integer lies between'],
])('the line %s is named, and the saved histogram is untouched', async (line, cause) => {
  const before = read('cold.rc');
  write('bad.jsonl', `${log}\n\n${line}\n`);
  const { status, stderr } = await rangecast('learn --from cold.rc --queries bad.jsonl -o cold.rc');
  expect(status).toBe(1);
  expect(stderr).toContain('bad.jsonl: Line 62: ');
  expect(stderr).toContain(cause);
  expect(read('cold.rc')).toEqual(before);
});

test.each([
  ['learn --method maxent --columns x,y', /Give maxent a start/],
  ['learn --method maxent --columns x,y --domain {"min":[0],"max":[1]}', /--domain: "min" has 1/],
  [`${COLD} --table t`, /--table is for a --source/],
  [`${COLD} --no-quotes`, /--no-quotes is for a --source/],
  [`${COLD} --buckets 9`, /sized in bytes/],
  [`${COLD} --kinds number,text`, /kinds\[1\] is "text"/],
  [`${COLD} --shortlist 2`, /--shortlist is for bqhist/],
  ['learn --from cold.rc --columns y,x', /columns are "x", "y"/],
  ['learn --from cold.rc --method stholes', /cannot go on from a maxent/],
  ['learn --method stholes --columns x,y', /give --source/],
])('%s is bad usage', async (args, message) => {
  const { status, stderr } = await rangecast(`${args} --queries counts.jsonl -o no.rc`);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
