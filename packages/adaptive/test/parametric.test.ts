import { describe, expect, test } from 'vitest';
import { createBQHist, createSTHoles } from '../src/index.js';
import { falloff } from '../src/parametric/kernels.js';
import { boxNearRow, clusters, countIn, randomFrom, square, train } from './tables.js';

const SHAPED = ['linear', 'polynomial', 'exponential'];

describe('kernels', () => {
  test.each(SHAPED)("%s meets the paper's two conditions, and falls between them", (kernel) => {
    const values = [0.2, 0.4, 0.6, 0.8, 1].map((distance) => falloff(kernel, 3, 0.2, distance));
    expect([values[0], values[4]]).toEqual([1, 0]);
    expect(values.toSorted((a, b) => b - a)).toEqual(values);
  });

  test('values worked out by hand', () => {
    expect(falloff('linear', 2, 0.5, 0.75)).toBe(0.5);
    expect(falloff('polynomial', 2, 0.5, 0.75)).toBeCloseTo(7 / 12, 12);
    expect(falloff('polynomial', 1, 0.5, 0.75)).toBe(0.5);
    expect(falloff('exponential', 2, 0.5, 0.75)).toBeCloseTo(1 / (Math.E ** 2 + 1), 12);
    // -6.25t² + 6.25t is 1 at 0.2, and 0 at 1.
    [0.2, 0.5, 1].forEach((t) =>
      expect(falloff('quadratic', 2, 0.2, t)).toBeCloseTo(6.25 * (t - t * t), 12),
    );
  });
});

describe('around one dense hole', () => {
  const hole = square(2, 45, 55);
  const [near, far] = [square(2, 56, 60), square(2, 95, 99)];
  function taught(options) {
    const histogram = createBQHist({ domain: square(2, 0, 100), rows: 10_000, ...options });
    histogram.learn(hole, [[50], [50]], { weights: [5000] });
    return histogram;
  }

  test.each(
    ['blended', 'added'].flatMap((density) =>
      [...SHAPED, 'quadratic'].map((kernel) => [density, kernel]),
    ),
  )('%s %s moves rows towards it, and keeps both counts', (density, kernel) => {
    const histogram = taught({ density, kernel });
    expect(histogram.count(near)).toBeGreaterThan(1.2 * histogram.count(far));
    expect(histogram.count(hole)).toBeCloseTo(5000, 6);
    expect(histogram.count(square(2, 0, 100))).toBe(10_000);
  });

  test("the paper's φ is its formula, summed over a fine grid", () => {
    const [inner, outer, density] = [5, Math.hypot(50, 50), 5000 / 100];
    let rows = 0;
    for (let x = 56.05; x < 60; x += 0.1) {
      for (let y = 56.05; y < 60; y += 0.1) {
        rows += (0.01 * density * (outer - Math.hypot(x - 50, y - 50))) / (outer - inner);
      }
    }
    const histogram = taught({ density: 'paper', kernel: 'linear' });
    expect(histogram.count(near) / rows).toBeCloseTo(1, 2);
    // A query that covers much of the bucket takes it as uniform.
    expect(histogram.count({ min: [0, 0], max: [100, 80] })).toBeCloseTo(
      5000 + (5000 * 7900) / 9900,
      6,
    );
  });

  test('a bucket whose holes cover the threshold or more is uniform', () => {
    const count = (coverThreshold) => taught({ kernel: 'linear', coverThreshold }).count(near);
    expect(count(0.009)).toBeCloseTo((5000 * 16) / 9900, 9);
    expect(count(0.011)).toBeGreaterThan(count(0.009));
  });

  test.each([
    ['uniform', 'linear'],
    ['exponential', 'uniform'],
  ])('auto takes %s, not %s, after results that agree with it', (right, wrong) => {
    const histogram = taught({ kernel: 'auto' });
    const lesson = (it) => it.learn(near, [[58], [58]], { weights: [rows] });
    const rows = Math.round(taught({ kernel: right }).count(near));
    const [agreeing, other] = [right, wrong].map((kernel) => taught({ kernel }));
    [histogram, agreeing, other].forEach(lesson);
    const probe = square(2, 36, 44);
    expect(histogram.count(probe)).toBeCloseTo(agreeing.count(probe), 9);
    expect(histogram.count(probe)).not.toBeCloseTo(other.count(probe), 1);
  });
});

test('with the uniform kernel, BQHist answers as STHoles does', () => {
  const columns = clusters(randomFrom(1), 2, 1000);
  const options = { domain: square(2, 0, 100), rows: 1000, buckets: 30 };
  const [stholes, bqhist] = [
    createSTHoles(options),
    createBQHist({ ...options, kernel: 'uniform' }),
  ].map((histogram) => train(histogram, columns, randomFrom(2), 60));
  const random = randomFrom(3);
  const queries = Array.from({ length: 50 }, () => boxNearRow(random, columns));
  expect(queries.map((box) => bqhist.count(box))).toEqual(queries.map((box) => stholes.count(box)));
  const error = (histogram) =>
    queries.reduce((sum, box) => sum + Math.abs(histogram.count(box) - countIn(columns, box)), 0);
  expect(error(stholes)).toBeLessThan(error(createSTHoles(options)) / 2);
});
