import { randomLcg } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { StoredBaseline } from '../src/baselines/baseline.js';
import { METHODS } from '../src/baselines/catalogue.js';
import { BASELINES, buildBaseline, type BaselineName } from '../src/baselines/index.js';

const random = randomLcg(7);
const fill = (length: number, value: (i: number) => number) =>
  Array.from({ length }, (_, i) => value(i));
const cube = (dimensions: number, min: number, max: number) => ({
  min: fill(dimensions, () => min),
  max: fill(dimensions, () => max),
});
const refusal = (code: string) => expect.objectContaining({ code }) as Error;
const scan = (columns: number[][], { min, max }: { min: number[]; max: number[] }) =>
  columns[0].filter((_, i) => columns.every((c, d) => c[i] >= min[d] && c[i] <= max[d])).length;

const SHAPES: Record<string, () => number[]> = {
  'one row': () => [3.5],
  constant: () => fill(50, () => Math.PI),
  'few values': () => fill(300, () => Math.floor(random() ** 4 * 5)),
  'mostly zero': () => fill(300, () => (random() < 0.8 ? 0 : random())),
  'long tail': () => fill(300, () => Math.floor(random() ** -3)),
  'the whole range of doubles': () => fill(40, (i) => (i / 19.5 - 1) * Number.MAX_VALUE),
  tiny: () => fill(40, (i) => i * Number.MIN_VALUE),
};

describe.each(BASELINES)('$name', ({ name, columns: [fewest, most] }) => {
  const table = (column: () => number[], dimensions: number = fewest) =>
    Array.from({ length: dimensions }, column);
  const all = cube(fewest, -Infinity, Infinity);

  test.each(Object.keys(SHAPES))('keeps to its bytes and its rows on: %s', (shape) => {
    for (const dimensions of new Set([fewest, most])) {
      const columns = table(SHAPES[shape], dimensions);
      const rows = columns[0].length;
      const built = buildBaseline(name, columns, { bytes: 100 + 40 * dimensions });
      const decoded = new StoredBaseline(METHODS[name].method, built.toBytes());
      expect(built.toBytes().length).toBeLessThanOrEqual(100 + 40 * dimensions);
      expect(built.count(cube(dimensions, -Infinity, Infinity))).toBe(rows);
      expect(built.count(cube(dimensions, 1, 0))).toBe(0);
      for (const value of columns[0].slice(0, 20)) {
        const box = cube(dimensions, -Infinity, Infinity);
        box[random() < 0.5 ? 'min' : 'max'][0] = value;
        expect(built.count(box)).toBeGreaterThanOrEqual(0);
        expect(built.count(box)).toBeLessThanOrEqual(rows);
        expect(decoded.count(box)).toBe(built.count(box));
      }
    }
  });

  test('takes no rows, and skips those with a missing value', () => {
    const empty = buildBaseline(
      name,
      table(() => []),
    );
    expect([empty.rows, empty.count(all), empty.selectivity(all)]).toEqual([0, 0, 0]);
    const holed = buildBaseline(
      name,
      table(() => [1, NaN, 2, Infinity]),
    );
    expect([holed.rows, holed.skippedRows, holed.selectivity(all)]).toEqual([2, 2, 0.5]);
    expect(holed.count(cube(fewest, 1.2, 1.8))).toBe(0);
    expect(holed.count(cube(fewest, 3, 9))).toBe(0);
    expect(holed.bounds(all)).toBeUndefined();
  });

  test('names the least budget, and builds at it', () => {
    const columns = table(SHAPES['long tail']);
    let least = 0;
    try {
      buildBaseline(name, columns, { bytes: 3 });
    } catch (error) {
      least = Number(/at least (\d+)/.exec(String(error))?.[1]);
    }
    expect(buildBaseline(name, columns, { bytes: least }).toBytes()).toHaveLength(least);
    for (const budget of [{ bytes: least - 1 }, { buckets: 0 }]) {
      expect(() => buildBaseline(name, columns, budget)).toThrow(refusal('BUDGET_TOO_SMALL'));
    }
  });

  test('refuses too many columns, and a query with NaN', () => {
    expect(() =>
      buildBaseline(
        name,
        table(() => [1], most + 1),
      ),
    ).toThrow(refusal('DIMENSION_MISMATCH'));
    const built = buildBaseline(
      name,
      table(() => [1]),
    );
    expect(() => built.count(cube(fewest, NaN, 1))).toThrow(refusal('INVALID_QUERY'));
  });
});

describe.each(BASELINES.filter(({ name }) => name !== 'uniform'))('$name', (baseline) => {
  const { name } = baseline;
  const [dimensions] = baseline.columns;
  const columns = fill(dimensions, () => 0).map(() => fill(20_000, () => random() ** 3));

  test('spends its budget, and has under a quarter of the error of uniform on skewed rows', () => {
    const built = buildBaseline(name, columns, { bytes: 1000 });
    expect(built.toBytes().length).toBeGreaterThan(950);
    expect(built.toBytes()).toEqual(buildBaseline(name, columns, { bytes: 1000 }).toBytes());
    const boxes = [0.01, 0.03, 0.1, 0.3, 1].map((edge) => cube(dimensions, edge / 10, edge));
    const error = (estimator: typeof built) =>
      boxes.reduce((sum, box) => sum + Math.abs(estimator.count(box) - scan(columns, box)), 0);
    expect(error(built)).toBeLessThan(error(buildBaseline('uniform', columns)) / 4);
  });

  test('follows weights that add up past 2^32', () => {
    const points = columns.map(() => [0, 1, 2, 3]);
    const weights = [2 ** 50, 1, 2 ** 48, 0];
    const built = buildBaseline(name, points, { weights, bytes: 400 });
    expect(built.rows).toBe(2 ** 50 + 2 ** 48 + 1);
    expect(built.selectivity(cube(dimensions, 0, 0))).toBeCloseTo(0.8, 1);
  });
});

