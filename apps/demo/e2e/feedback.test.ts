import { createBQHist, createSTHoles, loadBQHist, loadSTHoles } from '@rangecast/adaptive';
import { boundingBox } from '@rangecast/geometry';
import { expect } from 'vitest';
import { built, drag, showTab } from './actions.js';
import { boxOf, bundled, download, expectFigures, figures, scan, test, whole } from './visit.js';

const cities = bundled('cities.csv', ['lon', 'lat']);

const press = (page, name) => page.getByRole('button', { name }).click();
const numbers = async (page, name) => (await figures(page, name)).map(parseFloat);
const queue = (page) => page.locator('.queue li span').allInnerTexts();

test('runs a drawn query on both, and drills where it looked', async ({ page, folder }) => {
  await showTab(page, 'Feedback');
  await page.locator('.queue').waitFor();
  expect(await figures(page, 'Error')).toEqual(['100%', '100%']);
  expect(await figures(page, 'Buckets')).toEqual(['1', '1']);

  await drag(page, [0.1, 0.3], [0.3, 0.5]);
  await expectFigures(page, 'Steps', ['1']);
  const box = await boxOf(page);
  const { length } = scan(cities, box);
  expect(await figures(page, 'Returned')).toEqual([whole(length), whole(length)]);
  const start = { domain: boundingBox(cities), rows: cities[0].length };
  const untrained = [createSTHoles(start), createBQHist(start)];
  expect(await figures(page, 'Expected')).toEqual(untrained.map((h) => whole(h.count(box))));
  expect(await figures(page, 'Buckets')).toEqual(['2', '2']);
  for (const [at, load] of [loadSTHoles, loadBQHist].entries()) {
    const histogram = load((await download(page, at, folder)).bytes);
    expect(histogram.count(box)).toBeCloseTo(length, 0);
  }
});

test('steps through the queue, plays, merges, and recovers from a shift', async ({ page }) => {
  await showTab(page, 'Feedback');
  await built(page);
  const hottest = (await queue(page)).slice(0, 5);
  await press(page, 'Step');
  await expectFigures(page, 'Steps', ['1']);
  const ran = await page.getByText(/^of query/).allInnerTexts();
  expect(ran[0]).toBe('of query 1');
  const chosen = ran[1].replace('of query', 'Query');
  expect(hottest).toContain(chosen);
  expect(await queue(page)).not.toContain(chosen);

  const play = async (steps) => {
    await press(page, 'Play');
    await expect.poll(async () => (await numbers(page, 'Steps'))[0]).toBeGreaterThan(steps);
    await press(page, 'Pause');
    return numbers(page, 'Error');
  };
  const learnt = await play(60);
  expect(Math.max(...learnt)).toBeLessThan(60);
  expect(await figures(page, 'Buckets')).toEqual(['30', '30']);
  expect(await page.locator('fitted-chart [aria-label=line] path').count()).toBe(2);

  await press(page, 'Shift workload');
  await page.locator('fitted-chart [aria-label=rule] line').waitFor({ state: 'attached' });
  const shifted = await numbers(page, 'Error');
  const recovered = await play((await numbers(page, 'Steps'))[0] + 60);
  for (const at of [0, 1]) {
    expect(shifted[at]).toBeGreaterThan(learnt[at]);
    expect(recovered[at]).toBeLessThan(shifted[at] / 2);
  }

  await press(page, 'Restart');
  await expectFigures(page, 'Steps', ['0']);
});
