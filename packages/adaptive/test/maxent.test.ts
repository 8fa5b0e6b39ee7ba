import { describe, expect, test } from 'vitest';
import { createMaxEnt, createSTHoles, loadMaxEnt } from '../src/index.js';
import { countsOf, errorOf, everywhere, expectNear, range, scanner } from './counts.js';
import { clusters, countIn, randomFrom, square, train } from './tables.js';

describe('learning', () => {
  test('two counts and a total give the table in which the columns are independent', () => {
    const kinds = ['integer', 'integer'];
    const histogram = createMaxEnt({ domain: square(2, 0, 1), rows: 10_000, kinds });
    histogram.learnAll([
      { min: [0, 0], max: [0, 1], count: 8000 },
      { min: [0, 0], max: [1, 0], count: 3000 },
    ]);
    expect(histogram.rows).toBe(10_000);
    expectNear(histogram.count(square(2, 0, 0)), 10_000 * 0.8 * 0.3, 0.01);
    expectNear(histogram.count(square(2, 1, 1)), 10_000 * 0.2 * 0.7, 0.01);
  });

  test('overlapping counts give their difference', () => {
    const histogram = createMaxEnt({ domain: range(0, 99), rows: 10_000, kinds: ['integer'] });
    histogram.learn(range(0, 59), 7000);
    histogram.learn(range(40, 99), 8000);
    expectNear(histogram.count(range(40, 59)), 5000, 0.03);
  });

  test.each([1, 2, 5, 8])('in %i columns, counts at least halve the absolute error', (columns) => {
    const random = randomFrom(columns);
    const table = clusters(random, columns, 3000);
    const histogram = createMaxEnt({ domain: square(columns, 0, 100), rows: 3000, bytes: 8192 });
    const others = countsOf(random, table, 200);
    const missed = () =>
      others.reduce((sum, box) => sum + Math.abs(histogram.count(box) - box.count), 0);
    const before = missed();
    histogram.learnAll(countsOf(random, table, 300));
    expect(missed()).toBeLessThan(before / 2);
    expect(histogram.toBytes().length).toBeLessThanOrEqual(8192);
    expect(histogram.buckets().reduce((sum, { count }) => sum + count, 0)).toBeCloseTo(3000, 6);
  });

  test('one count at a time, with a load between, does about as well as a batch', () => {
    const random = randomFrom(1);
    const table = clusters(random, 2, 5000);
    const [counts, others] = [countsOf(random, table, 150), countsOf(random, table, 300)];
    const options = { domain: square(2, 0, 100), rows: 5000, bytes: 8192 };
    const batch = createMaxEnt(options);
    batch.learnAll(counts);
    let single = createMaxEnt(options);
    for (const box of counts) {
      single = loadMaxEnt(single.toBytes());
      single.learn(box, box.count);
    }
    expect(errorOf(single, others)).toBeLessThan(1.2 * errorOf(batch, others));
  });

  test.each([300, 2048])('in %i bytes, saving and loading at any time changes nothing', (bytes) => {
    const random = randomFrom(bytes);
    const table = clusters(random, 2, 1000);
    const others = countsOf(random, table, 12);
    const answers = (histogram) => others.map((box) => histogram.count(box));
    const kept = createMaxEnt({ domain: square(2, 10, 90), rows: 1000, bytes });
    let loaded = loadMaxEnt(kept.toBytes());
    countsOf(random, table, 100).forEach((box, at) => {
      kept.learn(box, box.count);
      loaded.learn(box, box.count);
      // The first answers after a change come from a part of the tree, and later ones from all of it.
      expect(answers(kept)).toEqual(answers(kept));
      if (at % 7 === 0) loaded = loadMaxEnt(loaded.toBytes());
      expect(answers(loaded)).toEqual(answers(kept));
    });
    expect(loaded.toBytes()).toEqual(kept.toBytes());
    expect(loaded.buckets()).toEqual(kept.buckets());
  });

  test('boxes that differ by a sliver, but by many rows, are all missed by little', () => {
    // Rows start and end on a few days, and a query asks which were open on some day.
    const random = randomFrom(6);
    const starts = Array.from({ length: 2000 }, () => 40.5 + 3 * Math.floor(7 * random() ** 2));
    const table = [starts.map(() => 100 * random() ** 0.3), starts, starts.map((day) => day + 7)];
    const counts = Array.from({ length: 200 }, () => {
      const [low, day] = [100 * random(), 35 + 35 * random()];
      const box = { min: [low, 0, day], max: [low + 20, day, 100] };
      return { ...box, count: 1000 * countIn(table, box) };
    });
    const histogram = createMaxEnt({ domain: square(3, 0, 100), rows: 2e6 });
    histogram.learnAll(counts);
    const misses = counts.map((box) => Math.abs(histogram.count(box) - box.count) / 2e6);
    expect(Math.max(...misses)).toBeLessThan(0.045);
  });

  test('empty boxes beside a dense corner teach that their surroundings are empty too', () => {
    const random = randomFrom(1);
    const table = [0, 1, 2].map(() =>
      Array.from({ length: 5000 }, () => -10 * Math.log(1 - random())),
    );
    const anywhere = (length) =>
      Array.from({ length }, () => {
        const sides = table.map(() => [100 * random(), 100 * random()].sort((a, b) => a - b));
        const box = { min: sides.map(([low]) => low), max: sides.map(([, high]) => high) };
        return { ...box, count: countIn(table, box) };
      });
    const histogram = createMaxEnt({ domain: square(3, 0, 100), rows: 5000 });
    histogram.learnAll(anywhere(100));
    expect(errorOf(histogram, anywhere(200))).toBeLessThan(2);
  });

  test('with no total, and up to 2^53, the counts decide', () => {
    const histogram = createMaxEnt({ domain: range(0, 1) });
    histogram.learn(range(0, 0.5), 1e12);
    expectNear(histogram.count(range(0, 0.5)), 1e12, 0.01);
    histogram.learn(everywhere(1), 2 ** 53);
    expect(loadMaxEnt(histogram.toBytes()).rows).toBe(2 ** 53);
    histogram.learn(everywhere(1), 0);
    expect(histogram.rows).toBe(0);
  });
});

