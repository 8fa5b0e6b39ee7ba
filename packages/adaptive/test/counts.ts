// Counts for MaxEnt to learn, and ways to judge it by others.
import { expect } from 'vitest';
import { boxNearRow, countIn, square } from './tables.js';

export const range = (min, max) => ({ min: [min], max: [max] });
export const everywhere = (dimensions) => square(dimensions, -Infinity, Infinity);

export function countsOf(random, columns, length) {
  return Array.from({ length }, () => {
    const box = boxNearRow(random, columns);
    // Two neighbouring columns are limited, or in 8 columns every box would be empty.
    const first = Math.floor(random() * columns.length);
    for (let d = 2; d < columns.length; d++) {
      box.min[(first + d) % columns.length] = -Infinity;
      box.max[(first + d) % columns.length] = Infinity;
    }
    return { ...box, count: countIn(columns, box) };
  });
}

export function errorOf(estimator, counts) {
  const errors = counts.map((box) => Math.abs(estimator.count(box) - box.count) / (box.count || 1));
  return errors.reduce((a, b) => a + b) / counts.length;
}

export function expectNear(actual, expected, share) {
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThan(share * expected);
}

/**
 * An estimator from outside Rangecast, which is exact. A warm start asks it tens of thousands of
 * times, so it scans typed arrays and lists no rows.
 */
export function scanner(columns) {
  const dimensions = columns.length;
  const rows = columns[0].length;
  const values = Float64Array.from(columns.flat());
  const [min, max] = [new Float64Array(dimensions), new Float64Array(dimensions)];
  function count(box) {
    min.set(box.min);
    max.set(box.max);
    let found = 0;
    for (let row = 0; row < rows; row++) {
      let isInside = 1;
      for (let d = 0; d < dimensions; d++) {
        const value = values[d * rows + row];
        isInside &= +(min[d] <= value) & +(value <= max[d]);
      }
      found += isInside;
    }
    return found;
  }
  return { dimensions, rows, skippedRows: 3, count };
}
