import { expect } from 'vitest';
import { showTab } from './actions.js';
import { test } from './visit.js';

test.override('tab', 'Filter');

/** Runs in the page: where a document's own links and pictures lead, and the anchors that it has. */
async function readLinks(url) {
  const response = await fetch(url);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  const targets = [...page.querySelectorAll('main :is(a, img)')].map(
    (link) => new URL(link.getAttribute('href') ?? link.getAttribute('src'), url).href,
  );
  return {
    // The preview server answers an unknown path with the demo.
    isFound: response.ok && !page.querySelector('demo-app'),
    anchors: [...page.querySelectorAll('[id]')].map(({ id }) => id),
    targets: url.endsWith('.html') ? targets : [],
  };
}

test('each view links to the manual, in which every link leads somewhere', async ({
  page,
  site,
}) => {
  const links = new Set();
  for (const tab of await page.getByRole('tab').allInnerTexts()) {
    await showTab(page, tab);
    await page.locator('#panel a').first().waitFor();
    for (const link of await page.locator('a').all()) links.add(await link.evaluate((a) => a.href));
  }
  const pages = new Map();
  for (const link of links) {
    const [url, anchor] = link.split('#');
    if (!pages.has(url)) pages.set(url, await page.evaluate(readLinks, url));
    const { isFound, anchors, targets } = pages.get(url);
    expect(isFound, link).toBe(true);
    if (anchor) expect(anchors, link).toContain(decodeURIComponent(anchor));
    for (const target of targets) if (target.startsWith(site.url)) links.add(target);
  }
  expect(pages.size).toBeGreaterThan(30);

  await page.getByRole('link', { name: 'Manual' }).click();
  expect(await page.locator('h1').innerText()).toBe('Rangecast');
  await page.getByRole('link', { name: 'Demo', exact: true }).first().click();
  await page.locator('[data-figure=Estimate]').waitFor();
});
