import { describe, expect, test } from 'vitest';
import { createMaxEnt, loadMaxEnt } from '../src/index.js';
import { errorOf, everywhere, expectNear, range } from './counts.js';
import { countIn, randomFrom, square } from './tables.js';

const ROWS = 4000;
const random = randomFrom(7);
const table = [0, 1].map(() => Array.from({ length: ROWS }, () => 50 * (random() + random())));

/** Boxes all over the domain, but for what lies past `end` on the first column. */
const countsUpTo = (end, length) =>
  Array.from({ length }, () => {
    const min = [(end + 30) * random() - 30, 130 * random() - 30];
    const box = { min, max: [Math.min(min[0] + 30, end), min[1] + 30] };
    return { ...box, count: countIn(table, box) };
  });

describe.each([
  ['in a batch', (histogram, counts) => histogram.learnAll(counts)],
  [
    'one at a time',
    (histogram, counts) => counts.forEach((box) => histogram.learn(box, box.count)),
  ],
])('a stated total, with counts %s', (_, teach) => {
  function taught(options, counts) {
    const histogram = createMaxEnt({ domain: square(2, 0, 100), bytes: 8192, ...options });
    teach(histogram, counts);
    return loadMaxEnt(histogram.toBytes());
  }
  const [counts, others] = [countsUpTo(99, 130), countsUpTo(100, 200)];

  test.each([0.5, 1.3, 10])('is set aside if it is %f times the truth', (factor) => {
    const histogram = taught({ rows: factor * ROWS }, counts);
    expect(histogram.statedRows).toBeUndefined();
    expectNear(histogram.rows, ROWS, 0.1);
    expect(histogram.count({ min: [99, 0], max: [100, 100] })).toBeLessThan(0.04 * ROWS);
    expect(
      errorOf(
        histogram,
        others.filter(({ count }) => count > 100),
      ),
    ).toBeLessThan(0.1);
  });

  test('stands if it is true', () => {
    expect(taught({ rows: ROWS }, counts)).toMatchObject({ statedRows: ROWS, rows: ROWS });
  });

  test.each([50, 90])('stands if most rows lie past %i, where no query has been', (end) => {
    const histogram = taught({ rows: 5 * ROWS }, countsUpTo(end, 130));
    expect(histogram.statedRows).toBe(5 * ROWS);
    expect(histogram.count({ min: [end, 0], max: [100, 100] })).toBeGreaterThan(3.6 * ROWS);
  });

  test('stands if it is stated again after the counts', () => {
    const histogram = taught({ rows: 2 * ROWS }, [
      ...counts,
      { ...everywhere(2), count: 2 * ROWS },
    ]);
    expect(histogram).toMatchObject({ statedRows: 2 * ROWS, rows: 2 * ROWS });
  });

  const line = { domain: range(0, 9999), rows: 1000, kinds: ['integer'] };

  test('is set aside by two counts that cover the domain', () => {
    const halves = [
      { ...range(0, 3332), count: 100 },
      { ...range(3333, 9999), count: 300 },
    ];
    const histogram = taught(line, halves);
    expect(histogram.statedRows).toBeUndefined();
    expectNear(histogram.rows, 400, 0.02);
  });

  test('puts the other rows in the narrow range that two counts leave out', () => {
    const parts = [
      { ...range(100, 5000), count: 100 },
      { ...range(5001, 9999), count: 300 },
    ];
    const histogram = taught(line, parts);
    expect(histogram.statedRows).toBe(1000);
    expectNear(histogram.count(range(0, 99)), 600, 0.05);
  });
});
