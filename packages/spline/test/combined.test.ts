import { combine, loadCombined } from '@rangecast/core';
import { expect, test } from 'vitest';
import { buildSpline, loadSpline } from '../src/index.js';

const range = (min, max) => ({ min: [min], max: [max] });
const add = (values) => values.reduce((sum, value) => sum + value, 0);

test('combined splines keep their sums, when nested and when loaded', () => {
  const parts = [[1, 2, 2, 9], [], [-4, 2, 30], [7.5]];
  const [a, b, c, d] = parts.map((values) => buildSpline(values));
  const whole = combine([combine([a, b]), c, d]);
  for (const combined of [whole, loadCombined(whole.toBytes(), loadSpline)]) {
    for (const box of [range(-Infinity, Infinity), range(2, 9), range(10, 30)]) {
      const values = parts.flat().filter((value) => value >= box.min[0] && value <= box.max[0]);
      expect(combined.sum(box)).toBeCloseTo(add(values));
      expect(combined.average(box)).toBeCloseTo(add(values) / values.length);
    }
    expect([combined.sum(range(40, 50)), combined.average(range(40, 50))]).toEqual([0, undefined]);
  }
});

test('sums that overflow in each part may still cancel', () => {
  const combined = combine([1e308, -1e308].map((value) => buildSpline([value, value])));
  expect(combined.sum(range(-Infinity, Infinity))).toBe(0);
});

test('a part with no sums leaves the whole with none', () => {
  const spline = buildSpline([1, 2]);
  const counter = { dimensions: 1, rows: 1, skippedRows: 0, count: () => 1 };
  expect('sum' in combine([spline, counter])).toBe(false);
});