describe('a warm start', () => {
  const random = randomFrom(2);
  const table = clusters(random, 2, 4000);
  const others = countsOf(random, table, 300);

  test("copies another estimator's answers, names and skipped rows", () => {
    const options = { domain: square(2, 0, 100), rows: 4000, skippedRows: 7, names: ['x', 'y'] };
    const prior = train(createSTHoles(options), table, random, 200);
    const copy = loadMaxEnt(createMaxEnt({ prior }).toBytes());
    expect(copy).toMatchObject({ rows: prior.rows, skippedRows: 7, columns: prior.columns });
    expect(
      errorOf(
        copy,
        others.map((box) => ({ ...box, count: prior.count(box) })),
      ),
    ).toBeLessThan(0.02);
  });

  test("keeps a foreign estimator's heavy point, and its detail beside a far outlier", () => {
    const columns = table.map((column) => [
      ...column.slice(0, 300),
      ...Array(100).fill(0.1),
      1e300,
    ]);
    const copy = createMaxEnt({ prior: scanner(columns), bytes: 1500 });
    expectNear(copy.count(square(2, 0.1, 0.1)), 100, 0.05);
    expectNear(copy.count(square(2, 1, 100)), 300, 0.05);
  });

  test('finds a dependence that neither column shows alone', () => {
    const overlap = (box, d, low) =>
      Math.max(0, Math.min(box.max[d], low + 1) - Math.max(box.min[d], low));
    const count = (box) =>
      500 * [0, 1].reduce((sum, low) => sum + overlap(box, 0, low) * overlap(box, 1, low), 0);
    const copy = createMaxEnt({
      prior: { dimensions: 2, rows: 1000, skippedRows: 0, count },
      bytes: 2048,
    });
    expectNear(copy.count(square(2, 0, 1)), 500, 0.02);
  });

  test('is corrected when the table has doubled, and not spoilt when it has not', () => {
    const prior = createMaxEnt({ prior: scanner(table.map((c) => c.slice(0, 2000))), bytes: 700 });
    const counts = countsOf(random, table, 200);
    const histogram = createMaxEnt({ prior, bytes: 8192 });
    histogram.learnAll(counts);
    expectNear(histogram.rows, 4000, 0.05);
    expect(errorOf(histogram, others)).toBeLessThan(errorOf(prior, others) / 2);

    const current = createMaxEnt({ prior: scanner(table), bytes: 700 });
    const again = createMaxEnt({ prior: current, bytes: 16_384 });
    again.learnAll(counts);
    expect(errorOf(again, others)).toBeLessThan(1.05 * errorOf(current, others));
  });
});

