import { describe, expect, test } from 'vitest';
import { createBQHist, createSTHoles, loadBQHist, loadSTHoles } from '../src/index.js';
import { boxNearRow, clusters, countIn, randomFrom, rowsIn, square, train } from './tables.js';

const columns = clusters(randomFrom(1), 2, 1000);
const start = { domain: square(2, 0, 100), rows: 1000 };

function meanError(histogram) {
  const random = randomFrom(9);
  const boxes = Array.from({ length: 200 }, () => boxNearRow(random, columns));
  const errors = boxes.map((box) => Math.abs(histogram.count(box) - countIn(columns, box)));
  return errors.reduce((a, b) => a + b) / boxes.length;
}

describe.each([
  ['STHoles', createSTHoles, loadSTHoles],
  ['BQHist', createBQHist, loadBQHist],
])('%s with a budget in bytes', (_, create, load) => {
  test('is never over it, and reloads whole after every query', () => {
    const histogram = create({ ...start, bytes: 300 });
    const random = randomFrom(2);
    for (let i = 0; i < 60; i++) {
      const bytes = train(histogram, columns, random, 1).toBytes();
      expect(bytes.length).toBeLessThanOrEqual(300);
      expect(load(bytes).buckets()).toEqual(histogram.buckets());
    }
    expect(histogram.toBytes().length).toBeGreaterThan(280);
  });

  test('has several times the buckets of a plain file of its size, and less error', () => {
    const [plain, packed] = [{ buckets: 15 }, { bytes: 500 }].map((budget) =>
      train(create({ ...start, ...budget }), columns, randomFrom(2), 150),
    );
    expect(plain.toBytes().length).toBeGreaterThanOrEqual(500);
    expect(packed.buckets().length).toBeGreaterThan(4 * 15);
    expect(meanError(packed)).toBeLessThan(0.7 * meanError(plain));
  });

  test("learns a common value that is a query's limit, though it is off the grid", () => {
    const spiked = columns.with(
      0,
      columns[0].map((value, row) => (row % 2 === 0 ? 9.99 : value)),
    );
    const box = { min: [9.99, 0], max: [15, 100] };
    const histogram = create({ ...start, bytes: 500 });
    histogram.learn(box, rowsIn(spiked, box));
    expect(histogram.count(box)).toBeCloseTo(countIn(spiked, box), 6);
  });
});
