import { expect, test } from 'vitest';
import {
  asInterpolated,
  asPoints,
  CENTROID_BYTES,
  digestWithin,
  ingest,
} from '../src/peers/digest.js';

const values = Float64Array.from({ length: 5000 }, (_, i) => i + 1);
const digest = digestWithin(values, 800);

test('a digest nearly fills its budget, and is the same each time', () => {
  expect(digest.size() * CENTROID_BYTES).toBeLessThanOrEqual(800);
  expect(digest.size() * CENTROID_BYTES).toBeGreaterThan(720);
  expect(digestWithin(values, 800).toArray()).toEqual(digest.toArray());
});

test.each([asPoints, asInterpolated])('%o accounts for all rows', (read) => {
  const all = { min: [-Infinity], max: [Infinity] };
  expect(read(digest).count(all)).toBeCloseTo(5000);
  expect(read(digest).sum(all) / (5000 * 2500.5)).toBeCloseTo(1, 5);
});

test('interpolation comes close on part of an even column', () => {
  const part = { min: [1001], max: [3000] };
  expect(asInterpolated(digest).count(part) / 2000).toBeCloseTo(1, 1);
  expect(asInterpolated(digest).sum(part) / (2000 * 2000.5)).toBeCloseTo(1, 1);
});

test('with a step, a range of one value finds its rows', () => {
  const reading = asInterpolated(ingest([5, 6, 7, 8, 9, 5, 6, 7, 8, 9]), 1);
  expect(reading.count({ min: [6.9], max: [7.2] })).toBeCloseTo(2);
  expect(reading.sum({ min: [7], max: [7] })).toBeCloseTo(14);
});
