import { focusedWorkload } from '@rangecast/evaluation';
import { loadSpline } from '@rangecast/spline';
import { bisectLeft, bisectRight, range } from 'd3-array';
import { describe, expect } from 'vitest';
import { built, drag, drop, showTab } from './actions.js';
import { boxOf, bundled, choose, download, expectFigures, figures, scan } from './visit.js';
import {
  DEVICES,
  labelsAfter,
  meanError,
  runCopiedCode,
  test,
  twice,
  typeLimits,
  whole,
} from './visit.js';

const rough = (value) => value.toLocaleString('en', { maximumSignificantDigits: 5 });

test('brushes a range for COUNT, SUM and AVG, against the truth', async ({ page, folder }) => {
  await showTab(page, 'Column');
  await choose(page, 'Column', 'lon');
  await page.getByLabel('lon from').waitFor();
  await built(page);
  await drag(page, [0.1, 0.5], [0.4, 0.5]);
  const box = await boxOf(page);
  const values = scan(bundled('cities.csv', ['lon']), box);
  const sum = values.reduce((total, value) => total + value, 0);
  expect(values.length).toBeGreaterThan(10_000);
  await expectFigures(page, 'True count', twice(whole(values.length)));
  expect(await figures(page, 'True SUM')).toEqual(twice(whole(sum)));
  expect(await figures(page, 'True AVG')).toEqual(twice(rough(sum / values.length)));

  const splines = [];
  for (const at of [0, 1]) splines.push(loadSpline((await download(page, at, folder)).bytes));
  expect(await figures(page, 'COUNT')).toEqual(splines.map((s) => whole(s.count(box))));
  expect(await figures(page, 'SUM')).toEqual(splines.map((s) => whole(s.sum(box))));
  expect(await figures(page, 'AVG')).toEqual(splines.map((s) => rough(s.average(box))));
});

test('builds every line model', async ({ page, folder }) => {
  await showTab(page, 'Column');
  await page.locator('column-view download-panel').nth(1).waitFor();
  const labels = await page.getByLabel('Method').first().locator('option').allInnerTexts();
  const files = new Set();
  for (const label of labels) {
    await choose(page, 'Method', label);
    await built(page);
    files.add((await download(page, 0, folder)).bytes.join());
  }
  expect(files.size).toBe(5);
});

test('takes dates, and a file of one column', async ({ page }) => {
  const days = Array.from({ length: 366 }, (_, day) => new Date(Date.UTC(2020, 0, 1 + day)));
  await drop(page, 'days.csv', ['day', ...days.map((d) => d.toJSON().slice(0, 10))].join('\n'));
  await page.getByLabel('day from').waitFor();
  await built(page);
  await typeLimits(page, ['2020-02-01 00:00', '2020-02-29']);
  await expectFigures(page, 'True count', twice('29'));
  expect(await figures(page, 'COUNT')).toEqual(twice('29'));
  expect(await figures(page, 'True AVG')).toEqual(twice('2020-02-15'));

  await typeLimits(page, ['2020-02-31']);
  const message = await page.getByLabel('day from').evaluate((field) => field.validationMessage);
  expect(message).toBe('Enter a date as 2020-12-31.');
  expect(await figures(page, 'True count')).toEqual(twice('29'));

  await typeLimits(page, ['2020-03-01']);
  await page.getByText('A range is reversed').waitFor();
  await showTab(page, 'Map');
  await page.getByText('This view needs two columns').waitFor();
});

test('opens on a typical range, beside the mean error of many', async ({ page, folder }) => {
  await showTab(page, 'Column');
  await page.locator('column-view').waitFor();
  await built(page);
  const latitudes = bundled('cities.csv', ['lat']);
  const sorted = latitudes[0].toSorted();
  const truthOf = ({ min, max }) => bisectRight(sorted, max[0]) - bisectLeft(sorted, min[0]);
  const splines = [];
  for (const at of [0, 1]) splines.push(loadSpline((await download(page, at, folder)).bytes));
  const queries = focusedWorkload(latitudes, { size: 1000 });
  expect(await figures(page, 'Mean error')).toEqual(
    splines.map((spline) => meanError(queries, (box) => spline.count(box), truthOf)),
  );

  const box = await boxOf(page);
  await expectFigures(page, 'True count', twice(whole(scan(latitudes, box).length)));
  const leadOn = (asked) => {
    const [spline, flat] = splines.map((each) => Math.abs(each.count(asked) / truthOf(asked) - 1));
    return flat - spline;
  };
  const width = box.max[0] - box.min[0];
  const others = range(-90, 90, 0.5)
    .map((low) => ({ min: [low], max: [low + width] }))
    .filter((other) => truthOf(other) > sorted.length / 100);
  const lessFlattering = others.filter((other) => leadOn(other) < leadOn(box));
  expect(leadOn(box)).toBeGreaterThan(0);
  expect(Math.abs(lessFlattering.length / others.length - 0.5)).toBeLessThan(0.1);
});

describe.for(DEVICES)('%s', ([, device]) => {
  test.override('device', device);

  test('shows epoch milliseconds as times, in fields that fit them', async ({ page, folder }) => {
    const hours = range(240).map((hour) => Date.UTC(2021, 2, 1, hour));
    await drop(page, 'log.json', JSON.stringify(hours.map((time) => ({ time }))));
    await page.getByLabel('time from').waitFor();
    await built(page);
    await typeLimits(page, ['2021-03-02 00:30:00.125', '2021-03-03 12:00:01']);
    await expectFigures(page, 'True count', twice('36'));
    expect(await figures(page, 'True AVG')).toEqual(twice('2021-03-02 18:30:00'));
    await download(page, 0, folder);
    expect(await page.locator('pre').first().textContent()).toContain('2021-03-02T00:30:00.125Z');
    expect(whole(Number(await runCopiedCode(page, 0, folder)))).toBe(
      (await figures(page, 'COUNT'))[0],
    );
    const isWhole = (field) =>
      field.scrollWidth <= field.clientWidth && field.getBoundingClientRect().right <= innerWidth;
    for (const field of await page.locator('.limit input').all()) {
      expect(await field.evaluate(isWhole)).toBe(true);
    }
    const ticks = (await labelsAfter(page, '0')).filter((label) => !label.startsWith('Highest'));
    expect(ticks.length).toBeGreaterThan(1);
    for (const tick of ticks) expect(tick).toMatch(/^\d+ Mar 2021$/);
  });
});
