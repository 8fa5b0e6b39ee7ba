import { describe, expect, test } from 'vitest';
import { regionOf } from '../src/boxes.js';
import { createBQHist, loadBQHist } from '../src/index.js';
import { estimateByKernel } from '../src/parametric/density.js';
import { boxNearRow, clusters, countIn, randomFrom, rowsIn, square, train } from './tables.js';

const domain = square(2, 0, 100);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe('the tilt', () => {
  // The density rises as exp(3x / 100) and falls as exp(-5y / 100).
  const random = randomFrom(1);
  const draw = (slope) => (100 * Math.log1p(random() * Math.expm1(slope))) / slope;
  const columns = [3, -5].map((slope) => Array.from({ length: 5000 }, () => draw(slope)));
  const corner = { min: [60, 0], max: [100, 30] };
  const errorOf = (histogram) => Math.abs(histogram.count(corner) / countIn(columns, corner) - 1);
  const learn = (histogram, ...boxes) => {
    for (const box of boxes) histogram.learn(box, rowsIn(columns, box));
    return histogram;
  };

  test('finds exponential rows from one result', () => {
    expect(errorOf(learn(createBQHist({ domain }), domain))).toBeLessThan(0.05);
    expect(errorOf(learn(createBQHist({ domain, density: 'blended' }), domain))).toBeGreaterThan(
      0.7,
    );
  });

  test('is fitted around a hole, and outlives the merge of that hole', () => {
    const hole = { min: [70, 10], max: [90, 50] };
    for (const buckets of [1, 2]) {
      const histogram = learn(
        createBQHist({ domain, buckets, coverThreshold: 0 }),
        hole,
        domain,
        hole,
      );
      expect(histogram.buckets()).toHaveLength(buckets);
      expect(errorOf(histogram)).toBeLessThan(0.1);
    }
  });

  test('flattens when many rows are added evenly', () => {
    const histogram = learn(createBQHist({ domain }), domain);
    histogram.addRows(500_000, domain);
    expect(histogram.count(corner) / histogram.rows).toBeCloseTo(0.12, 1);
  });

  test("puts the barycentre in `buckets` at the rows' mean", () => {
    const [root] = learn(createBQHist({ domain }), domain, corner, domain).buckets();
    columns.forEach((column, d) =>
      expect(Math.abs(root.barycentre[d] - mean(column))).toBeLessThan(2),
    );
  });
});

test('a barycentre of whole numbers or dates is in their own units', () => {
  const day = 86_400_000;
  const box = { min: [1, 10 * day], max: [4, 12 * day] };
  const histogram = createBQHist({ domain: box, rows: 12, kinds: ['integer', 'date'] });
  expect(histogram.buckets()[0].barycentre).toEqual([2.5, 11 * day]);
});

test('a blended kernel moves rows away from an empty hole', () => {
  const histogram = createBQHist({ domain, rows: 10_000 });
  histogram.learn(square(2, 40, 60), [[], []]);
  expect(histogram.count(square(2, 60, 65))).toBeLessThan(histogram.count(square(2, 0, 5)) / 2);
  expect(histogram.count(domain)).toBe(10_000);
});

describe.each([1, 2, 3])('in %i columns', (dimensions) => {
  const columns = clusters(randomFrom(dimensions), dimensions, 1000);
  const random = randomFrom(7);
  const queries = Array.from({ length: 60 }, () => boxNearRow(random, columns));
  const start = { domain: square(dimensions, 0, 100), rows: 1000, buckets: 20 };
  const taught = (options) =>
    train(createBQHist({ ...start, ...options }), columns, randomFrom(8), 40);

  test('the laid-out count agrees with a plain walk of the tree', () => {
    const histogram = taught({});
    const { root, axes, settings } = histogram;
    for (const box of queries) {
      const [plain] = estimateByKernel(root, regionOf(box, axes), settings);
      expect(histogram.count(box)).toBeCloseTo(plain, 5);
    }
  });

  test('the default has less error than uniform buckets', () => {
    const errorOf = (histogram) =>
      mean(queries.map((box) => Math.abs(histogram.count(box) - countIn(columns, box))));
    expect(errorOf(taught({}))).toBeLessThan(errorOf(taught({ kernel: 'uniform' })));
  });
});

test.each([
  { density: 'tilted', kernel: 'auto', merge: 'weighted-gap' },
  { density: 'blended', kernel: 'quadratic', merge: 'gap' },
  { density: 'paper', kernel: 'auto' },
  { density: 'added', kernel: 'auto' },
])('a loaded histogram with %o answers and learns as the saved one does', (options) => {
  const columns = clusters(randomFrom(1), 2, 300);
  const saved = createBQHist({ domain, rows: 300, buckets: 10, ...options });
  train(saved, columns, randomFrom(2), 15);
  const loaded = loadBQHist(saved.toBytes());
  for (const histogram of [saved, loaded]) train(histogram, columns, randomFrom(3), 15);
  expect(loaded.toBytes()).toEqual(saved.toBytes());
  expect(loaded.count(square(2, 31, 57))).toBe(saved.count(square(2, 31, 57)));
});

test('a budget with no room for a tilt is met without one, unless a tilt is asked for', () => {
  const options = { domain: square(16, 0, 1), rows: 1 };
  const fits = (bytes, density) => {
    try {
      return createBQHist({ ...options, bytes, density }).toBytes().length <= bytes;
    } catch (error) {
      if (error.code === 'BUDGET_TOO_SMALL') return false;
      throw error;
    }
  };
  let bytes = 256;
  while (!fits(bytes, 'added')) bytes++;
  expect([fits(bytes, undefined), fits(bytes, 'tilted')]).toEqual([true, false]);
});

test("weighted gaps merge the empty buckets that the paper's gap keeps", () => {
  const columns = clusters(randomFrom(1), 2, 500);
  const emptyBuckets = (merge) =>
    train(createBQHist({ domain, rows: 500, buckets: 30, merge }), columns, randomFrom(2), 100)
      .buckets()
      .filter(({ count }) => count === 0).length;
  expect(emptyBuckets('gap')).toBeGreaterThan(15);
  expect(emptyBuckets('weighted-gap')).toBeLessThan(8);
});
