import { existsSync, linkSync, readdirSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import { beforeAll, expect, test } from 'vitest';
import { affordable } from '../src/compare/workload.js';
import { rangecast } from './in-process.js';
import { csv, points, read, spawned, write } from './workspace.js';

const lines = (boxes) => boxes.map((box) => JSON.stringify(box)).join('\n');
const around = ([x, y]) => ({ min: [x - 9, y - 5], max: [x + 4, y + 12] });
const scored = [...points.slice(0, 30).map(around), { min: [50, null], max: [null, null] }];
const others = points.slice(30, 70).map(around);
const truths = scored.map(
  ({ min, max }) =>
    points.filter((p) => p.every((v, d) => (min[d] ?? v) <= v && v <= (max[d] ?? v))).length,
);

const COMPARE = 'compare points.csv --columns x,y --queries scored.jsonl --train mixed.jsonl';
let run, comparison;

beforeAll(() => {
  write('points.csv', csv);
  write('scored.jsonl', lines(scored));
  write('others.jsonl', lines(others));
  write('mixed.jsonl', lines([...scored.slice(-5), ...others]));
  write('none.jsonl', '');
  write('header.csv', 'x,y\n');
  // In a process of its own, where memory is measured.
  run = spawned(`${COMPARE} --bytes 600 --json`);
  comparison = JSON.parse(run.stdout);
});

/** The mean absolute error of a histogram that another command wrote. */
async function errorOf(command) {
  await rangecast(`${command} --columns x,y --bytes 600 -o one.rc`);
  const answers = (await rangecast('estimate one.rc --queries scored.jsonl --json')).stdout.trim();
  const misses = answers.split('\n').map((line, i) => Math.abs(JSON.parse(line).count - truths[i]));
  return misses.reduce((sum, miss) => sum + miss) / misses.length;
}

const resultOf = (name) => comparison.ranking.find(({ method }) => method === name);

test('every estimator of two columns is ranked, within the budget, with progress', () => {
  const { ranking, leftOut, queries } = comparison;
  const methods = ranking.map(({ method }) => method);
  expect(methods).toEqual(
    expect.arrayContaining(['hotspot', 'stholes', 'bqhist', 'maxent', 'minskew']),
  );
  expect(methods).not.toContain('spline');
  expect([leftOut, queries]).toEqual([[], { count: 31, file: 'scored.jsonl' }]);

  const errors = ranking.map(({ relativeError }) => relativeError);
  expect(errors).toEqual(errors.toSorted((a, b) => a - b));
  for (const { method, storedBytes, failedBounds } of ranking) {
    expect(storedBytes).toBeLessThanOrEqual(600);
    expect(failedBounds).toBe(0);
    expect(run.stderr).toContain(`Trying ${method} (`);
  }
  expect(resultOf('uniform')).toMatchObject({ normalisedError: 1, boundWidth: null });
  expect(resultOf('hotspot').memoryBytes).toBeGreaterThan(600);
});

test('a static method scores as the file that build writes', async () => {
  const error = await errorOf('build points.csv --method hotspot');
  expect(resultOf('hotspot').absoluteError).toBeCloseTo(error, 9);
});

test.each(['stholes', 'bqhist'])('%s learns from all but the queries scored', async (method) => {
  const error = await errorOf(
    `learn --method ${method} --source points.csv --queries others.jsonl`,
  );
  expect(resultOf(method)).toMatchObject({
    family: 'feedback',
    absoluteError: expect.closeTo(error, 9),
  });
  expect(run.stderr).toContain('Left out 5 of the 45 training queries');
});

test('drawn training queries stop once they have returned 25 million rows', () => {
  expect(affordable(others, { count: () => 10_000_000 })).toEqual(others.slice(0, 3));
  expect(affordable(others, { count: () => 600_000 })).toEqual(others);
});

test('an estimator that does not fit is listed, and the rest are ranked', async () => {
  const { status, stdout } = await rangecast('compare points.csv --columns y --bytes 24');
  expect(status).toBe(0);
  expect(stdout).toContain('scored on 2,000 queries centred on random rows');
  expect(stdout).toMatch(/^\| \d +\| uniform +\| baseline \| +[\d.]+% \|/m);
  expect(stdout).toMatch(/^Left out stholes: A budget of 24 bytes is too small; ask for/m);
});

test('if none fits, the reasons are given and no report is written', async () => {
  const { status, stdout, stderr } = await rangecast(`${COMPARE} --bytes 1 --report none.html`);
  expect([status, existsSync('none.html')]).toEqual([2, false]);
  expect(stdout).toContain('Left out hotspot: A budget of 1 bytes is too small');
  expect(stderr).toContain('error: No estimator fits in 1 byte');
});

test('the report stands alone, and names with HTML in them stay text', async () => {
  const [source, queries] = ['<img src=a onerror=b()>&amp;.csv', '<b>.jsonl'];
  const name = '</title></p><script>c()</script>';
  write(source, csv.replace('x', name));
  write(queries, lines(scored));
  write('report.html', 'old');
  const before = readdirSync('.');
  const flags = [
    '--bytes',
    '300',
    '--queries',
    queries,
    '--train',
    'others.jsonl',
    '--report',
    'report.html',
  ];
  expect((await rangecast(['compare', source, '--columns', '1,2', ...flags])).status).toBe(0);
  expect(readdirSync('.')).toEqual(before);

  const html = read('report.html').toString();
  const { document } = parseHTML(html);
  expect(document.querySelector('h1').textContent).toContain(source);
  expect(document.querySelector('p').textContent).toContain(`${name}, y`);
  expect(document.querySelector('p').textContent).toContain(queries);
  expect(html).not.toMatch(/<(script|img|b|link)\b|url\(|href=|NaN/);

  const methods = Array.from(document.querySelectorAll('td:nth-child(2)'), (td) => td.textContent);
  const plots = Array.from(document.querySelectorAll('svg'), (svg) => svg.textContent);
  expect([methods.length, plots.length]).toEqual([comparison.ranking.length, 3]);
  for (const plot of plots) for (const method of methods) expect(plot).toContain(method);
});

test.each([
  ['points.csv', 'source'],
  ['scored.jsonl', 'query file'],
  ['mixed.jsonl', 'training file'],
])('the report never replaces %s, under any name', async (file, role) => {
  const before = read(file);
  linkSync(file, `${file}.html`);
  const { status, stderr } = await rangecast(`${COMPARE} --report ${file}.html`);
  expect([status, read(file)]).toEqual([2, before]);
  expect(stderr).toContain(`--report "${file}.html" is the ${role}`);
});

test.each([
  ['header.csv --columns x,y', 1, 'header.csv has no rows'],
  ['points.csv --columns x,y --queries none.jsonl', 1, 'none.jsonl has no queries'],
  ['points.csv --columns x --queries scored.jsonl', 1, 'scored.jsonl: Line 1: "min" has 2 values'],
])('compare %s is refused', async (args, code, message) => {
  const { status, stdout, stderr } = await rangecast(`compare ${args}`);
  expect([status, stdout]).toEqual([code, '']);
  expect(stderr).toContain(message);
});
