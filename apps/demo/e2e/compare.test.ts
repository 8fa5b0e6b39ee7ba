import { buildCompact } from '@rangecast/compact';
import { focusedWorkload } from '@rangecast/evaluation';
import { buildSpline } from '@rangecast/spline';
import { expect } from 'vitest';
import { showTab } from './actions.js';
import { bundled, choose, expectFigures, meanError, scan, test } from './visit.js';

const BUDGETS = [512, 1024, 2048, 4096, 8192];
const SHARED = ['uniform', 'independent', 'sample', 'equi-depth', 'maxent', 'stholes', 'bqhist'];

function errorsOf(columns, build) {
  const queries = focusedWorkload(columns, { size: 1000 });
  const truths = new Map(queries.map((box) => [box, scan(columns, box).length]));
  return BUDGETS.map((bytes) => {
    const histogram = build(bytes);
    return meanError(
      queries,
      (box) => histogram.count(box),
      (box) => truths.get(box),
    );
  });
}

/** The colours and the outlines of the marks before the methods' names. */
function marksOf(swatches) {
  return swatches.map((swatch) => {
    const mark = swatch.querySelector('[aria-label=dot] > *');
    const { stroke, fill } = getComputedStyle(mark);
    return { colour: stroke, shape: `${mark.getAttribute('d')}, filled: ${fill === stroke}` };
  });
}

async function expectScores(page, methods, firstErrors) {
  await page.getByRole('rowheader', { name: methods[0] }).waitFor();
  await page.locator('compare-view .job').waitFor({ state: 'detached' });
  const rows = (await page.locator('.scores tr').allInnerTexts()).slice(1);
  const table = rows.map((row) => row.trim().split('\t'));
  expect(table.map(([method]) => method).sort()).toEqual(methods.toSorted());
  expect(table.find(([method]) => method === methods[0]).slice(1)).toEqual(firstErrors);
  const atMostBytes = table.map((cells) => parseFloat(cells.at(-1).replace(/[<,]/g, '')));
  expect(atMostBytes).toEqual(atMostBytes.toSorted((a, b) => a - b));
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const swatches = await page.locator('.scores svg').evaluateAll(marksOf);
    expect(new Set(swatches.map(({ colour }) => colour)).size).toBe(methods.length);
    expect(new Set(swatches.map(({ shape }) => shape)).size).toBe(methods.length);
  }
  const marks = (name, tag) => page.locator(`fitted-chart [aria-label=${name}] ${tag}`);
  expect(await marks('dot', '> *').count()).toBe(methods.length * BUDGETS.length);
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
