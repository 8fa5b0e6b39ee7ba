import { createMaxEnt, loadMaxEnt } from '@rangecast/adaptive';
import { loadCompact } from '@rangecast/compact';
import { beforeAll, expect, test } from 'vitest';
import { csv, points, rangecast, read, write } from './workspace.js';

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

beforeAll(() => {
  write('points.csv', csv);
  write('counts.jsonl', log);
  rangecast(`${COLD} --kinds number,integer --bytes 2048 --queries counts.jsonl -o cold.rc`);
});

test('a log alone gives what the library does', () => {
  const labels = { names: ['x', 'y'], kinds: ['number', 'integer'] };
  const histogram = createMaxEnt({ ...labels, domain, rows: 2000, bytes: 2048 });
  expect(read('cold.rc')).toEqual(taught(histogram, counts));
});

test('--from goes on from maxent, and --rows gives the new size', () => {
  rangecast('learn --from cold.rc --queries counts.jsonl --limit 10 -o on.rc');
  expect(read('on.rc')).toEqual(taught(loadMaxEnt(read('cold.rc')), counts.slice(0, 10)));
  write('none.jsonl', '');
  rangecast('learn --from cold.rc --queries none.jsonl --rows 5000 -o grown.rc');
  expect(loadMaxEnt(read('grown.rc')).rows).toBe(5000);
});

test('a total that the counts contradict is set aside, with a warning', () => {
  const halves = [
    { min: [0, 0], max: [50, 100], count: 300 },
    { min: [50, 0], max: [100, 100], count: 500 },
  ];
  write('halves.jsonl', halves.map((line) => JSON.stringify(line)).join('\n'));
  const { stderr } = rangecast(`${COLD} --queries halves.jsonl -o halves.rc`);
  expect(stderr).toMatch(/warning: The counts contradict the total of 2,000 rows, so it was set/);
  expect(loadMaxEnt(read('halves.rc')).rows / 800).toBeCloseTo(1, 1);
});

test('--from starts from a histogram of another kind', () => {
  rangecast('build points.csv --columns x,y --bytes 256 -o compact.rc');
  rangecast('learn --from compact.rc --queries counts.jsonl --bytes 2048 -o warm.rc');
  const prior = loadCompact(read('compact.rc'));
  expect(read('warm.rc')).toEqual(taught(createMaxEnt({ prior, bytes: 2048 }), counts));

  const flags = '--queries counts.jsonl --bytes 2048';
  rangecast(`learn --method stholes --source points.csv --columns x,y ${flags} -o holes.rc`);
  const { stdout } = rangecast(`learn --method maxent --from holes.rc ${flags} -o h.rc --json`);
  expect(JSON.parse(stdout)).toMatchObject({ method: 'maxent', executed: 60 });
});

test('--source does the counting, and tells the extent and the size', () => {
  write('boxes.jsonl', log.replaceAll(/,"count":\d+/g, ''));
  rangecast(
    'learn --method maxent --source points.csv --columns x,y --queries boxes.jsonl -o s.rc',
  );
  const histogram = loadMaxEnt(read('s.rc'));
  expect(histogram.rows).toBe(2000);
  expect(histogram.count(counts[59]) / counts[59].count).toBeCloseTo(1, 1);
});

test('dates in the domain make a column of times', () => {
  write('days.jsonl', '{"min":["2024-02-01"],"max":["2024-02-10"],"count":90}');
  const days = '{"min":["2024-01-01"],"max":["2024-01-31"]}';
  rangecast(
    `learn --method maxent --columns day --domain ${days} --rows 300 --queries days.jsonl -o d.rc`,
  );
  const { stdout } = rangecast(['estimate', 'd.rc', '--json', '--where', "day >= '2024-02-01'"]);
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
])('the line %s is named, and the saved histogram is untouched', (line, cause) => {
  const before = read('cold.rc');
  write('bad.jsonl', `${log}\n\n${line}\n`);
  const { status, stderr } = rangecast('learn --from cold.rc --queries bad.jsonl -o cold.rc');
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
])('%s is bad usage', (args, message) => {
  const { status, stderr } = rangecast(`${args} --queries counts.jsonl -o no.rc`);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
