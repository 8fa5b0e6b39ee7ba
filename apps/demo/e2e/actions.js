// What a visitor does, for the tests and the benchmark alike.
import { randomLcg, randomNormal } from 'd3-random';

export async function showTab(page, name) {
  await page.getByRole('tab', { name }).click();
}

/** Waits until every pane of the view has its histogram and its answers. */
export async function built(page) {
  await page.waitForFunction(() => {
    const count = (selector) => document.querySelectorAll(selector).length;
    const panes = Math.max(count('method-pane'), 1);
    return count('download-panel button.primary') >= panes && count('.job') === 0;
  });
}

/** Drops a file on the page, as from a file manager. */
export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([content, fileName]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [text, name],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** The page's coordinates of a place on the first plane, given in shares from its top left. */
export async function placeOf(page, [across, down]) {
  const plane = page.locator('range-plane').first();
  await plane.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await plane.boundingBox();
  return [x + across * width, y + down * height];
}

/** The page's coordinates of a place on a facet's histogram, given as a share of its width. */
export async function placeOnChart(facet, across) {
  const chart = facet.locator('.chart');
  await chart.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const { x, y, width, height } = await chart.boundingBox();
  return [x + across * width, y + height / 2];
}

export async function drag(page, from, to, { release = true } = {}) {
  await page.mouse.move(...(await placeOf(page, from)));
  await page.mouse.down();
  await page.mouse.move(...(await placeOf(page, to)), { steps: 5 });
  if (release) await page.mouse.up();
}

/** Drags a finger between two of the page's coordinates. */
export async function swipe(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...places) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: places.map(([x, y]) => ({ x, y })),
    });
  await touch('touchStart', from);
  await touch('touchMove', to);
  await touch('touchEnd');
}

/** A CSV file of a million points in a hundred clusters. */
export function millionRows() {
  const random = randomLcg(1);
  const normal = randomNormal.source(random)();
  const clusters = Array.from({ length: 100 }, () => [random(), random(), random() / 30]);
  const lines = Array.from({ length: 1e6 }, (_, row) => {
    const [x, y, spread] = clusters[row % clusters.length];
    return [x, y].map((centre) => (1000 * (centre + spread * normal())).toFixed(3)).join();
  });
  return `x,y\n${lines.join('\n')}\n`;
}
