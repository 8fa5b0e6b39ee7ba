import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { loadShapes } from '@rangecast/compact';
import { extent } from 'd3-array';
import { describe, expect } from 'vitest';
import { built, drag, drop, showTab } from './actions.js';
import { boxOf, choose, dataPath, DEVICES, download, expectFigures, figures } from './visit.js';
import { openFile, pixelsOf, runCopiedCode, test, twice, typeLimits, whole } from './visit.js';

const counties = JSON.parse(readFileSync(dataPath('counties.geojson'), 'utf8')).features;

/** The counties whose bounding boxes meet a box, by a full scan. */
function meeting({ min, max }) {
  return counties.filter(({ geometry }) => {
    const numbers = geometry.coordinates.flat(Infinity);
    return [0, 1].every((d) => {
      const [low, high] = extent(numbers.filter((_, at) => at % 2 === d));
      return low <= max[d] && min[d] <= high;
    });
  }).length;
}

async function openCounties(page) {
  await choose(page, 'Data', 'US counties');
  await expectFigures(page, 'Rows', [expect.stringContaining('3,108 shapes')]);
  await built(page);
}

/** The share of the last picture that has ink on it. */
async function inked(page) {
  const { width, height, data } = await pixelsOf(page, 1);
  return data.filter((opacity, at) => at % 4 === 3 && opacity > 0).length / (width * height);
}

describe.for(DEVICES)('%s', ([, device]) => {
  test.override('device', device);

  test('counts the counties that meet a box', async ({ page, folder }) => {
    await openCounties(page);
    await expect.poll(() => inked(page)).toBeGreaterThan(0.15);
    const summary = loadShapes((await download(page, 0, folder)).bytes);
    const expectAnswers = async () => {
      const box = await boxOf(page);
      const [truth, { low, high }] = [meeting(box), summary.bounds(box)];
      await expectFigures(page, 'True count', twice(whole(truth)));
      await expectFigures(page, 'Estimate', [whole(summary.count(box))]);
      expect(await figures(page, 'Bounds')).toEqual([`${whole(low)} to ${whole(high)}`]);
      expect(low <= truth && truth <= high && truth > 100).toBe(true);
      return box;
    };
    await drag(page, [0.1, 0.2], [0.4, 0.6]);
    const dragged = await expectAnswers();
    await page.locator('range-plane').first().press('Shift+ArrowRight');
    const widened = await expectAnswers();
    expect(widened.max[0]).toBeGreaterThan(dragged.max[0]);
    expect(Number(await runCopiedCode(page, 0, folder))).toBe(summary.count(widened));
  });
});

test('opens the properties of shapes in Column and Compare', async ({ page }) => {
  await openCounties(page);
  await showTab(page, 'Column');
  await page.getByText("These are the shapes' properties").waitFor();
  await page.getByLabel('area from').waitFor();
  await typeLimits(page, [1000, 2000]);
  const { length } = counties.filter(({ properties: { area } }) => area >= 1000 && area <= 2000);
  await expectFigures(page, 'True count', twice(whole(length)));
  await showTab(page, 'Compare');
  await page.getByRole('rowheader', { name: 'hotspot' }).waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('holds saved shapes against their file', async ({ page, folder }) => {
  await openCounties(page);
  await openFile(page, (await download(page, 0, folder)).path);
  await page.getByRole('button', { name: 'Check against counties.geojson' }).click();
  await typeLimits(page, [-100, -90, 35, 40]);
  await expectFigures(page, 'True count', [whole(meeting({ min: [-100, 35], max: [-90, 40] }))]);
});

const roads = [
  {
    type: 'LineString',
    coordinates: [
      [0, 0],
      [4000, 3000],
    ],
  },
  {
    type: 'LineString',
    coordinates: [
      [3000, 2000],
      [9000, 2500],
    ],
  },
  { type: 'Point', coordinates: [8000, 100] },
  null,
].map((geometry) => ({ type: 'Feature', properties: { name: 'A1' }, geometry }));

test.for([
  ['roads.geojson', JSON.stringify({ type: 'FeatureCollection', features: roads })],
  [
    'roads.jsonl.gz',
    new Uint8Array(gzipSync(roads.map((road) => JSON.stringify(road)).join('\n'))),
  ],
])('takes %s, which has lines and no numbers', async ([name, content], { page }) => {
  await showTab(page, 'Column');
  await drop(page, name, content);
  await expectFigures(page, 'Rows', [expect.stringContaining('3 shapes, and 1 skipped')]);
  await built(page);
  expect(await page.locator('.limit .name').allInnerTexts()).toEqual(['x', 'y']);
  // A picture's middle is clear of the axes' labels, and the first road or its box crosses it.
  const isDrawn = async () => {
    const { width, height, data } = await pixelsOf(page, 1);
    const row = 4 * width * (height >> 1);
    return data.subarray(row + width, row + 3 * width).some((channel) => channel > 0);
  };
  await expect.poll(isDrawn).toBe(true);
  await typeLimits(page, [3500, 3600, 2100, 2200]);
  await expectFigures(page, 'True count', twice('2'));
  await expectFigures(page, 'Estimate', ['2']);
  for (const tab of ['Feedback', 'Column', 'Compare']) {
    await showTab(page, tab);
    await page.getByText(`${name} can be shown in Map.`).waitFor();
  }
});