describe('answers worked out on paper', () => {
  const range = (min: number, max: number) => cube(1, min, max);

  test('uniform gives each whole number an equal share', () => {
    const built = buildBaseline('uniform', [[1, 2, 2, 2, 10]]);
    expect(built.count(range(7, 7))).toBe(0.5);
    expect(built.sum(range(3, 6))).toBeCloseTo(0.5 * (3 + 4 + 5 + 6));
  });

  test('independent misses a correlation', () => {
    const diagonal = fill(10, (i) => i);
    const built = buildBaseline('independent', [diagonal, diagonal]);
    expect(built.count({ min: [0, 5], max: [4, 9] })).toBe(2.5);
    expect(() => built.sum(cube(2, 0, 9))).toThrow(refusal('DIMENSION_MISMATCH'));
  });

  test('equi-depth cuts at the median, and leaves out the gap there', () => {
    const built = buildBaseline('equi-depth', [[0, 1, 2, 7, 20, 21, 22, 23]], { buckets: 2 });
    expect([range(0, 3), range(8, 19), range(20, 20)].map((box) => built.count(box))).toEqual([
      2, 0, 1,
    ]);
  });

  test('a sample takes no row twice, and each as often as any other', () => {
    const values = fill(10, (i) => i);
    const draws = fill(200, (seed) => seed).map((seed) => {
      const built = buildBaseline('sample', [values], { buckets: 5, seed });
      return values.map((value) => built.count(range(value, value)));
    });
    expect(new Set(draws.flat())).toEqual(new Set([0, 2]));
    for (const value of values) {
      const times = draws.filter((counts) => counts[value] > 0).length;
      expect(Math.abs(times - 100)).toBeLessThan(25);
    }
  });

  // A 4 by 4 lattice with 1 row at each point, but for a block with more.
  const lattice = [fill(16, (i) => i % 4), fill(16, (i) => i >> 2)];

  test('minskew cuts where the density changes', () => {
    const weights = lattice[0].map((x) => (x === 3 ? 9 : 1));
    const built = buildBaseline('minskew', lattice, { weights, buckets: 2 });
    expect([built.count(cube(2, 3, 3)), built.count(cube(2, 0, 2))]).toEqual([9, 9]);
  });

  test('genhist lays a bump over what is left', () => {
    const weights = fill(16, (i) => (i === 5 ? 41 : 1));
    const built = buildBaseline('genhist', lattice, { weights, buckets: 2 });
    expect([built.count(cube(2, 1, 1)), built.count(cube(2, 2, 3))]).toEqual([41, 4]);
  });

  test('rk-hist boxes two clusters apart', () => {
    const clusters = lattice.map((column) => [...column, ...column.map((value) => value + 100)]);
    const built = buildBaseline('rk-hist', clusters, { buckets: 2 });
    expect(
      [cube(2, 0, 1), cube(2, 4, 99), cube(2, 100, 103)].map((box) => built.count(box)),
    ).toEqual([4, 0, 16]);
  });

  const exact: BaselineName[] = ['independent', 'sample', 'equi-depth', 'wavelet', 'sap0', 'sap1'];
  test.each(exact)('%s, with room for every row, counts and sums as a scan does', (name) => {
    const values = fill(60, () => 3 * Math.floor(random() ** 2 * 23) - 10);
    const built = buildBaseline(name, [values], { buckets: 100 });
    for (let min = -12; min < 60; min += 5) {
      const inside = values.filter((value) => value >= min && value <= min + 17);
      expect(built.count(range(min, min + 17))).toBeCloseTo(inside.length, 2);
      expect(built.sum(range(min, min + 17))).toBeCloseTo(
        inside.reduce((a, b) => a + b, 0),
        1,
      );
    }
  });
});

test('an unknown name, an unknown option, two budgets and a bad seed are refused', () => {
  for (const build of [
    () => buildBaseline('toString' as BaselineName, [[1]]),
    () => buildBaseline('sample', [[1]], { byte: 9 } as object),
    () => buildBaseline('sample', [[1]], { bytes: 99, buckets: 9 }),
    () => buildBaseline('sample', [[1]], { seed: 0.5 }),
  ]) {
    expect(build).toThrow(refusal('INVALID_OPTION'));
  }
});

test.each(['minskew', 'genhist'] as const)('%s sees no finer than its tiles', (name) => {
  // All but one row lie in the corner hundredth of the space.
  const columns = [0, 1].map((d) => [...fill(100, (i) => (d ? i % 10 : Math.floor(i / 10))), 99]);
  const corner = (tiles: number) =>
    buildBaseline(name, columns, { buckets: 10, tiles }).count(cube(2, 0, 9));
  expect(corner(100)).toBeCloseTo(100, 0);
  expect(corner(4)).toBeCloseTo(100 / 25, 0);
  expect(() => corner(0)).toThrow(refusal('INVALID_OPTION'));
});
