import { expect, test } from 'vitest';
import { extentOf } from '../src/extent.js';

const hundred = Array.from({ length: 100 }, (_, at) => at);
const times = (length, value) => Array(length).fill(value);

test.for([
  ['even values', hundred, [0, 99]],
  ['one far value in a small table', [...hundred, 1e12], [0, 99]],
  ['a common stand-in for no value', [...times(10, -9999), ...hundred], [1, 99]],
  ['infinite values', [-Infinity, ...hundred, ...times(99, Infinity)], [1, 99]],
  ['one value and a rare other', [...times(1000, 0), 5], [0, 5]],
  ['one value', [7, 7], [7, 7]],
  ['no finite value', [Infinity], undefined],
])('the extent of %s', ([, sorted, extent]) => {
  const quantile = (share) => sorted[Math.floor(share * sorted.length)] ?? sorted.at(-1);
  expect(extentOf(quantile, 0.25)).toEqual(extent);
});
