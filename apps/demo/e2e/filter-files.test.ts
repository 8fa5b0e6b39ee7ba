// The filter panel of a user's own file.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomLcg } from 'd3-random';
import { expect } from 'vitest';
import { built, drop, showTab } from './actions.js';
import { brush, countWhere, expectHeadline, facet, listed, runCode } from './filter-panel.js';
import { choose, download, expectFigures, figures, openFile, rangecast } from './visit.js';
import { boxOf, test, whole } from './visit.js';

test.override('tab', 'Filter');

const rowsAre = (page, rows) => page.getByText(new RegExp(`^of ${whole(rows)} rows?$`)).waitFor();

/** JSON Lines of columns by name, in which the one called `day` holds dates. */
function linesOf(columns) {
  const cellOf = (name, cell) => (name === 'day' ? new Date(cell).toJSON().slice(0, 10) : cell);
  return [...columns.values()][0]
    .map((_, row) => Array.from(columns, ([name, cells]) => [name, cellOf(name, cells[row])]))
    .map((entries) => JSON.stringify(Object.fromEntries(entries)))
    .join('\n');
}

function orders(length) {
  const random = randomLcg(1);
  const column = (cell) => Array.from({ length }, cell);
  const oneOf = (values) => column(() => values[Math.floor(values.length * random() ** 2)]);
  return new Map([
    ['colour', oneOf(['red', 'blue', null, 'green'])],
    ['paid', oneOf([true, false, null])],
    ['price', column(() => (random() < 0.1 ? null : Math.round(9999 * random() ** 2) / 100))],
    ['day', column(() => Date.UTC(2024, 0, 1 + Math.floor(366 * random())))],
    ['id', column((_, row) => `order-${(row * 7919).toString(36)}`)],
  ]);
}

test('a dropped file gets the panel, and its saved summary opens again', async ({
  page,
  folder,
}) => {
  const columns = orders(20_000);
  await drop(page, 'orders.jsonl', linesOf(columns));
  await rowsAre(page, 20_000);
  await choose(page, 'Budget', '4 KB');
  await expectFigures(page, 'Summary', ['4 KB']);
  const { path } = await download(page, 0, folder);

  await facet(page, 'colour').getByLabel('red').check();
  await facet(page, 'colour').getByLabel('Empty').check();
  await facet(page, 'paid').getByLabel('false').check();
  await facet(page, 'paid').getByLabel('Empty').check();
  await brush(page, 'price', 0.1, 0.7);
  await brush(page, 'day', 0.5, -0.1);
  const { where, truth } = await expectHeadline(page, path, columns);
  expect(where.AND).toHaveLength(4);
  expect(truth).toBeGreaterThan(500);

  await page.getByRole('button', { name: 'Count the rows' }).click();
  await expectFigures(page, 'True count', [whole(truth)]);
  const count = (paid) => countWhere(columns, { AND: where.AND.with(1, { paid }) });
  expect((await listed(page, 'paid')).map(([label, , shown]) => [label, shown])).toEqual([
    ['true', whole(count({ in: [true] }))],
    ['false', whole(count({ in: [false] }))],
    ['Empty', whole(count(null))],
  ]);
  expect(await facet(page, 'id').getByLabel('Rarer values').isDisabled()).toBe(true);
  expect(await listed(page, 'id')).toEqual([['Rarer values', expect.any(String), whole(truth)]]);

  const reds = whole(countWhere(columns, { colour: { in: ['red'] } }));
  expect(rangecast('estimate', path, '--where', "colour = 'red'")).toContain(
    `exactly ${reds} rows`,
  );
  await showTab(page, 'Column');
  await openFile(page, path);
  await page.getByText('A saved summary has no rows').waitFor();
  await facet(page, 'colour').getByLabel('red').check();
  await expectFigures(page, 'Estimate', [reds]);
});

test('keeps names and values as text, in the page and in the code', async ({ page, folder }) => {
  const values = [
    '<img src=x onerror=console.log(1)>',
    "'); throw 1; //",
    '</script>\\',
    '${1}`"',
    'two\nlines\u2028\u202e',
  ];
  const names = ["<i>it's</i>", '__proto__', 'OR', 'constructor'];
  const columns = new Map(names.map((name, d) => [name, values.toSpliced(d, 1, values[4])]));
  await drop(page, "<i>it's.jsonl", linesOf(columns));
  await rowsAre(page, 5);
  expect(await page.locator('check-list h2').allTextContents()).toEqual(names);
  for (const box of await page.getByRole('checkbox').all()) await box.check();
  expect(await page.locator('demo-app :is(img, i, script)').count()).toBe(0);

  const { path, bytes } = await download(page, 0, folder);
  const { where, count } = await runCode(page, path);
  expect(Object.entries(where).map(([name, { in: list }]) => [name, new Set(list)])).toEqual(
    Array.from(columns, ([name, cells]) => [name, new Set(cells)]),
  );
  expect(count).toBe(5);
  expect(await page.locator('pre').textContent()).not.toMatch(/[<\u2028\u202e]/);

  await openFile(page, { name: "a'<b>#.rc", mimeType: '', buffer: Buffer.from(bytes) });
  await page.getByText('A saved summary has no rows').waitFor();
  expect(await page.locator('pre').textContent()).toContain("fetch('a\\'%3Cb%3E%23.rc')");
});

