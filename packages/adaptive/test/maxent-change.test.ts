import { describe, expect, test } from 'vitest';
import { createMaxEnt } from '../src/index.js';
import { countsOf, errorOf, expectNear, range } from './counts.js';
import { clusters, randomFrom, square } from './tables.js';

describe('a table that changes', () => {
  const start = () => createMaxEnt({ domain: range(0, 99), rows: 10_000, kinds: ['integer'] });

  test.each([
    [
      'the same box',
      [
        [10, 19, 500],
        [10, 19, 3000],
      ],
      [10, 19, 3000],
    ],
    [
      'a box that is emptied',
      [
        [10, 19, 3000],
        [10, 19, 0],
      ],
      [10, 19, 0],
    ],
    [
      'a box that was empty',
      [
        [10, 19, 0],
        [10, 19, 700],
      ],
      [10, 19, 700],
    ],
    [
      'more rows in a part',
      [
        [10, 49, 1000],
        [20, 29, 4000],
      ],
      [20, 29, 4000],
    ],
    [
      'fewer rows in the whole',
      [
        [20, 29, 4000],
        [10, 49, 1000],
      ],
      [10, 49, 1000],
    ],
    ['more rows than the table had', [[20, 29, 25_000]], [20, 29, 25_000]],
  ])('the newer count wins: %s', (_, told, [min, max, expected]) => {
    const counts = told.map(([low, high, count]) => ({ ...range(low, high), count }));
    const [batch, single] = [start(), start()];
    batch.learnAll(counts);
    for (const box of counts) single.learn(box, box.count);
    for (const histogram of [batch, single]) {
      expect(Math.abs(histogram.count(range(min, max)) - expected)).toBeLessThan(
        0.03 * expected + 1,
      );
      // The older count is forgotten, and does not squeeze the rest of the table.
      expect(histogram.count(range(50, 99))).toBeGreaterThan(2000);
    }
  });

  test.each([1.2, 0.5])('a few counts show that the whole table is %f times its size', (factor) => {
    const random = randomFrom(5);
    const table = clusters(random, 2, 10_000);
    const histogram = createMaxEnt({ domain: square(2, 0, 100), rows: 10_000 });
    histogram.learnAll(countsOf(random, table, 500));
    const later = countsOf(random, table, 40).map((box) => ({ ...box, count: factor * box.count }));
    histogram.learnAll(later);
    expectNear(histogram.rows, factor * 10_000, 0.05);
  });

  test('a log that spans a change ends up describing the new table', () => {
    const random = randomFrom(3);
    const [old, now] = [clusters(random, 2, 4000), clusters(random, 2, 4000)];
    const options = { domain: square(2, 0, 100), rows: 4000 };
    const [recent, others] = [countsOf(random, now, 300), countsOf(random, now, 300)];
    const [both, fresh] = [createMaxEnt(options), createMaxEnt(options)];
    both.learnAll([...countsOf(random, old, 300), ...recent]);
    fresh.learnAll(recent);
    expect(errorOf(both, others)).toBeLessThan(2 * errorOf(fresh, others));
  });

  test.each([1, -1])('rows appended past the end are found, and lie like the old (%i)', (sign) => {
    const time = (from, to) =>
      [sign * (1.7e12 + from * 1e6), sign * (1.7e12 + to * 1e6)].sort((a, b) => a - b);
    const box = (from, to, low = -Infinity, high = Infinity) => ({
      min: [time(from, to)[0], low],
      max: [time(from, to)[1], high],
    });
    const histogram = createMaxEnt({ domain: box(0, 100, 0, 10), rows: 100_000 });
    histogram.learn(box(0, 100, 0, 1), 90_000);
    histogram.learn(box(101, 110), 9000);
    histogram.learn(box(110, 130), 20_000);
    expectNear(histogram.count(box(105, 125)), 20_000, 0.1);
    expectNear(histogram.count(box(105, 125, 0, 1)), 18_000, 0.1);
    expectNear(histogram.count(box(0, 100)), 100_000, 0.02);

    histogram.learn(box(140, Infinity), 5000);
    expectNear(histogram.count(box(140, Infinity)), 5000, 0.02);
  });

  test('a window that slides on for ever stays accurate and within its bytes', () => {
    const histogram = createMaxEnt({ domain: square(2, 0, 100), rows: 1000, bytes: 2048 });
    const during = (from, to) => ({ min: [from, 0], max: [to, 100] });
    for (let at = 100; at < 4100; at += 10) histogram.learn(during(at, at + 10), 100);
    expectNear(histogram.count(during(1000, 3000)), 20_000, 0.1);
    expectNear(histogram.count(during(4000, 4100)), 1000, 0.1);
    expect(histogram.toBytes().length).toBeLessThanOrEqual(2048);
  });
});
