import { buildCompact } from '@rangecast/compact';
import { focusedWorkload } from '@rangecast/evaluation';
import { buildSpline } from '@rangecast/spline';
import { expect } from 'vitest';
import { showTab } from './actions.js';
import { bundled, choose, expectFigures, scan, test } from './visit.js';

const BUDGETS = [512, 1024, 2048, 4096, 8192];
const SHARED = ['uniform', 'independent', 'sample', 'equi-depth', 'maxent', 'stholes', 'bqhist'];

function errorsOf(columns, build) {
  const queries = focusedWorkload(columns, { size: 1000 });
  const truths = queries.map((box) => scan(columns, box).length);
  return BUDGETS.map((bytes) => {
    const histogram = build(bytes);
    const errors = queries.map((box, i) => Math.abs(histogram.count(box) / truths[i] - 1));
    const mean = errors.reduce((sum, error) => sum + error) / errors.length;
    if (mean < 1e-4) return '<0.01%';
    return mean.toLocaleString('en', { style: 'percent', maximumSignificantDigits: 2 });
  });
}

async function expectScores(page, methods, firstErrors) {
  await page.getByRole('rowheader', { name: methods[0] }).waitFor();
  await page.locator('compare-view .job').waitFor({ state: 'detached' });
  const rows = (await page.locator('.scores tr').allInnerTexts()).slice(1);
  const table = rows.map((row) => row.split('\t'));
  expect(table.map(([method]) => method).sort()).toEqual(methods.toSorted());
  expect(table[0].slice(1)).toEqual(firstErrors);
  const marks = (name, tag) => page.locator(`fitted-chart [aria-label=${name}] ${tag}`);
  expect(await marks('dot', 'circle').count()).toBe(methods.length * BUDGETS.length);
  expect((await marks('text', 'text').allTextContents()).sort()).toEqual(methods.toSorted());
}

test('scores and plots every method, on two columns and on one', async ({ page }) => {
  await choose(page, 'Data', 'US zip codes');
  await expectFigures(page, 'Rows', [expect.stringContaining('42,049 rows')]);
  await showTab(page, 'Compare');
  const names = ['longitude', 'latitude'];
  const places = bundled('zipcodes.csv', names);
  await expectScores(
    page,
    ['compact', 'hotspot', 'minskew', 'genhist', 'rk-hist', ...SHARED],
    errorsOf(places, (bytes) => buildCompact(places, { names, bytes })),
  );

  await choose(page, 'Queries on', 'latitude alone');
  await expectScores(
    page,
    ['spline', 'wavelet', 'sap0', 'sap1', ...SHARED],
    errorsOf([places[1]], (bytes) => buildSpline(places[1], { names: ['latitude'], bytes })),
  );
});
