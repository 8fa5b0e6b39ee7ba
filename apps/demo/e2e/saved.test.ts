import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCompact, buildShapes, loadCompact } from '@rangecast/compact';
import { combine } from '@rangecast/core';
import { describe, expect } from 'vitest';
import { drop } from './actions.js';
import { bundled, dataPath, download, expectFigures, figures, openFile } from './visit.js';
import { rangecast, runCopiedCode, scan, test, typeLimits, whole } from './visit.js';

const EUROPE = 'lon between -10 and 30 and lat between 35 and 60';

const estimate = (path, where) =>
  JSON.parse(rangecast('estimate', path, '--where', where, '--json'));

test('the command line and the copied code both open a download', async ({ page, folder }) => {
  await typeLimits(page, [-10, 30, 35, 60]);
  for (const at of [0, 1]) {
    const { path } = await download(page, at, folder);
    const { count } = estimate(path, EUROPE);
    await expect.poll(async () => (await figures(page, 'Estimate'))[at]).toBe(whole(count));
    expect(Number(await runCopiedCode(page, at, folder))).toBe(count);
  }
});

test.for([
  ['compact', ['lon', 'lat'], 'Estimate'],
  ['hotspot', ['lon', 'lat', 'population'], 'Estimate'],
  ['spline', ['lon'], 'COUNT'],
])('opens the command line’s %s of %j', async ([method, names, figure], { page, folder }) => {
  const path = join(folder, 'built.bin');
  const flags = ['--columns', names.join(), '--method', method, '-o', path];
  rangecast('build', dataPath('cities.csv'), ...flags);
  await openFile(page, path);
  await expectFigures(page, 'Summary', [expect.stringContaining(`${method} · 135,233 rows`)]);

  const box = { min: [-10, 35, 5000].slice(0, names.length), max: [30, 60, 90_000] };
  await typeLimits(
    page,
    names.flatMap((_, d) => [box.min[d], box.max[d]]),
  );
  const where = names.map((name, d) => `${name} between ${box.min[d]} and ${box.max[d]}`);
  const { count, low, high } = estimate(path, where.join(' and '));
  await expectFigures(page, figure, [whole(count)]);
  expect(await figures(page, 'Bounds')).toEqual([`${whole(low)} to ${whole(high)}`]);
  expect(await figures(page, 'True count')).toEqual([]);

  await page.getByRole('button', { name: 'Check against cities.csv' }).click();
  await expectFigures(page, 'True count', [whole(scan(bundled('cities.csv', names), box).length)]);
});

test.for(['stholes', 'bqhist', 'maxent'])('opens a learnt %s', async (method, { page, folder }) => {
  const [path, queries] = [join(folder, 'learnt.rc'), join(folder, 'queries.jsonl')];
  writeFileSync(queries, '{"min":[0,40],"max":[20,50]}\n');
  const flags = ['--source', dataPath('cities.csv'), '--columns', 'lon,lat', '-o', path];
  rangecast('learn', '--method', method, '--queries', queries, ...flags);
  await openFile(page, path);
  await expectFigures(page, 'Summary', [expect.stringContaining(method)]);
  await typeLimits(page, [-10, 30, 35, 60]);
  await expectFigures(page, 'Estimate', [whole(estimate(path, EUROPE).count)]);
});

test('opens shapes, and counts those that meet the box', async ({ page, folder }) => {
  const path = join(folder, 'countries.rc');
  // Spain, France and Japan.
  writeFileSync(
    path,
    buildShapes([
      [-9, -5, 129],
      [36, 42, 31],
      [3, 8, 146],
      [44, 51, 46],
    ]).toBytes(),
  );
  await openFile(page, path);
  await expectFigures(page, 'Summary', [expect.stringContaining('3 shapes')]);
  await typeLimits(page, [-1, 0, 43, 44]);
  await expectFigures(page, 'Estimate', ['2']);
  expect(await page.locator('saved-view').innerText()).toContain("the shapes' centres");
});

test('opens a combined histogram, and names the fault in a cut one', async ({ page, folder }) => {
  const { path, bytes } = await download(page, 0, folder);
  writeFileSync(path, combine([loadCompact(bytes), loadCompact(bytes)]).toBytes());
  await openFile(page, path);
  await expectFigures(page, 'Summary', [expect.stringContaining('combined · 270,466 rows')]);

  const buffer = readFileSync(path).subarray(0, 1000);
  await openFile(page, { name: 'cut.bin', mimeType: 'application/octet-stream', buffer });
  expect(await page.getByRole('alert').innerText()).toMatch(/^cut\.bin: .*1000 bytes/);
  expect(await figures(page, 'Summary')).toEqual([expect.stringContaining('combined')]);
});

describe('before any other view', () => {
  test.override('tab', 'Filter');

  test('stays on a histogram whose columns the bundled data lacks', async ({ page }) => {
    const bytes = buildCompact(
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
      { names: ['a', 'b'] },
    ).toBytes();
    await drop(page, 'ab.rc', bytes);
    await expectFigures(page, 'Summary', [expect.stringContaining('3 rows')]);
    await page.locator('histogram-views .job').waitFor({ state: 'detached' });
    expect(await page.getByRole('tab', { selected: true }).innerText()).toBe('Saved');
  });
});
