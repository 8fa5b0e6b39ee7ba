import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { importDirection } from '../import-direction.js';

const complaints = (from, target) =>
  new Linter()
    .verify(`import '${target}';`, importDirection, `packages/${from}/src/file.js`)
    .map(({ ruleId }) => ruleId);

test.each([
  ['geometry', '@rangecast/core'],
  ['core', '@rangecast/hotspot'],
  ['core', '@rangecast/filter'],
  ['filter', '@rangecast/table'],
  ['filter', 'node:fs'],
  ['hotspot', '@rangecast/spline'],
  ['hotspot', '@rangecast/cli'],
  ['hotspot', '../../spline/src/index.js'],
  ['hotspot', 'kdbush'],
  ['core', 'node:fs'],
  ['evaluation', '@rangecast/compact'],
  ['sources', '@rangecast/hotspot'],
  ['compact', '@rangecast/methods'],
  ['methods', '@rangecast/cli'],
  ['methods', 'commander'],
  ['methods', 'node:fs'],
])('%s may not import %s', (from, target) => {
  expect(complaints(from, target)).toEqual(['no-restricted-imports']);
});

test.each([
  ['core', '@rangecast/geometry'],
  ['hotspot', '@rangecast/core/internal'],
  ['filter', '@rangecast/core'],
  ['table', '@rangecast/filter/internal'],
  ['hotspot', './detect.js'],
  ['sources', 'node:fs'],
  ['methods', '@rangecast/compact'],
  ['evaluation', 'kdbush'],
])('%s may import %s', (from, target) => {
  expect(complaints(from, target)).toEqual([]);
});
