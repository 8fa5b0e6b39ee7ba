import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { buildCompact } from '@rangecast/compact';
import { combine } from '@rangecast/core';
import { buildHotspot, loadHotspot } from '@rangecast/hotspot';
import { beforeAll, expect, test, vi } from 'vitest';
import { rangecast } from './in-process.js';
import { BIN, csv, points, read, spawned, write } from './workspace.js';

const json = async (args) => JSON.parse((await rangecast(args)).stdout);
const scan = (holds) => points.filter(([x, y]) => holds(x, y)).length;

beforeAll(() => {
  write('points.csv', csv);
  expect(spawned('build points.csv --columns x,y --buckets 100 -o points.rc')).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Wrote points.rc: 2,000 rows in \d+ hotspot buckets/),
    stderr: '',
  });
});

test('build writes what the library builds', () => {
  const columns = [0, 1].map((d) => points.map((point) => point[d]));
  const expected = buildHotspot(columns, { buckets: 100, names: ['x', 'y'] });
  expect(read('points.rc').equals(expected.toBytes())).toBe(true);
});

test('with no --buckets, several columns get compact, which --queries steers', async () => {
  const columns = [0, 1].map((d) => points.map((point) => point[d]));
  const queries = [1, 2, 3].map((side) => ({ min: [0, 0], max: [side, 10 * side] }));
  write('sample.jsonl', queries.map((box) => JSON.stringify(box)).join('\n'));
  for (const [flag, options] of [
    ['', {}],
    [' --queries sample.jsonl', { queries }],
  ]) {
    await rangecast(`build points.csv --columns x,y --bytes 500 -o c.rc${flag}`);
    const expected = buildCompact(columns, { bytes: 500, names: ['x', 'y'], ...options });
    expect(read('c.rc').equals(expected.toBytes())).toBe(true);
  }
});

test('a spreadsheet export gives the same bytes as the clean file', async () => {
  const rows = points.map(([x, y]) => `${y};${String(x).replace('.', ',')}\r\n`);
  write('export.csv', Buffer.from(`\ufeffReport\r\n\r\n Y ;X\r\n${rows.join('')}`, 'utf16le'));
  const { stderr } = await rangecast(
    'build export.csv --columns x,y --names x,y --buckets 100 -o e.rc',
  );
  expect(stderr).toBe('warning: Passed over 1 line above the table.\n');
  expect(read('e.rc').equals(read('points.rc'))).toBe(true);
});

test('build keeps to --bytes, and reports skipped rows', async () => {
  write('gaps.csv', `${csv}NA,1\n2,\n`);
  const { stdout, stderr } = await rangecast(
    'build gaps.csv --columns x,y --bytes 400 -o g.rc --json',
  );
  const bytes = read('g.rc').length;
  expect(bytes).toBeLessThanOrEqual(400);
  expect(JSON.parse(stdout)).toMatchObject({
    bytes,
    rows: 2000,
    skippedRows: 2,
    firstSkippedLine: 2002,
  });
  expect(stderr).toMatch(/^warning: Skipped 2 rows .* line 2002\.\n$/);
});

test('inspect describes the file', async () => {
  expect(await json('inspect points.rc --json')).toMatchObject({
    method: 'hotspot',
    bytes: read('points.rc').length,
    rows: 2000,
    columns: [
      { name: 'x', kind: 'number', min: 0 },
      { name: 'y', kind: 'integer', min: 0, max: 100 },
    ],
  });
  expect((await rangecast('inspect points.rc')).stdout).toContain(
    'column   y: integer, 0 to 100\n',
  );
});

test('estimate --where comes close to a scan, within its bounds', async () => {
  const args = ['estimate', 'points.rc', '--where', 'X between 5 and 60 and 40 > y'];
  const truth = scan((x, y) => x >= 5 && x <= 60 && y < 40);
  const { count, selectivity, low, high } = await json([...args, '--json']);
  expect(Math.abs(count / truth - 1)).toBeLessThan(0.1);
  expect(selectivity).toBe(count / 2000);
  expect(low <= truth && truth <= high).toBe(true);
  expect((await rangecast(args)).stdout).toMatch(
    /^about \d+ rows \([\d.]+%\), certainly [\d,]+ to [\d,]+\n$/,
  );
});

test('a condition may start with a negative number', async () => {
  const { stdout } = await rangecast(['estimate', 'points.rc', '--where', '-1 < x']);
  expect(stdout).toBe('exactly 2,000 rows (100%)\n');
});

test('estimate --queries answers each line, in order', async () => {
  const lines = '\ufeff{"min":[null,null],"max":[null,null]}\r\n\r\n{"max":[50,9],"min":[1,null]}';
  write('queries.jsonl', Buffer.from(lines, 'utf16le'));
  const { stdout } = await rangecast('estimate points.rc --queries queries.jsonl --json');
  const [all, part, end] = stdout.split('\n');
  expect(all).toBe('{"count":2000,"selectivity":1,"low":2000,"high":2000}');
  const box = { min: [1, -Infinity], max: [50, 9] };
  expect(JSON.parse(part).count).toBe(loadHotspot(read('points.rc')).count(box));
  expect(end).toBe('');
});

test('dates mean the same in every time zone', async () => {
  write('days.csv', 'day,at\n28/02/2001,2001-02-28 23:30\n01/03/2001,2001-03-01 00:30\n');
  vi.stubEnv('TZ', 'Asia/Tokyo');
  await rangecast('build days.csv --columns day,at -o days.rc');
  vi.stubEnv('TZ', 'America/Los_Angeles');
  const count = async (where) =>
    (await json(['estimate', 'days.rc', '--json', '--where', where])).count;
  expect(await count("day >= '2001-02-28' and at <= '2001-03-01 00:30'")).toBe(2);
  expect(await count("day > '2001-03-01'")).toBe(0);
  expect(await count("at < '2001-02-28 23:30'")).toBe(0);
  write('days.jsonl', '{"min":["2001-02-28",null],"max":["2001-03-01",null]}');
  expect((await json('estimate days.rc --queries days.jsonl --json')).count).toBe(2);
  expect((await rangecast('inspect days.rc')).stdout).toContain('date, 2001-02-28 to 2001-03-01');
});

test('a combined histogram opens', async () => {
  const part = loadHotspot(read('points.rc'));
  write('both.rc', combine([part, part]).toBytes());
  expect(await json('inspect both.rc --json')).toMatchObject({ method: 'combined', rows: 4000 });
  expect((await json('estimate both.rc --where x>=0 --json')).count).toBe(4000);
});

test('a closed pipe ends the command quietly', async () => {
  write('many.jsonl', '{"min":[1,1],"max":[9,9]}\n'.repeat(20_000));
  const args = [BIN, 'estimate', 'points.rc', '--queries', 'many.jsonl'];
  const child = spawn(process.execPath, args);
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
});

test.each(['build', 'learn', 'estimate', 'compare', 'inspect'])(
  '%s --help has an example',
  async (command) => {
    expect(await rangecast([command, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(new RegExp(`Examples?:\n  rangecast ${command} `)),
    });
  },
);
