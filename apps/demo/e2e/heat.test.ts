import { loadCompact } from '@rangecast/compact';
import { max, rollup } from 'd3-array';
import { describe, expect } from 'vitest';
import { built, drag, drop } from './actions.js';
import { boxOf, bundled, DEVICES, download, expectFigures, figures } from './visit.js';
import { labelsAfter, pixelsOf, scan, test, twice, whole } from './visit.js';

const cities = bundled('cities.csv', ['lon', 'lat']);

/** The rows of the busiest square cell of the world, by the summary and by a full scan. */
function busiest(summary, degrees) {
  const world = { min: [-180, -90], max: [180, 90] };
  const estimates = summary.grid(world, { columns: 360 / degrees, rows: 180 / degrees });
  const cellOf = (row) => cities.map((values) => Math.floor(values[row] / degrees)).join();
  const counts = rollup(cities[0].keys(), ({ length }) => length, cellOf).values();
  return [max(estimates), max(counts)].map((count) => `${whole(count)} rows`);
}

/** The opacity of each picture at a place, which is given in shares from its top left. */
async function opacitiesAt(page, [across, down]) {
  const pictures = [await pixelsOf(page, 0), await pixelsOf(page, 1)];
  return pictures.map(
    ({ width, height, data }) =>
      data[4 * (Math.floor(down * height) * width + Math.floor(across * width)) + 3],
  );
}

describe.for(DEVICES)('%s', ([, device]) => {
  test.override('device', device);
  test.override('picture', 'Heat map');

  test('counts the cells of the view again as the keyboard zooms', async ({ page, folder }) => {
    const summary = loadCompact((await download(page, 0, folder)).bytes);
    await expectFigures(page, 'Busiest', busiest(summary, 2));
    for (const time of await figures(page, 'Heat time')) expect(time).toMatch(/\d\.\d ms$/);
    const plane = page.locator('range-plane').first();
    for (const key of ['+', '+', 'ArrowRight']) await plane.press(key);
    await expectFigures(page, 'Busiest', busiest(summary, 1));

    const box = await boxOf(page);
    await expectFigures(page, 'True count', twice(whole(scan(cities, box).length)));
    expect(await figures(page, 'Estimate')).toEqual([whole(summary.count(box))]);

    await page.getByLabel('Heat map', { exact: true }).press('ArrowRight');
    await expect.poll(() => figures(page, 'Estimate')).toHaveLength(2);
    expect(await boxOf(page)).toEqual(box);
  });
});

describe('the picture', () => {
  test.override('picture', 'Heat map');

  test('has its rows in their place, and follows a pan', async ({ page }) => {
    // A block of rows in the north-west, and one row in the far south-east.
    const rows = Array.from({ length: 400 }, (_, at) => `${at % 20},${80 + Math.floor(at / 20)}`);
    await drop(page, 'block.csv', ['a,b', ...rows, '100,0'].join('\n'));
    await page.getByLabel('a from').waitFor();
    await built(page);
    await expect.poll(() => opacitiesAt(page, [0.15, 0.15])).toEqual([255, 255]);
    expect(await opacitiesAt(page, [0.65, 0.65])).toEqual([0, 0]);
    await page.getByLabel('Pan', { exact: true }).check();
    await drag(page, [0.2, 0.2], [0.7, 0.7]);
    await expect.poll(() => opacitiesAt(page, [0.65, 0.65])).toEqual([255, 255]);
    expect(await opacitiesAt(page, [0.15, 0.15])).toEqual([0, 0]);
  });

  test('has no tick past a pole or the antimeridian', async ({ page }) => {
    const labels = await labelsAfter(page, '-');
    const ticks = labels.map((label) => Number(label.replace('−', '-'))).filter(Number.isFinite);
    // The view reaches past longitude 200 and latitude 150, and longitude is ticked by the hundred.
    expect(ticks.toSorted((a, b) => a - b)).toEqual([-100, -50, 0, 50, 100]);
  });
});
