// The opening view, on the bundled flights.
import { readFileSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { readTable } from '@rangecast/sources/node';
import { loadTable } from '@rangecast/table';
import { describe, expect } from 'vitest';
import { placeOnChart, showTab, swipe } from './actions.js';
import { brush, cellsWhere, drawn, expectHeadline, facet, listed } from './filter-panel.js';
import {
  choose,
  dataPath,
  expectFigures,
  figures,
  tabTo,
  test,
  violationsIn,
  whole,
} from './visit.js';

const { data: flights } = await readTable(dataPath('flights-3m.parquet'));
const SUMMARY = dataPath('flights-3m-65536.rc');
const summary = loadTable(readFileSync(SUMMARY));
const OPENING = { origin: { in: ['ORD'] }, delay: { gte: 30 } };
const whereShown = async (page, path = SUMMARY) =>
  (await expectHeadline(page, path, flights)).where;

test.override('tab', 'Filter');

test('answers after under 250 kB, with no rows and no worker', async ({ page }) => {
  expect(await whereShown(page)).toEqual(OPENING);
  const urls = await page.evaluate(() => [
    location.href,
    ...performance.getEntriesByType('resource').map(({ name }) => name),
  ]);
  const bodies = await Promise.all(urls.map(async (url) => (await fetch(url)).arrayBuffer()));
  expect(urls).toContainEqual(expect.stringContaining('flights-3m-65536.rc'));
  expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThan(250_000);
  expect(page.workers()).toEqual([]);

  const megabytes = (statSync(dataPath('flights-3m.parquet')).size / 2 ** 20).toFixed(1);
  expect(await page.locator('.costs').innerText()).toMatch(
    new RegExp(`64 KB\\s+the table's file is ${megabytes} MB\\s+Last update\\s+<?[\\d.]+ ms`),
  );
});

test('every number follows the pointer, before it is released', async ({ page }) => {
  await facet(page, 'origin').getByLabel('DFW').check();
  await brush(page, 'distance', 5 / 28, 15 / 28, { release: false });
  const where = await whereShown(page);
  const origin = { in: ['ORD', 'DFW'] };
  expect(where).toEqual({ ...OPENING, origin, distance: { gte: 500, lt: 1500 } });

  const facets = summary.facets(where);
  for (const name of ['origin', 'destination']) {
    const rows = await listed(page, name);
    expect(rows).toHaveLength(10);
    for (const [label, shown] of rows) {
      const { count, low, high } = facets[name].groups.find(({ value }) => value === label);
      expect(shown).toBe(`${low < high ? '≈' : ''}${whole(count)}`);
    }
  }
  expect(await figures(page, 'Top')).toEqual(Array(3).fill(expect.stringMatching(/^≈/)));
  // A histogram leaves out its own brush.
  const { bars } = await drawn(page, 'distance');
  const expected = summary.count({ ...where, distance: { gte: 100, lt: 200 } });
  expect(bars[1] / expected).toBeCloseTo(1, 2);
  await page.mouse.up();

  await brush(page, 'distance', 10 / 28, 12 / 28);
  expect((await whereShown(page)).distance).toEqual({ gte: 700, lt: 1700 });
  await brush(page, 'distance', 17 / 28, 1.1);
  expect((await whereShown(page)).distance).toEqual({ gte: 700 });
  await brush(page, 'distance', 2.5 / 28, 2.5 / 28);
  expect((await whereShown(page)).distance).toEqual({ gte: 200, lt: 300 });

  await page.getByRole('button', { name: 'Clear the filter' }).click();
  await expectFigures(page, 'Estimate', ['3,000,000']);
  await expectFigures(page, 'Bounds', ['exact']);
});

test('keeps the filter at another budget, and behind another tab', async ({ page }) => {
  await facet(page, 'destination').getByRole('searchbox').fill('hn');
  await facet(page, 'destination').getByLabel('HNL').check();
  await choose(page, 'Budget', '16 KB');
  await expectFigures(page, 'Summary', ['16 KB']);
  await showTab(page, 'Column');
  await showTab(page, 'Filter');
  expect(await whereShown(page, dataPath('flights-3m-16384.rc'))).toEqual({
    ...OPENING,
    destination: { in: ['HNL'] },
  });
});

test('fetches the rows, and their true counts follow the filter', async ({ page }) => {
  await page.getByRole('button', { name: 'Fetch the rows' }).click();
  await page.locator('[data-figure="True count"]').waitFor();
  await brush(page, 'date', 0.3, 0.6);
  const { where, truth } = await expectHeadline(page, SUMMARY, flights);
  expect(where.date).toEqual({ gte: expect.any(Date), lt: expect.any(Date) });
  await expectFigures(page, 'True count', [whole(truth)]);

  const { origin, ...others } = where;
  const origins = cellsWhere(flights, 'origin', others);
  for (const [label, , shown] of await listed(page, 'origin')) {
    expect(shown).toBe(whole(origins.filter((each) => each === label).length));
  }
  const distances = cellsWhere(flights, 'distance', { origin, ...others });
  const { marks } = await drawn(page, 'distance');
  expect(marks).toHaveLength(28);
  marks.forEach((mark, bin) => {
    const isIn = (distance) => Math.min(Math.floor(distance / 100), 27) === bin;
    expect(Math.abs(mark - distances.filter(isIn).length)).toBeLessThan(0.51);
  });

  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await violationsIn(page)).toEqual([]);
  }
});

