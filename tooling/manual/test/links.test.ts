import { expect, it } from 'vitest';
import { isRelative, resolves } from '../src/links.js';
import { parsePage } from '../src/markdown.js';
import { read, tracked } from '../src/repository.js';

it.each(tracked('*.md'))('%s has no broken link', (path) => {
  const links = parsePage(read(path)).links.filter(isRelative);
  expect(links.filter((link) => !resolves(path, link))).toEqual([]);
});

it.each(['missing.md', 'cli.md#missing', '#missing', '../node_modules', '../packages#core'])(
  'finds that %s is broken',
  (link) => expect(resolves('docs/files.md', link)).toBe(false),
);
