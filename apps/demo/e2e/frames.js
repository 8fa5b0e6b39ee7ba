// Measures the frames of a brush, a drag and a pan, beside those of the same page left alone.
import { median, quantile } from 'd3-array';
import { markdownTable } from 'markdown-table';
import { built, drop, millionRows, placeOf, placeOnChart, showTab } from './actions.js';
import { startBrowser } from './browser.js';

const SECONDS = 5;

/** Runs in the page: each frame's time, whether it showed a new estimate, and what that took. */
function recordFrames(seconds) {
  const frames = [];
  const shown = (name) => document.querySelector(`[data-figure="${name}"]`)?.textContent;
  let [last, estimate] = [undefined, shown('Estimate')];
  return new Promise((resolve) => {
    const end = performance.now() + 1000 * seconds;
    requestAnimationFrame(function onFrame(now) {
      const [isNew, update] = [shown('Estimate') !== estimate, parseFloat(shown('Last update'))];
      if (last !== undefined) frames.push({ time: now - last, isNew, update });
      [last, estimate] = [now, shown('Estimate')];
      if (now < end) requestAnimationFrame(onFrame);
      else resolve(frames);
    });
  });
}

/** Presses, and then circles a place. The browser takes one move in each frame. */
async function whileCircling(page, press, [x, y]) {
  await page.mouse.move(...press);
  await page.mouse.down();
  let frames;
  const recording = page.evaluate(recordFrames, SECONDS).then((all) => (frames = all));
  for (let turn = 0; !frames; turn += 0.08) {
    await page.mouse.move(x + 110 * Math.cos(turn), y + 60 * Math.sin(turn));
  }
  await page.mouse.up();
  return recording;
}

async function whileBrushing(page) {
  const distance = page.locator('brush-chart').last();
  await distance.getByRole('button').click({ force: true });
  const [press, middle] = [await placeOnChart(distance, 0.05), await placeOnChart(distance, 0.4)];
  return whileCircling(page, press, middle);
}

async function whileUsing(page, tool) {
  await page.getByLabel(tool, { exact: true }).check();
  const [press, middle] = [await placeOf(page, [0.05, 0.1]), await placeOf(page, [0.55, 0.5])];
  const frames = await whileCircling(page, press, middle);
  await page.getByRole('button', { name: 'Reset view' }).click();
  return frames;
}

const BRUSHING = { Brushing: whileBrushing };
const MAPPING = {
  'Dragging a box': (page) => whileUsing(page, 'Box'),
  Panning: (page) => whileUsing(page, 'Pan'),
};

async function measure(page, data, actions) {
  const runs = { 'Left alone': await page.evaluate(recordFrames, SECONDS) };
  for (const [name, action] of Object.entries(actions)) runs[name] = await action(page);
  const timeAt = (frames, share) => quantile(frames, share, ({ time }) => time);
  return Object.entries(runs).map(([action, frames]) => {
    const updates = frames.filter(({ isNew }) => isNew).map(({ update }) => update);
    return [
      data,
      action,
      ...[0.5, 0.95, 1].map((share) => `${timeAt(frames, share).toFixed(1)} ms`),
      `${(timeAt(frames, 0.95) / timeAt(runs['Left alone'], 0.95)).toFixed(2)}×`,
      Math.round(updates.length / SECONDS),
      median(updates)?.toFixed(1).concat(' ms') ?? '',
    ];
  });
}

const { browser, url, stop } = await startBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 } });
  await page.goto(url);
  await built(page);
  const rows = await measure(page, '3 million flights', BRUSHING);
  await page.getByRole('button', { name: 'Fetch the rows' }).click();
  await page.locator('[data-figure="True count"]').waitFor();
  rows.push(...(await measure(page, 'The same, with true counts', BRUSHING)));

  await showTab(page, 'Map');
  await built(page);
  rows.push(...(await measure(page, '135,233 cities', MAPPING)));
  await drop(page, 'million.csv', millionRows());
  await page.getByText('1,000,000 rows').first().waitFor();
  await built(page);
  rows.push(...(await measure(page, 'A million points', MAPPING)));

  const head = ['Data', 'Action', 'Median', '95%', 'Worst', '95% to idle'];
  console.log(markdownTable([[...head, 'Estimates a second', 'Median update'], ...rows]));
} finally {
  await stop();
}
