import { loadBQHist, loadMaxEnt, loadSTHoles } from '@rangecast/adaptive';
import { buildCompact, loadCompact } from '@rangecast/compact';
import { loadHotspot } from '@rangecast/hotspot';
import { expect } from 'vitest';
import { built, drag, drop, millionRows, placeOf } from './actions.js';
import { boxOf, bundled, choose, columnsOf, download, expectFigures } from './visit.js';
import { figures, scan, test, typeLimits, whole } from './visit.js';

const cities = bundled('cities.csv', ['lon', 'lat']);

async function expectTruth(page, columns) {
  const box = await boxOf(page);
  const { length } = scan(columns, box);
  await expectFigures(page, 'True count', [whole(length), whole(length)]);
  return { box, count: length };
}

test('shows both estimates, their bounds and the truth during a drag', async ({ page, folder }) => {
  expect(await figures(page, 'Rows')).toEqual([expect.stringContaining('135,233 rows')]);
  const histograms = [
    loadCompact((await download(page, 0, folder)).bytes),
    loadHotspot((await download(page, 1, folder)).bytes),
  ];
  const opening = await boxOf(page);
  await drag(page, [0.05, 0.2], [0.3, 0.5], { release: false });
  const { box, count } = await expectTruth(page, cities);
  expect(box).not.toEqual(opening);
  expect(count).toBeGreaterThan(10_000);
  expect(await figures(page, 'Estimate')).toEqual(histograms.map((h) => whole(h.count(box))));
  const bounds = histograms.map((histogram) => histogram.bounds(box));
  expect(await figures(page, 'Bounds')).toEqual(
    bounds.map(({ low, high }) => `${whole(low)} to ${whole(high)}`),
  );
  expect(histograms[0].count(box) / count).toBeCloseTo(1, 1);
});

test('moves the box when a drag starts inside it', async ({ page }) => {
  await drag(page, [0.05, 0.1], [0.25, 0.3]);
  const before = await boxOf(page);
  await drag(page, [0.15, 0.2], [0.55, 0.2]);
  const { box } = await expectTruth(page, cities);
  expect(box.min[0]).toBeGreaterThan(before.max[0]);
  expect(box.max[0] - box.min[0]).toBeCloseTo(before.max[0] - before.min[0], -0.5);
  expect([box.min[1], box.max[1]]).toEqual([before.min[1], before.max[1]]);
});

test('the fields follow the box while its true count is awaited', async ({ page }) => {
  const { box } = await expectTruth(page, cities);
  const estimates = await figures(page, 'Estimate');
  await page.evaluate(() => {
    for (const { prototype } of [globalThis.Worker, MessagePort]) prototype.postMessage = () => {};
  });
  await drag(page, [0.05, 0.1], [0.25, 0.3]);
  expect((await boxOf(page)).max[0]).toBeLessThan(box.max[0] - 50);
  expect(await figures(page, 'Estimate')).toEqual(estimates);
});

test('zooms about the pointer, pans, and resets', async ({ page }) => {
  const draw = async () => {
    await typeLimits(page, [999, 999]);
    await drag(page, [0.3, 0.3], [0.6, 0.6]);
    return boxOf(page);
  };
  const width = ({ min, max }) => max[0] - min[0];
  const whole = await draw();
  await page.mouse.move(...(await placeOf(page, [0.3, 0.3])));
  await page.mouse.wheel(0, -500);
  await page.waitForTimeout(300);
  const zoomed = await draw();
  expect(width(zoomed) / width(whole)).toBeCloseTo(0.5, 1);
  expect(Math.abs(zoomed.min[0] - whole.min[0])).toBeLessThan(1);
  expect(Math.abs(zoomed.max[1] - whole.max[1])).toBeLessThan(1);

  await page.getByLabel('Pan', { exact: true }).check();
  await drag(page, [0.6, 0.6], [0.3, 0.3]);
  await page.getByLabel('Box', { exact: true }).check();
  const panned = await draw();
  expect(Math.abs(panned.min[0] - zoomed.max[0])).toBeLessThan(1);
  expect(Math.abs(panned.max[1] - zoomed.min[1])).toBeLessThan(1);

  await page.getByRole('button', { name: 'Reset view' }).click();
  expect(await draw()).toEqual(whole);
});

test('builds the data, columns and budget that are chosen', async ({ page, folder }) => {
  await choose(page, 'Data', 'US flights');
  await choose(page, 'Up', 'hour');
  await expectFigures(page, 'Rows', [expect.stringContaining('200,000 rows')]);
  await choose(page, 'Budget', '1 KB');
  await built(page);
  const names = ['distance', 'hour'];
  const flights = bundled('flights.csv', names);
  await expectTruth(page, flights);
  const { bytes } = await download(page, 0, folder);
  expect(bytes).toEqual(buildCompact(flights, { names, bytes: 1024 }).toBytes());

  await choose(page, 'Data', 'US zip codes');
  await expectFigures(page, 'Rows', [expect.stringContaining('42,049 rows')]);
  await built(page);
  await expectTruth(page, bundled('zipcodes.csv', ['longitude', 'latitude']));
});

test.for([
  ['STHoles, after 500 queries', loadSTHoles, 'stholes'],
  ['BQHist, after 500 queries', loadBQHist, 'bqhist'],
  ['MaxEnt, after 500 counts', loadMaxEnt, 'maxent'],
])('trains %s', async ([label, load, kind], { page, folder }) => {
  await choose(page, 'Method', label, 1);
  await built(page);
  await typeLimits(page, [-10, 30, 35, 60]);
  const { box, count } = await expectTruth(page, cities);
  const histogram = load((await download(page, 1, folder)).bytes);
  expect(histogram.kind).toBe(kind);
  expect(Math.abs(histogram.count(box) / count - 1)).toBeLessThan(0.2);
  expect((await figures(page, 'Estimate'))[1]).toBe(whole(histogram.count(box)));
  expect((await figures(page, 'Bounds'))[1]).toBe('–');
});

test('takes a million dropped rows, with progress and cancel', async ({ page }) => {
  const text = millionRows();
  await drop(page, 'million.csv', text);
  await expectFigures(page, 'Rows', [expect.stringContaining('1,000,000 rows')]);
  await built(page);
  await drag(page, [0.1, 0.1], [0.5, 0.6]);
  expect((await expectTruth(page, columnsOf(text, ['x', 'y']))).count).toBeGreaterThan(20_000);

  await expect.poll(() => page.workers().length).toBe(1);
  const pane = page.locator('method-pane').last();
  await choose(page, 'Budget', '32 KB');
  await choose(page, 'Method', 'BQHist, after 500 queries', 1);
  // Cancels in the frame that first shows progress, however fast the machine.
  await page.waitForFunction(() => {
    const job = document.querySelector('method-pane.second .job');
    if (!(job.querySelector('progress').value > 0)) return false;
    job.querySelector('button').click();
    return true;
  });
  await pane.getByText('Cancelled').waitFor();
  await expect.poll(() => page.workers().length).toBe(1);
  expect(await figures(page, 'Estimate')).toHaveLength(1);
  await pane.getByRole('button', { name: 'Start again' }).click();
  await built(page);
  expect(await figures(page, 'Estimate')).toHaveLength(2);
});
