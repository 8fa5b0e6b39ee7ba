import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect } from 'vitest';
import { built, drop, showTab } from './actions.js';
import { choose, download, expectFigures, figures, openFile, test, typeLimits } from './visit.js';

const fileOf = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
const rowsAre = (page, text) => expectFigures(page, 'Rows', [expect.stringContaining(text)]);

test('says in the page what is wrong with a file, and keeps the open data', async ({ page }) => {
  for (const [name, content, message] of [
    ['empty.csv', '', 'empty'],
    ['words.csv', 'a,b\nx,y\n', 'No column holds numbers or dates'],
    ['cut.json', '[{"a": 1, "b": 2}, {"a"', 'cut short'],
    ['photo.png', [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13], 'image'],
    ['notes.rc', 'set -o vi', 'not a Rangecast histogram'],
  ]) {
    await openFile(page, fileOf(name, content));
    await page.getByRole('alert').filter({ hasText: name }).filter({ hasText: message }).waitFor();
    expect(await page.getByRole('alert').count()).toBe(1);
    expect(await figures(page, 'Estimate')).toHaveLength(2);
    await rowsAre(page, '135,233 rows');
  }
});

test('offers the options that settle a file', async ({ page }) => {
  await drop(page, 'sales.csv', 'x;y\n1,234;1\n2,345;2\n3,456;oops\n4,567;4\n5,678;\n');
  await page.getByRole('button', { name: 'Skip bad rows' }).click();
  await page.getByRole('button', { name: 'Decimal comma' }).click();
  await rowsAre(page, '3 rows, and 2 skipped');
  await typeLimits(page, [1, 3, '', '']);
  await expectFigures(page, 'True count', ['2', '2']);
});

test('keeps your file in the list, and its name on a cancelled change', async ({ page }) => {
  await drop(page, 'mine.csv', 'a,b\n1,2\n3,4\n');
  await rowsAre(page, 'mine.csv');
  await choose(page, 'Data', 'US zip codes');
  await rowsAre(page, '42,049 rows');
  await choose(page, 'Data', 'mine.csv');
  await rowsAre(page, 'mine.csv');

  await page.route('**/flights.csv', () => undefined);
  await choose(page, 'Data', 'US flights');
  await page.locator('.status').getByRole('button', { name: 'Cancel' }).click();
  expect(await page.getByLabel('Data', { exact: true }).inputValue()).toBe('mine.csv');
});

test('new data ends the work of hidden views, and resets the tool', async ({ page }) => {
  await showTab(page, 'Feedback');
  await page.locator('.queue').waitFor();
  await showTab(page, 'Compare');
  await page.getByRole('rowheader', { name: 'compact' }).waitFor();
  await showTab(page, 'Map');
  await page.getByLabel('Pan', { exact: true }).check();
  await drop(page, 'mine.csv', 'a,b\n1,2\n3,4\n');
  await rowsAre(page, 'mine.csv');
  await built(page);
  await expect.poll(() => page.workers().length).toBe(1);
  expect(await page.getByLabel('Box', { exact: true }).isChecked()).toBe(true);
});

test('opens on the columns of a place, also in a nested object', async ({ page }) => {
  await drop(page, 'shops.jsonl', '{"price":4,"location":{"lat":1,"lng":2}}\n');
  await rowsAre(page, 'shops.jsonl');
  const names = page.locator('.limit .name');
  expect(await names.allTextContents()).toEqual(['location.lng', 'location.lat']);
});

test('reads GeoJSON, gzip and Parquet', async ({ page }) => {
  const vega = (name) =>
    fileURLToPath(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url));
  await openFile(page, vega('earthquakes.json'));
  await rowsAre(page, '1,707 rows');
  await openFile(page, fileOf('three.jsonl.gz', gzipSync('{"a":1,"b":2}\n'.repeat(3))));
  await rowsAre(page, ': 3 rows');
  await showTab(page, 'Column');
  await openFile(page, vega('flights-3m.parquet'));
  await rowsAre(page, '3,000,000 rows');
});

