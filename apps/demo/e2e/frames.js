// Measures the frames of a drag and of a pan, beside those of the same page left alone.
import { quantile } from 'd3-array';
import { markdownTable } from 'markdown-table';
import { built, drop, millionRows, placeOf, showTab } from './actions.js';
import { startBrowser } from './browser.js';

const SECONDS = 5;

/** Runs in the page: the time of each frame, and whether it showed a new answer. */
function recordFrames(seconds) {
  const frames = [];
  const shown = () => document.querySelector('[data-figure=Truth]').textContent;
  let [last, text] = [undefined, shown()];
  return new Promise((resolve) => {
    const end = performance.now() + 1000 * seconds;
    requestAnimationFrame(function onFrame(now) {
      if (last !== undefined) frames.push({ time: now - last, isNew: shown() !== text });
      [last, text] = [now, shown()];
      if (now < end) requestAnimationFrame(onFrame);
      else resolve(frames);
    });
  });
}

/** Circles with the button down. The browser takes one move in each frame. */
async function whileDragging(page, tool) {
  await page.getByLabel(tool, { exact: true }).check();
  const [x, y] = await placeOf(page, [0.55, 0.5]);
  await page.mouse.move(...(await placeOf(page, [0.05, 0.1])));
  await page.mouse.down();
  let frames;
  const recording = page.evaluate(recordFrames, SECONDS).then((all) => (frames = all));
  for (let turn = 0; !frames; turn += 0.08) {
    await page.mouse.move(x + 110 * Math.cos(turn), y + 60 * Math.sin(turn));
  }
  await page.mouse.up();
  await page.getByRole('button', { name: 'Reset view' }).click();
  return recording;
}

async function measure(page, data) {
  await built(page);
  const runs = {
    'Left alone': await page.evaluate(recordFrames, SECONDS),
    'Dragging a box': await whileDragging(page, 'Box'),
    Panning: await whileDragging(page, 'Pan'),
  };
  const meanOf = (frames) => frames.reduce((sum, { time }) => sum + time, 0) / frames.length;
  return Object.entries(runs).map(([action, frames]) => [
    data,
    action,
    ...[0.5, 0.95, 1].map(
      (share) => `${quantile(frames, share, ({ time }) => time).toFixed(1)} ms`,
    ),
    `${(meanOf(frames) / meanOf(runs['Left alone'])).toFixed(2)}×`,
    Math.round(frames.filter(({ isNew }) => isNew).length / SECONDS),
  ]);
}

const { browser, url, stop } = await startBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 } });
  await page.goto(url);
  await showTab(page, 'Map');
  const rows = await measure(page, '135,233 cities');
  await drop(page, 'million.csv', millionRows());
  await page.getByText('1,000,000 rows').waitFor();
  rows.push(...(await measure(page, 'A million rows')));
  await page.getByLabel('Budget').selectOption('32 KB');
  rows.push(...(await measure(page, 'The same, at 32 KB')));
  const head = ['Data', 'Action', 'Median', '95%', 'Worst', 'Mean to idle', 'Answers a second'];
  console.log(markdownTable([head, ...rows]));
} finally {
  await stop();
}