describe('refusals', () => {
  const domain = range(0, 10);

  test.each([-1, NaN, Infinity, 2 ** 54, '5', undefined])(
    'a count of %s changes nothing',
    (count) => {
      const histogram = createMaxEnt({ domain, rows: 100 });
      const before = histogram.toBytes();
      const code = 'INVALID_FEEDBACK';
      expect(() => histogram.learn(range(1, 2), count)).toThrow(expect.objectContaining({ code }));
      const counts = [
        { ...range(1, 2), count: 50 },
        { ...range(3, 4), count },
      ];
      expect(() => histogram.learnAll(counts)).toThrow(/^counts\[1\]: The count is/);
      expect(histogram.toBytes()).toEqual(before);
    },
  );

  test('rows in a box that can hold none, and counts that are not a list', () => {
    const histogram = createMaxEnt({ domain, rows: 100, kinds: ['integer'] });
    expect(() => histogram.learn(range(1.2, 1.8), 5)).toThrow(/can hold no row/);
    expect(() => histogram.learnAll([null])).toThrow(/^counts\[0\]: The query is not a box/);
    expect(() => histogram.learnAll(7)).toThrow(/pass an array/);
  });

  test.each([
    [{}, 'INVALID_OPTION'],
    [{ domain: range(0, Infinity) }, 'INVALID_OPTION'],
    [{ domain, rows: -1 }, 'INVALID_OPTION'],
    [{ prior: scanner([[1, 2]]), rows: null }, 'INVALID_OPTION'],
    [{ domain, buckets: 10 }, 'INVALID_OPTION'],
    [{ prior: {} }, 'INVALID_OPTION'],
    [{ prior: { dimensions: 1, count: () => NaN } }, 'INVALID_OPTION'],
    [{ prior: scanner([[]]) }, 'INVALID_OPTION'],
    [{ domain: square(9, 0, 1) }, 'DIMENSION_MISMATCH'],
    [{ prior: scanner([[1], [1]]), domain }, 'DIMENSION_MISMATCH'],
    [{ domain, bytes: 2 ** 21 }, 'LIMIT_EXCEEDED'],
  ])('%j is %s', (options, code) => {
    expect(() => createMaxEnt(options)).toThrow(expect.objectContaining({ code }));
  });
});

test('awkward counts, from a cold or a warm start, leave a histogram that is sound', () => {
  const random = randomFrom(4);
  const places = [
    -Infinity,
    -Number.MAX_VALUE,
    -1e300,
    -1,
    0,
    5e-324,
    1e-300,
    0.1,
    7,
    2 ** 53,
    1e300,
    Number.MAX_VALUE,
    Infinity,
  ];
  const place = () =>
    random() < 0.5 ? places[Math.floor(random() * places.length)] : 200 * random() - 50;
  for (let trial = 0; trial < 60; trial++) {
    const kinds = [['number', 'integer', 'date'][trial % 3], 'number'];
    const cold = createMaxEnt({
      domain: square(2, 0, 100),
      rows: trial % 4 ? 1000 : 0,
      kinds,
      bytes: 200 + 20 * trial,
    });
    const histogram = trial % 4 === 3 ? createMaxEnt({ prior: cold, bytes: 1500 }) : cold;
    for (let step = 0; step < 25; step++) {
      const ends = [0, 1].map(() => [place(), place()].sort((a, b) => (a < b ? -1 : 1)));
      const box = { min: ends.map(([low]) => low), max: ends.map(([, high]) => high) };
      try {
        histogram.learn(box, Math.floor(2 ** (53 * random() ** 4)) - 1);
      } catch (error) {
        expect(error.message, `trial ${trial}, step ${step}`).toMatch(/can hold no row/);
      }
      expect(histogram.count(box)).toBeGreaterThanOrEqual(0);
      expect(histogram.count(everywhere(2))).toBe(histogram.rows);
    }
  }
});