test("gives the reader's message for a bad file, and goes on working", async ({ page, folder }) => {
  const { bytes } = await download(page, 0, folder);
  for (const [name, content, message] of [
    ['empty.csv', '', 'empty'],
    ['cut.json', '[{"a": 1, "b": 2}, {"a"', 'cut short'],
    ['photo.png', [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13], 'image'],
    ['cut.rc', bytes.subarray(0, 1000), '1000 bytes'],
  ]) {
    writeFileSync(join(folder, name), Buffer.from(content));
    await openFile(page, join(folder, name));
    await page.getByRole('alert').filter({ hasText: name }).filter({ hasText: message }).waitFor();
    expect(await page.getByRole('alert').count()).toBe(1);
  }
  await page.getByRole('button', { name: 'Clear delay' }).click();
  await expectFigures(page, 'Estimate', ['166,341']);
});

test('offers the options that settle a file, and says what the reader decided', async ({
  page,
}) => {
  await drop(page, 'sales.csv', 'x;y\n1,234;1\n2,345;NA\n3,456;3\n');
  await page.getByRole('button', { name: 'Decimal comma' }).click();
  await rowsAre(page, 3);
  expect(await figures(page, 'Note')).toEqual(['Read 1 cell of “y” as empty, such as “NA”.']);
  await choose(page, 'Data', '3 million US flights');
  await rowsAre(page, 3e6);
  await choose(page, 'Data', 'sales.csv');
  await rowsAre(page, 3);
  await page.getByRole('button', { name: 'Count the rows' }).click();
  await expectFigures(page, 'True count', ['3']);
});

test('says that it skipped a title, and counted blank rows', async ({ page }) => {
  await drop(page, 'report.csv', 'Sales report\na,b,c\n1,2,3\n4,5,6\n,,\n');
  await rowsAre(page, 3);
  expect(await figures(page, 'Note')).toEqual([
    'Skipped 1 line above the header.',
    'Counted 1 row in which every cell is empty.',
  ]);
});

test('shows whole milliseconds as times, and filters them as numbers', async ({ page, folder }) => {
  const times = Array.from({ length: 30 }, (_, day) => Date.UTC(2024, 2, 1 + day, 12));
  const columns = new Map([['time', times]]);
  await drop(page, 'events.jsonl', linesOf(columns));
  await rowsAre(page, 30);
  await brush(page, 'time', 0.5, 1.1);
  await expectFigures(page, 'Chosen', ['from 2024-03-16']);
  const { path } = await download(page, 0, folder);
  expect(await expectHeadline(page, path, columns)).toEqual({
    where: { time: { gte: Date.UTC(2024, 2, 16) } },
    truth: 15,
  });
});

test('labels its axes in few characters', async ({ page }) => {
  const lines = Array.from(
    { length: 30 },
    (_, at) => `${1990 + at},${1990 + at}-06-15,${at * 1e7}`,
  );
  await drop(page, 'years.csv', `year,born,gross\n${lines.join('\n')}\n`);
  await rowsAre(page, 30);
  const labels = (name) => facet(page, name).locator('.axis span').allInnerTexts();
  expect(await labels('year')).toContain('2000');
  expect(await labels('born')).toContain('2005');
  expect(await labels('gross')).toContain('100M');
});

test('spreads a column out, whatever lies far beyond it', async ({ page }) => {
  const lines = Array.from({ length: 100 }, (_, at) => `${at},${at},${at},7`);
  await drop(page, 'far.csv', `a,b,c,same\n${lines.join('\n')}\n1e12,-1e12,Infinity,7\n`);
  await rowsAre(page, 101);
  const labels = (name) => facet(page, name).locator('.axis span').allInnerTexts();
  for (const name of ['a', 'b', 'c']) expect(await labels(name)).toContain('50');
  expect(await labels('same')).toEqual(['7']);
  await facet(page, 'same').getByLabel('same to').press('Home');
  await expectFigures(page, 'Top', ['0 rows', '0 rows', '0 rows', '101 rows']);

  await showTab(page, 'Map');
  await built(page);
  expect((await boxOf(page)).max).toEqual([75, 74]);
});

