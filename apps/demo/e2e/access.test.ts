import { describe, expect } from 'vitest';
import { built, drop, placeOf, showTab, swipe } from './actions.js';
import { boxOf, bundled, choose, download, expectFigures, openFile, scan } from './visit.js';
import { pixelsOf, tabTo, test, typeLimits, violationsIn, whole } from './visit.js';

const cities = bundled('cities.csv', ['lon', 'lat']);

async function expectTruth(page) {
  const count = whole(scan(cities, await boxOf(page)).length);
  await expectFigures(page, 'True count', [count, count]);
}

/** Visits each view once it is drawn. */
async function inEveryView(page, folder, check) {
  await openFile(page, (await download(page, 0, folder)).path);
  for (const [tab, part] of [
    ['Saved', 'saved-view .figures'],
    ['Map', 'map-view .figures'],
    ['Feedback', 'feedback-view fitted-chart svg'],
    ['Column', 'column-view .second .aggregates'],
    ['Compare', '.scores tr:nth-child(3) td:nth-child(6)'],
  ]) {
    await showTab(page, tab);
    await page.locator(part).first().waitFor();
    await check(tab);
  }
  await showTab(page, 'Map');
  await page.getByLabel('Heat map', { exact: true }).check();
  await page.locator('.ramp').nth(1).waitFor();
  await check('Heat map');
  await choose(page, 'Data', 'US counties');
  await page.locator('shapes-view download-panel').waitFor();
  await check('Shapes');
}

test('works from the keyboard alone', async ({ page }) => {
  const opening = await boxOf(page);
  await tabTo(page, 'range-plane');
  await page.keyboard.press('ArrowRight');
  const moved = await boxOf(page);
  expect(moved.min[0]).toBeGreaterThan(opening.min[0]);
  expect(moved.max[0]).toBeGreaterThan(opening.max[0]);
  await page.keyboard.press('+');
  await page.keyboard.press('Shift+ArrowUp');
  const taller = await boxOf(page);
  expect(taller.min[1]).toBe(moved.min[1]);
  expect(taller.max[1]).toBeGreaterThan(moved.max[1]);
  await expectTruth(page);

  await tabTo(page, '[role=tab]');
  await page.keyboard.press('ArrowRight');
  await page.locator('.queue').waitFor();
  await tabTo(page, 'range-plane');
  await page.keyboard.press('Enter');
  const count = whole(scan(cities, await boxOf(page)).length);
  await expectFigures(page, 'Returned', [count, count]);
});

test('an arrow moves the box by a whole number, however few there are', async ({ page }) => {
  await drop(page, 'stars.csv', 'stars\n1\n2\n3\n4\n5\n');
  await showTab(page, 'Column');
  await page.getByLabel('stars from').waitFor();
  await built(page);
  await typeLimits(page, [2, 4]);
  await page.locator('range-plane').first().press('ArrowRight');
  expect(await boxOf(page)).toEqual({ min: [3], max: [5] });
});

describe('on a phone', () => {
  test.override('device', { viewport: { width: 340, height: 700 }, hasTouch: true });

  test('no view is wider than the screen', async ({ page, folder }) => {
    await inEveryView(page, folder, async (tab) => {
      expect(await page.evaluate(() => document.documentElement.scrollWidth), tab).toBe(340);
    });
  });

  test('a finger draws a box', async ({ page }) => {
    const opening = await boxOf(page);
    await swipe(page, await placeOf(page, [0.1, 0.2]), await placeOf(page, [0.3, 0.6]));
    expect((await boxOf(page)).max[0]).toBeLessThan(opening.max[0] - 50);
    await expectTruth(page);
  });
});

describe.for([
  { width: 390, height: 664 },
  { width: 360, height: 640 },
])('on a screen of $width by $height', (viewport) => {
  test.override('device', { viewport, hasTouch: true });

  test('the estimate and the whole picture need no scrolling', async ({ page }) => {
    const expectInView = async (view, name) => {
      await page.locator(view).waitFor();
      await built(page);
      await page.evaluate(() => scrollTo(0, 0));
      for (const part of [`[data-figure=${name}]`, '[data-figure=Bounds]', 'range-plane']) {
        const { x, y, width, height } = await page.locator(part).first().boundingBox();
        expect(y + height, `${view} ${part}`).toBeLessThanOrEqual(viewport.height);
        expect(x + width, `${view} ${part}`).toBeLessThanOrEqual(viewport.width);
      }
    };
    await expectInView('map-view', 'Estimate');
    await page.getByLabel('Heat map', { exact: true }).check();
    await expectInView('heat-legend >> nth=0', 'Estimate');
    await showTab(page, 'Column');
    await expectInView('column-view', 'COUNT');
    await showTab(page, 'Map');
    await choose(page, 'Data', 'US counties');
    await expectInView('shapes-view', 'Estimate');
  });
});

test('each view has a link to its own page of the manual', async ({ page, folder }) => {
  const pages = new Set();
  await inEveryView(page, folder, async (tab) => {
    const href = await page.locator('histogram-views').getByRole('link').getAttribute('href');
    const response = await page.request.get(new URL(href, page.url()).href);
    // The server answers an unknown path with the demo itself.
    expect(await response.text(), tab).not.toContain('<demo-app>');
    expect(response.ok(), tab).toBe(true);
    pages.add(href);
  });
  expect(pages.size).toBe(6);
});

test.for(['light', 'dark'])('is legible and labelled in %s', async (scheme, { page, folder }) => {
  await page.emulateMedia({ colorScheme: scheme });
  const isInkLight = async () => {
    const { data } = await pixelsOf(page, 0);
    const reds = data.filter((_, at) => at % 4 === 0 && data[at + 3] > 100 && data[at + 3] < 255);
    return reds.length > 5000 ? reds.sort()[reds.length >> 1] > 80 : 'blank';
  };
  await expect.poll(isInkLight).toBe(scheme === 'dark');

  await inEveryView(page, folder, async (tab) => {
    expect(await violationsIn(page), tab).toEqual([]);
  });
});
