import { combine } from '@rangecast/core';
import { buildSpline, loadSpline } from '@rangecast/spline';
import { beforeAll, expect, test, vi } from 'vitest';
import { rangecast } from './in-process.js';
import { csv, points, read, write } from './workspace.js';

const json = async (args) => JSON.parse((await rangecast(`${args} --json`)).stdout);
const total = (list) => list.reduce((sum, value) => sum + value, 0);
const values = points.map(([, y]) => y);

/** Builds `name.rc` from a column called v. */
async function buildFrom(name, cells) {
  write(`${name}.csv`, `v\n${cells.join('\n')}\n`);
  expect((await rangecast(`build ${name}.csv --columns v -o ${name}.rc`)).status).toBe(0);
}

beforeAll(async () => {
  write('points.csv', csv);
  expect(await rangecast('build points.csv --columns y --buckets 20 -o y.rc')).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Wrote y.rc: 2,000 rows in 20 spline buckets/),
    stderr: '',
  });
});

test.each([
  ['--method spline', {}],
  ['--bytes 120', { bytes: 120 }],
  ['--mean-error 2.5', { meanError: 2.5 }],
  ['--buckets 9 --model constant', { buckets: 9, model: 'constant' }],
  ['--buckets 9 --partitioner equi-sum', { buckets: 9, partitioner: 'equi-sum' }],
  ['--buckets 9 --search near-optimal', { buckets: 9, search: 'near-optimal' }],
])('build %s writes what the library builds', async (flags, options) => {
  expect((await rangecast(`build points.csv --columns y ${flags} -o built.rc`)).status).toBe(0);
  const expected = buildSpline(values, { ...options, names: ['y'] });
  expect(read('built.rc').equals(expected.toBytes())).toBe(true);
});

test('count, sum and average come close to a scan', async () => {
  const inRange = values.filter((y) => y >= 12 && y < 57);
  const { count, low, high, sum, average } = await json('estimate y.rc --where 12<=y<57');
  expect(count / inRange.length).toBeCloseTo(1, 1);
  expect(low <= inRange.length && inRange.length <= high).toBe(true);
  expect(sum / total(inRange)).toBeCloseTo(1, 1);
  expect(average).toBeCloseTo(sum / count, 9);
});

test('an empty range has a sum of 0 and no average', async () => {
  write('empty.jsonl', '{"min":[500],"max":[null]}');
  expect((await rangecast('estimate y.rc --queries empty.jsonl --json')).stdout).toBe(
    '{"count":0,"selectivity":0,"low":0,"high":0,"sum":0,"average":null}\n',
  );
  expect((await rangecast('estimate y.rc --where y>500')).stdout).toBe('exactly 0 rows (0%)\n');
});

test.each([
  [[-1, 2, 9], 'sum about 10, average about 3.33333'],
  [[1234567890, 1234567891, 1234567895], 'sum about 3,703,703,676, average about 1,234,567,892'],
  [[1e-30, 2e-30, 6e-30], 'sum about 9e-30, average about 3e-30'],
  [[1e300, 2e300, 6e300], 'sum about 9e+300, average about 3e+300'],
])('the text for %j has %s', async (cells, text) => {
  await buildFrom('few', cells);
  const { stdout } = await rangecast('estimate few.rc --where v>-5');
  expect(stdout).toBe(`exactly 3 rows (100%); ${text}\n`);
});

test.each([
  [['2001-03-01', '2001-03-02', '2001-03-06', '2001-03-06'], '2001-03-04'],
  [['2001-03-01 10:00', '2001-03-01 10:30', '2001-03-01 12:30'], '2001-03-01T11:00:00Z'],
])('the average of %j is shown as %s, with no sum', async (cells, average) => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  await buildFrom('times', cells);
  vi.stubEnv('TZ', 'Pacific/Apia');
  const { stdout } = await rangecast("estimate times.rc --where v>'2001-01-01'");
  expect(stdout).toBe(`exactly ${cells.length} rows (100%); average about ${average}\n`);
});

test('inspect shows the quartiles and the bound on the mean error', async () => {
  const { method, quartiles, meanErrorBound } = await json('inspect y.rc');
  expect(method).toBe('spline');
  expect(meanErrorBound).toBe(loadSpline(read('y.rc')).meanErrorBound);
  const sorted = values.toSorted((a, b) => a - b);
  [499, 999, 1499].forEach((rank, at) => {
    expect(Math.abs(quartiles[at] - sorted[rank])).toBeLessThanOrEqual(1);
  });
  const { stdout } = await rangecast('inspect y.rc');
  expect(stdout).toContain(`quartiles   about ${quartiles.join(', ')}\n`);
  expect(Number(/mean error {2}at most (\S+) rows/.exec(stdout)[1])).toBeCloseTo(meanErrorBound, 3);
});

test('the quartiles of dates are dates', async () => {
  await buildFrom('days', ['2001-03-01', '2001-03-02', '2001-03-09']);
  expect((await rangecast('inspect days.rc')).stdout).toContain(
    'about 2001-03-01, 2001-03-02, 2001-03-09',
  );
});

test('inspect leaves out what a spline cannot tell', async () => {
  const { stdout } = await rangecast('build points.csv --columns y --model lsls -o lsls.rc --json');
  expect(JSON.parse(stdout).meanErrorBound).toBeNull();
  expect((await rangecast('inspect lsls.rc')).stdout).toMatch(/\nquartiles .*\n$/);

  write('none.rc', buildSpline([]).toBytes());
  expect(await json('inspect none.rc')).toMatchObject({ rows: 0, quartiles: null });
});

test('combined splines keep their sums', async () => {
  const parts = [
    [1, 2, 3],
    [3, 10],
  ].map((cells) => buildSpline(cells, { names: ['y'] }));
  write('both.rc', combine(parts).toBytes());
  const answer = {
    count: 3,
    selectivity: 0.6,
    low: 3,
    high: 3,
    sum: 16,
    average: expect.closeTo(16 / 3),
  };
  expect(await json('estimate both.rc --where y>=3 --sum Y')).toEqual(answer);
});
