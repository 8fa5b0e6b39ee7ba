import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { execa } from 'execa';
import { describe, expect, inject, test } from 'vitest';
import { expectNoComplaints } from './linters.js';
import { tarballOf } from './project.js';
import { PUBLISHED, ROOT } from './workspace.js';

/** In thousands of bytes, about a tenth over the size when it was set. */
const BUDGETS = {
  geometry: 5,
  core: 89,
  spline: 33,
  hotspot: 34,
  compact: 55,
  adaptive: 103,
  filter: 51,
  table: 130,
  methods: 13,
  evaluation: 78,
  sources: 218,
  cli: 45,
};

const SHIPPED =
  /^package\/(package\.json|README\.md|LICENSE|bin\/rangecast\.js|dist\/[\w-]+\.(c?js|d\.c?ts))$/;

const names = Object.keys(PUBLISHED);

test('only the published packages are packed', () => {
  const expected = names.map((name) => basename(tarballOf(name)));
  expect(readdirSync(inject('tarballs')).sort()).toEqual(expected.sort());
});

describe.each(names)('%s', (name) => {
  const tarball = tarballOf(name);

  test('satisfies publint and attw', () => expectNoComplaints(tarball));

  test('holds its README, the licence and no stray file', async () => {
    const { stdout: files } = await execa({ lines: true })`tar -tzf ${tarball}`;
    expect(files).toContain('package/README.md');
    expect(files.filter((file) => !SHIPPED.test(file))).toEqual([]);
    const { stdout: licence } = await execa`tar -xzOf ${tarball} package/LICENSE`;
    expect(licence).toBe(readFileSync(`${ROOT}/LICENSE`, 'utf8').trimEnd());
  });

  test('has keywords, and exports its manifest', () => {
    expect(PUBLISHED[name]).toMatchObject({
      keywords: expect.arrayContaining(['rangecast']),
      exports: { './package.json': './package.json' },
    });
  });

  test('is within its budget', async ({ annotate }) => {
    const { size } = statSync(tarball);
    await annotate(`${size} B`);
    expect(size).toBeLessThanOrEqual(1000 * BUDGETS[name]);
  });
});
