import { randomLcg } from 'd3-random';
import { expect, test } from 'vitest';
import { WaveletMatrix } from '../src/peers/wavelet-matrix.js';

// Sizes around a word of 32 bits, and numbers of distinct values around a power of two.
const CASES = [0, 1, 2, 31, 32, 33, 64, 1000].flatMap((rows) =>
  [1, 2, 7, 8, 9, 1e6].map((values) => [rows, values]),
);

test.each(CASES)('%i points of %i values are counted as a full scan does', (rows, values) => {
  const random = randomLcg(rows + values);
  const value = () => Math.floor(random() * values) * (random() < 0.5 && values > 9 ? -1 : 1);
  const [x, y] = [0, 1].map(() => Float64Array.from({ length: rows }, value));
  const side = (column: Float64Array) => {
    const ends = [-Infinity, Infinity, -0, value() + 0.5, ...column.subarray(0, 12)];
    return [0, 1].map(() => ends[Math.floor(random() * ends.length)]).sort((a, b) => a - b);
  };
  const matrix = new WaveletMatrix([x, y]);
  for (let query = 0; query < 200; query++) {
    const [[left, right], [bottom, top]] = [x, y].map(side);
    const inside = x.filter(
      (at, row) => left <= at && at <= right && bottom <= y[row] && y[row] <= top,
    );
    expect(matrix.count({ min: [left, bottom], max: [right, top] })).toBe(inside.length);
  }
});
