import { loadSpline } from '@rangecast/spline';
import { expect } from 'vitest';
import { built, drag, drop, showTab } from './actions.js';
import { boxOf, bundled, choose, download, expectFigures, figures, scan } from './visit.js';
import { test, typeLimits, whole } from './visit.js';

const rough = (value) => value.toLocaleString('en', { maximumSignificantDigits: 5 });
const twice = (text) => [text, text];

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
  await expectFigures(page, 'Truth', twice(whole(values.length)));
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
  await expectFigures(page, 'Truth', twice('29'));
  expect(await figures(page, 'COUNT')).toEqual(twice('29'));
  expect(await figures(page, 'True AVG')).toEqual(twice('2020-02-15'));

  await typeLimits(page, ['2020-02-31']);
  const message = await page.getByLabel('day from').evaluate((field) => field.validationMessage);
  expect(message).toBe('Enter a date as 2020-12-31.');
  expect(await figures(page, 'Truth')).toEqual(twice('29'));

  await typeLimits(page, ['2020-03-01']);
  await page.getByText('A range is reversed').waitFor();
  await showTab(page, 'Map');
  await page.getByText('This view needs two columns').waitFor();
});
