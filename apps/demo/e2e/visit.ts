import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { test as base, expect } from 'vitest';
import { built, showTab } from './actions.js';
import { ROOT, startBrowser } from './browser.js';

const DESKTOP = { viewport: { width: 1280, height: 1000 } };
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };
export const DEVICES = [
  ['on a desktop', DESKTOP],
  ['on a phone', PHONE],
];

/** Each test gets the opened page, and fails if the console spoke or a request left the site. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from the pattern
    async ({}, use) => {
      const site = await startBrowser();
      await use(site);
      await site.stop();
    },
    { scope: 'file' },
  ],
  device: DESKTOP,
  /** The tab that a test starts on. */
  tab: 'Map',
  /** What the map starts with. Its buckets come in two panes, each with a histogram. */
  picture: 'Buckets',
  async page({ site, device, tab, picture }, use) {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await site.browser.newContext({ permissions, ...device });
    context.setDefaultTimeout(90_000);
    const faults = [];
    context.on('console', (message) => faults.push(message.text()));
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on('request', (request) => {
      const isOwn = request.url().startsWith(site.url) && request.method() === 'GET';
      if (!isOwn) faults.push(`${request.method()} ${request.url()}`);
    });
    const page = await context.newPage();
    await page.goto(site.url);
    await showTab(page, tab);
    if (tab === 'Map') await page.getByLabel(picture, { exact: true }).check();
    await built(page);
    await use(page);
    await context.close();
    expect(faults).toEqual([]);
  },
  // eslint-disable-next-line no-empty-pattern -- as above
  async folder({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'rangecast-demo-'));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

export function dataPath(name) {
  return join(ROOT, 'dist/data', name);
}

/** Columns of a plain CSV text, read without the product's reader. */
export function columnsOf(text, names) {
  const [header, ...rows] = text
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return names.map((name) => Float64Array.from(rows, (cells) => cells[header.indexOf(name)]));
}

export function bundled(file, names) {
  return columnsOf(readFileSync(dataPath(file), 'utf8'), names);
}

/** The first column's values in the rows that a box holds, by a full scan. */
export function scan(columns, { min, max }) {
  return columns[0].filter((_, row) =>
    columns.every((values, d) => min[d] <= values[row] && values[row] <= max[d]),
  );
}

export function rangecast(...args) {
  const program = join(ROOT, '../cli/bin/rangecast.js');
  return execFileSync('node', [program, ...args], { encoding: 'utf8', stdio: 'pipe' });
}

/** Runs a pane's code as the page copies it, with its file in a folder, and gives what it prints. */
export async function runCopiedCode(page, at, folder) {
  await page.getByRole('button', { name: 'Copy code' }).nth(at).click();
  await page.locator('download-panel').nth(at).getByText('Copied').waitFor();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  const fetchFromFolder = `const fetch = async (name) => new Response(
    (await import('node:fs')).readFileSync(${JSON.stringify(folder)} + '/' + name));`;
  const program = ['--input-type=module', '--eval', fetchFromFolder + code];
  return String(execFileSync('node', program, { cwd: ROOT, env: { PATH: process.env.PATH } }));
}

/** The mean relative error of some estimates, as the page writes it. */
export function meanError(queries, estimate, truthOf) {
  const errors = queries.map((box) => Math.abs(estimate(box) / truthOf(box) - 1));
  const mean = errors.reduce((sum, error) => sum + error) / errors.length;
  if (mean < 1e-4) return '<0.01%';
  return mean.toLocaleString('en', { style: 'percent', maximumSignificantDigits: 2 });
}

/** The pixels of a pane's picture: red, green, blue and opacity, row by row. */
export function pixelsOf(page, at) {
  return page
    .locator('range-plane canvas')
    .nth(at)
    .evaluate((canvas) => {
      // Reads a copy, as Chromium warns in the console when one canvas is read twice.
      const copy = canvas.cloneNode().getContext('2d');
      copy.drawImage(canvas, 0, 0);
      const { width, height, data } = copy.getImageData(0, 0, canvas.width, canvas.height);
      return { width, height, data };
    });
}

/** The words on the first picture, as it is painted after a key is pressed on it. */
export async function labelsAfter(page, key) {
  const plane = page.locator('range-plane').first();
  await plane.locator('canvas').evaluate((canvas) => {
    const context = canvas.getContext('2d');
    canvas.labels = new Set();
    context.fillText = (text, ...place) => {
      canvas.labels.add(text);
      Object.getPrototypeOf(context).fillText.call(context, text, ...place);
    };
  });
  await plane.press(key);
  const labels = () => plane.locator('canvas').evaluate((canvas) => [...canvas.labels]);
  await expect.poll(labels).not.toEqual([]);
  return labels();
}

/** What axe finds wrong with the page for someone with a disability. */
export async function violationsIn(page) {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export const whole = (value) => Math.round(value).toLocaleString('en');

/** A figure that both panes show. */
export const twice = (text) => [text, text];

/** The text of a figure, in each pane that has it. */
export function figures(page, name) {
  return page.locator(`[data-figure="${name}"]`).allInnerTexts();
}

export async function expectFigures(page, name, texts) {
  await expect.poll(() => figures(page, name), { message: name }).toEqual(texts);
}

/** The box in the fields. */
export async function boxOf(page) {
  const texts = await page.locator('.limit input').evaluateAll((all) => all.map((e) => e.value));
  const ends = (at, open) =>
    texts.filter((_, i) => i % 2 === at).map((text) => (text === '' ? open : Number(text)));
  return { min: ends(0, -Infinity), max: ends(1, Infinity) };
}

export async function typeLimits(page, texts) {
  for (const [at, text] of texts.entries()) {
    const field = page.locator('.limit input').nth(at);
    await field.fill(String(text));
    await field.press('Enter');
  }
}

export async function tabTo(page, selector) {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press('Tab');
    if ((await page.locator(`${selector}:focus`).count()) > 0) return;
  }
  expect.fail(`Tab never reaches ${selector}`);
}

export async function choose(page, label, option, at = 0) {
  await page.getByRole('combobox', { name: label, exact: true }).nth(at).selectOption(option);
}

export async function openFile(page, file) {
  await page.getByLabel('Open your own file').setInputFiles(file);
}

/** Downloads a pane's histogram into a folder. */
export async function download(page, at, folder) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download' }).nth(at).click(),
  ]);
  const path = join(folder, file.suggestedFilename());
  await file.saveAs(path);
  return { path, bytes: new Uint8Array(readFileSync(path)) };
}
