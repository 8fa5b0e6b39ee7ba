import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { ROOT, scratch } from './scratch.js';

const SITE = 'tooling/release/dist/site';
const DEMO = { 'apps/demo/dist/index.html': '<nav></nav>' };
const REFERENCE = { 'docs/api/index.html': '' };

const assemble = (cwd: string) => execa({ cwd })`node ${join(ROOT, 'tooling/release/site.js')}`;

/** What a page links to or loads, other than itself and other sites. */
function localLinks(page: string) {
  const links = readFileSync(join(ROOT, SITE, page), 'utf8').matchAll(/ (?:href|src)="([^"#]+)/g);
  return [...links].map(([, link]) => link).filter((link) => !/^\w+:/.test(link));
}

test('the demo links to the reference, and both work under any path', async () => {
  await execa({ cwd: ROOT, preferLocal: true })`typedoc`;
  await assemble(ROOT);

  expect(localLinks('index.html')).toContain('api/');
  expect(localLinks('api/index.html')).toContainEqual(expect.stringContaining('compact'));
  for (const folder of ['.', 'api']) {
    const broken = localLinks(`${folder}/index.html`).filter(
      (link) => link.startsWith('/') || !existsSync(join(ROOT, SITE, folder, link)),
    );
    expect(broken).toEqual([]);
  }
}, 600_000);

test('nothing of an earlier site remains', async () => {
  const root = scratch({ ...DEMO, ...REFERENCE, [`${SITE}/old.js`]: '' });
  await assemble(root);
  expect(existsSync(join(root, SITE, 'old.js'))).toBe(false);
});

test.each([
  ['the demo', REFERENCE, 'run `npm run build`'],
  ['the reference', DEMO, 'run `npm run docs`'],
  ['a place for the link', { ...REFERENCE, 'apps/demo/dist/index.html': '' }, 'no list of links'],
])('without %s, it says so', async (_, files, message) => {
  const { stderr } = await assemble(scratch(files)).catch((error) => error);
  expect(stderr.match(/^Error: .*/m)?.[0]).toContain(message);
});