test.for([
  ['one row', 'a,b\n5,7\n', '1', '1 row'],
  ['a constant column', 'a,b\n1,0\n2,0\n3,0\n', '3', '1 row'],
  // No view is wide enough to reach these.
  ['huge values', 'a,b\n-1e308,1e-300\n1e308,2e-300\n', '2', '0 rows'],
])('shows %s in every view', async ([, text, rows, busiest], { page }) => {
  await drop(page, 'odd.csv', text);
  await rowsAre(page, `: ${rows} row`);
  await typeLimits(page, ['', '', '', '']);
  await expectFigures(page, 'Estimate', [rows, rows]);
  await page.getByLabel('Heat map', { exact: true }).check();
  await expectFigures(page, 'Busiest', [busiest, busiest]);
  await showTab(page, 'Feedback');
  await page.locator('.queue').waitFor();
  await page.getByRole('button', { name: 'Step' }).click();
  await expectFigures(page, 'Steps', ['1']);
  await showTab(page, 'Column');
  await page.locator('column-view').waitFor();
  await built(page);
  await typeLimits(page, ['', '']);
  await expectFigures(page, 'COUNT', [rows, rows]);
  await showTab(page, 'Compare');
  await page.getByRole('rowheader', { name: 'bqhist' }).waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('keeps HTML in names and messages as text', async ({ page, folder }) => {
  const name = '<img src=x onerror=console.log(1)><i>x</i>';
  const injected = () => page.locator('demo-app :is(img, i)').count();
  await drop(page, `<i>it's.csv`, `${name},y\n1,2\n3,4\n`);
  await rowsAre(page, `<i>it's.csv`);
  await built(page);
  expect(await page.locator('.limit .name').allTextContents()).toEqual([name, 'y']);
  const { path } = await download(page, 0, folder);
  expect(await page.locator('pre').first().innerText()).toContain("fetch('_i_it_s-compact.rc')");
  await openFile(page, path);

  for (const [tab, view] of [
    ['Saved', 'saved-view'],
    ['Feedback', 'feedback-view'],
    ['Compare', 'compare-view'],
    ['Column', 'column-view'],
  ]) {
    await showTab(page, tab);
    if (tab === 'Column') await choose(page, 'Column', name);
    await expect.poll(() => page.locator(view).textContent()).toContain(name);
    expect(await injected()).toBe(0);
  }

  await drop(page, 'bad.csv', 'a\n1\n2\n<i>3</i>\n4\n');
  expect(await page.getByRole('alert').innerText()).toContain('<i>3</i>');
  expect(await injected()).toBe(0);
});

describe('a file that was refused before any histogram was shown', () => {
  test.override('tab', 'Filter');

  test.for([
    ['empty.csv', '', 'empty'],
    ['sales.csv', 'x,y\n1,1\n2,2\n3,oops\n4,4\n', 'oops'],
  ])('%s leaves its message over the bundled data', async ([name, text, message], { page }) => {
    await drop(page, name, text);
    await showTab(page, 'Map');
    await rowsAre(page, '135,233 rows');
    await built(page);
    expect(await page.getByRole('alert').allInnerTexts()).toEqual([
      expect.stringMatching(new RegExp(`^${name}: .*${message}`)),
    ]);
    expect(await page.getByLabel('Data', { exact: true }).inputValue()).toBe('World cities');
  });

  test('can still be settled', async ({ page }) => {
    await drop(page, 'sales.csv', 'x,y\n1,1\n2,2\n3,oops\n4,4\n');
    await showTab(page, 'Map');
    await rowsAre(page, '135,233 rows');
    await page.getByRole('button', { name: 'Skip bad rows' }).click();
    await rowsAre(page, '3 rows, and 1 skipped');
  });
});