test('a smaller budget hides neither a tick nor a search', async ({ page }) => {
  const random = randomLcg(3);
  const word = () => Array.from({ length: 900 }, () => Math.floor(36 * random()).toString(36));
  const words = Array.from({ length: 20 }, () => `w${word().join('')}\n`);
  await drop(page, 'words.csv', `word\n${words.join('').repeat(2)}`);
  await rowsAre(page, 40);
  await page.getByRole('searchbox').fill(words[0].slice(0, 9));
  await page.getByRole('checkbox').check();
  await choose(page, 'Budget', '4 KB');
  await page.getByText(`Ticked, but too rare to list: ${words[0].trim()}`).waitFor();
  await page.getByRole('searchbox').clear();
  await page.getByLabel('Rarer values').waitFor();
});

test('tells apart values that differ only in spaces', async ({ page }) => {
  await drop(page, 'spaces.jsonl', linesOf(new Map([['text', ['a', 'a ', 'a\nb']]])));
  await rowsAre(page, 3);
  const labels = (await listed(page, 'text')).map(([label]) => label);
  expect(labels.sort()).toEqual(['"a "', '"a\\nb"', 'a']);
});

test('keeps the last good file in the list, and its rows behind another tab', async ({ page }) => {
  await drop(page, 'mine.csv', 'a,b\n1,2\n3,4\n');
  await rowsAre(page, 2);
  await page.getByRole('button', { name: 'Count the rows' }).press('Enter');
  await expectFigures(page, 'True count', ['2']);
  expect(await page.locator(':focus').innerText()).toBe('Clear the filter');
  await showTab(page, 'Map');
  await built(page);
  await showTab(page, 'Filter');
  await expectFigures(page, 'True count', ['2']);

  await drop(page, 'empty.csv', '');
  await page.getByRole('alert').waitFor();
  await choose(page, 'Data', '3 million US flights');
  await rowsAre(page, 3e6);
  // Only the map's worker is left.
  await expect.poll(() => page.workers().length).toBe(1);
  await choose(page, 'Data', 'mine.csv');
  await rowsAre(page, 2);
});

test('the file goes with the user to the other views', async ({ page }) => {
  await drop(page, 'mine.csv', 'a,b\n1,2\n3,4\n');
  await rowsAre(page, 2);
  await showTab(page, 'Map');
  await built(page);
  await expectFigures(page, 'Rows', [expect.stringContaining('mine.csv')]);
});

test('a file that one view has settled opens in the others', async ({ page }) => {
  await drop(page, 'sales.csv', 'x;y\n1,234;1\n2,345;2\n');
  await page.getByRole('button', { name: 'Decimal comma' }).click();
  await rowsAre(page, 2);
  await showTab(page, 'Map');
  await expectFigures(page, 'Rows', [expect.stringContaining('sales.csv')]);

  await drop(page, 'more.csv', 'x;y\n1,234;1\n2,345;2\n3,456;3\n');
  await page.getByRole('button', { name: 'Decimal comma' }).click();
  await expectFigures(page, 'Rows', [expect.stringContaining('more.csv')]);
  await showTab(page, 'Filter');
  await rowsAre(page, 3);
});

test.for([
  ['one row', 'a,b\n5,x\n', 1],
  ['no rows', 'a,b\n', 0],
  ['an empty column', 'a,b\n1,\n2,\n', 2],
  ['huge and infinite values', 'a,b,c\n-1e308,1e-300,1\n1e308,2e-300,Infinity\n0,0,2\n', 3],
])('shows %s', async ([, text, rows], { page }) => {
  await drop(page, 'odd.csv', text);
  await rowsAre(page, rows);
  await page.getByRole('button', { name: 'Count the rows' }).click();
  await expectFigures(page, 'True count', [String(rows)]);
  for (const chart of await page.locator('.chart').all()) await chart.click();
  await page.getByText('the estimate is exact').waitFor();
  expect(await figures(page, 'True count')).toEqual(await figures(page, 'Estimate'));
});

test('opens a table too wide for its budget, some columns at a time', async ({ page }) => {
  const random = randomLcg(2);
  const word = () => random().toString(36).slice(2);
  const names = Array.from({ length: 400 }, () => word() + word());
  await drop(page, 'wide.csv', `${names.join()}\n${names.map((_, d) => d).join()}\n`);
  await rowsAre(page, 1);
  await choose(page, 'Budget', '4 KB');
  await expectFigures(page, 'Note', [expect.stringContaining('do not fit in 4 KB')]);
  await page.getByRole('button', { name: 'Show 11 more columns' }).click();
  expect(await page.locator('brush-chart h2').allTextContents()).toEqual(names.slice(0, 22));
});