test('says so if the rows cannot be read, and can try again', async ({ page }) => {
  const body = readFileSync(dataPath('flights-3m.parquet')).subarray(0, 5000);
  await page.route('**/*.parquet', (route) => route.fulfill({ body }));
  await page.getByRole('button', { name: 'Fetch the rows' }).click();
  expect(await page.getByRole('alert').innerText()).toMatch(/^flights-3m\.parquet: /);
  expect(await page.getByRole('button', { name: 'Fetch the rows' }).count()).toBe(1);
  expect(await whereShown(page)).toEqual(OPENING);
});

describe.for([
  ['a desktop', { width: 1280, height: 720 }],
  ['a phone', { width: 340, height: 600 }],
])('on %s', ([, viewport]) => {
  test.override('device', { viewport, hasTouch: true });

  async function expectEstimateInSight(page) {
    for (const name of ['Estimate', 'Bounds']) {
      const { y, height } = await page.locator(`[data-figure=${name}]`).boundingBox();
      expect(y).toBeGreaterThanOrEqual(0);
      expect(y + height).toBeLessThan(viewport.height);
    }
  }

  test('works from the keyboard alone', async ({ page }) => {
    await tabTo(page, '[aria-label="delay from"]');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Home');
    expect((await whereShown(page)).delay).toEqual({ gte: 31, lt: 32 });
    expect(await page.locator(':focus').getAttribute('aria-valuetext')).toBe('32');
    await page.keyboard.press('End');
    await tabTo(page, '[aria-label="Search destination"]');
    await page.keyboard.type('sfo');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    const where = { ...OPENING, delay: { gte: 31 }, destination: { in: ['SFO'] } };
    expect(await whereShown(page)).toEqual(where);
    await expectEstimateInSight(page);

    await tabTo(page, 'button:has-text("Copy code")');
    await page.keyboard.press('Enter');
    await page.getByText('Copied').waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toBe(await page.locator('pre').textContent());
  });

  test('a finger brushes, with the estimate in sight', async ({ page }) => {
    await expectEstimateInSight(page);
    const placeAt = (bins) => placeOnChart(facet(page, 'distance'), bins / 28);
    await swipe(page, await placeAt(5), await placeAt(20));
    await expect.poll(() => figures(page, 'Chosen')).toContain('at least 500, under 2000');
    expect((await whereShown(page)).distance).toEqual({ gte: 500, lt: 2000 });
    await expectEstimateInSight(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
  });
});
