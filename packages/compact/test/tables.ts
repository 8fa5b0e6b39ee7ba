import { expect } from 'vitest';

export const refusal = (code) => expect.objectContaining({ name: 'RangecastError', code });
export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

export function randomFrom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function tableOf(rows, point) {
  const points = Array.from({ length: rows }, point);
  return points[0].map((_, d) => Float64Array.from(points, (values) => values[d]));
}

/** Clusters of many sizes, within about 0 to 1 on every column. */
export function clusters(random, dimensions, rows) {
  const centres = Array.from({ length: 30 }, () => Array.from({ length: dimensions }, random));
  return tableOf(rows, () => {
    const cluster = Math.floor(30 * random() ** 2);
    return centres[cluster].map((centre) => centre + (random() - random()) / (3 + 2 * cluster));
  });
}

export function boxesNearRows(random, columns, length, isWanted = () => true) {
  const boxes = [];
  while (boxes.length < length) {
    const row = Math.floor(random() * columns[0].length);
    const min = columns.map((column) => column[row] - 0.002 * 50 ** random());
    const max = columns.map((column) => column[row] + 0.002 * 50 ** random());
    if (isWanted(min)) boxes.push({ min, max });
  }
  return boxes;
}

export function scan(columns, { min, max }) {
  let count = 0;
  for (let row = 0; row < columns[0].length; row++) {
    let d = 0;
    while (d < columns.length && min[d] <= columns[d][row] && columns[d][row] <= max[d]) d++;
    if (d === columns.length) count++;
  }
  return count;
}

export function relativeError(estimator, columns, boxes) {
  const errors = boxes.map((box) => {
    const truth = scan(columns, box);
    return Math.abs(estimator.count(box) - truth) / Math.max(truth, 1);
  });
  return errors.reduce((a, b) => a + b) / boxes.length;
}
