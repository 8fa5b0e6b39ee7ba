import { boundingBox } from '@rangecast/geometry';
import { range, rollup } from 'd3-array';
import * as stats from 'simple-statistics';
import { describe, expect, test } from 'vitest';
import { bellData, clusterData, swapRows, zipfData } from '../src/papers/index.js';

const frequencies = (values) =>
  rollup(
    values,
    (same) => same.length,
    (value) => value,
  );
const descending = (counts) => [...counts.values()].sort((a, b) => b - a);

describe('bellData', () => {
  // The share within one deviation is erf(1/√2) for a Gaussian and tanh(π/2√3) for a logistic.
  test.each([
    { shape: 'gaussian', near: 0.6827, kurtosis: 0 },
    { shape: 'logistic', near: 0.7196, kurtosis: 1.2 },
  ])('a $shape bell has its shape in each column', ({ shape, near, kurtosis }) => {
    const columns = bellData({ rows: 50_000, dimensions: 3, bells: 1, deviation: 0.1, shape });
    const lists = columns.map((column) => [...column]);
    for (const values of lists) {
      const centre = stats.mean(values);
      const nearby = values.filter((value) => Math.abs(value - centre) < 0.1);
      expect(stats.standardDeviation(values) / 0.1).toBeCloseTo(1, 1);
      expect(Math.abs(nearby.length / values.length - near)).toBeLessThan(0.008);
      expect(Math.abs(stats.sampleKurtosis(values) - kurtosis)).toBeLessThan(0.25);
    }
    expect(Math.abs(stats.sampleCorrelation(lists[0], lists[2]))).toBeLessThan(0.02);
  });

  test.each([
    { skew: 0, shares: [1 / 3, 1 / 3, 1 / 3] },
    { skew: 1, shares: [6 / 11, 3 / 11, 2 / 11] },
    { skew: 2, shares: [36 / 49, 9 / 49, 4 / 49] },
  ])('bells share the rows by Zipf with z = $skew', ({ skew, shares }) => {
    const [x] = bellData({ rows: 100_000, bells: 3, deviation: 0, skew });
    const found = descending(frequencies(x)).map((rows) => rows / x.length);
    expect(found).toEqual(shares.map((share) => expect.closeTo(share, 2)));
  });

  test('wide bells stay in the domain, and pile nothing on its edge', () => {
    const { min, max } = boundingBox(bellData({ rows: 5000, deviation: 1000 }));
    expect(Math.min(...min)).toBeGreaterThan(0);
    expect(Math.max(...max)).toBeLessThan(1000);
  });

  test('the centres from neighbouring seeds are even and unrelated', () => {
    const centres = Array.from(
      { length: 2000 },
      (_, seed) => bellData({ rows: 1, bells: 1, deviation: 0, seed })[0][0],
    );
    expect(stats.standardDeviation(centres) / (1000 / Math.sqrt(12))).toBeCloseTo(1, 1);
    expect(Math.abs(stats.sampleCorrelation(centres.slice(1), centres.slice(0, -1)))).toBeLessThan(
      0.07,
    );
  });
});

describe('clusterData', () => {
  test.each([2, 3])('clusters in %i-D are boxes of up to 1% of the space', (dimensions) => {
    const clusters = 400;
    const columns = clusterData({ rows: 200 * clusters, dimensions, clusters });
    const sides = Array.from({ length: clusters }, (_, cluster) => {
      const own = columns.map((values) =>
        range(cluster, values.length, clusters).map((row) => values[row]),
      );
      const { min, max } = boundingBox(own);
      expect(Math.min(...min)).toBeGreaterThanOrEqual(1);
      expect(Math.max(...max)).toBeLessThanOrEqual(1000);
      return own.map((_, d) => (max[d] - min[d]) / 999 / 0.01 ** (1 / dimensions));
    }).flat();
    expect(stats.max(sides)).toBeLessThanOrEqual(1);
    expect(stats.mean(sides)).toBeCloseTo(0.5, 1);
  });

  test('rows lie evenly in a cluster', () => {
    for (const column of clusterData({ rows: 20_000, clusters: 1 })) {
      const [least, ...others] = stats.quantile([...column], [0, 0.25, 0.5, 0.75, 1]);
      const shares = others.map((value) => (value - least) / (others[3] - least));
      expect(shares).toEqual([0.25, 0.5, 0.75, 1].map((share) => expect.closeTo(share, 1.5)));
    }
  });
});

describe.each([
  { database: 1, rows: 100_000, most: 1000, deviation: 0.289 },
  // A normal cut at three deviations has 0.987 of its deviation. Keeping values distinct widens it.
  { database: 2, rows: 10_000, most: 10_000, deviation: 0.987 / 6 },
  { database: 3, rows: 100_000, most: 100_000, deviation: 0.987 / 6 },
])('zipfData, database $database', ({ database, rows, most, deviation }) => {
  const [column] = zipfData({ database });
  const counts = frequencies(column);
  const values = [...counts.keys()];

  test('has 1,001 whole numbers, spread as the paper says', () => {
    expect(column).toHaveLength(rows);
    expect(values).toHaveLength(1001);
    expect(values.every((value) => Number.isInteger(value) && value >= 0 && value <= most)).toBe(
      true,
    );
    expect(Math.abs(stats.mean(values) / most - 0.5)).toBeLessThan(0.02);
    expect(Math.abs(stats.standardDeviation(values) / most - deviation)).toBeLessThan(0.015);
  });

  test('has Zipf frequencies to within a row, in no order of value', () => {
    const harmonic = Math.log(1001.5) + 0.5772157;
    const misses = descending(counts).map((count, at) =>
      Math.abs(count - rows / harmonic / (at + 1)),
    );
    expect(stats.max(misses)).toBeLessThan(1);
    expect(Math.abs(stats.sampleCorrelation(values, [...values.keys()]))).toBeLessThan(0.1);
  });
});

describe('swapRows', () => {
  const numbers = (from, length) => Array.from({ length }, (_, i) => from + i);
  const tableOf = (ids) => [ids, ids.map((id) => -id)];
  const [before, after] = [tableOf(numbers(1, 1000)), tableOf(numbers(5000, 400))];
  const parts = (share) => {
    const [ids, mirrors] = swapRows(before, after, { share });
    expect(mirrors).toEqual(ids.map((id) => -id));
    return [ids.filter((id) => id < 5000), ids.filter((id) => id >= 5000)].map(
      (part) => new Set(part),
    );
  };

  test.each([
    [0, 1000, 0],
    [0.25, 750, 100],
    [1, 0, 400],
  ])('a share of %d keeps %i whole rows and brings %i', (share, kept, brought) => {
    expect(parts(share).map((part) => part.size)).toEqual([kept, brought]);
  });

  test('a later batch carries on from an earlier one, with rows from anywhere', () => {
    const [[keptEarly, cameEarly], [keptLate, cameLate]] = [parts(0.25), parts(0.5)];
    expect([...keptEarly]).toEqual(expect.arrayContaining([...keptLate]));
    expect([...cameLate]).toEqual(expect.arrayContaining([...cameEarly]));
    expect(Math.abs(stats.mean([...keptLate]) - 500)).toBeLessThan(40);
  });

  test('never reads a missing value as 0', () => {
    expect(swapRows([[null, 7]], [[1]], { share: 0 })).toEqual([Float64Array.of(7)]);
  });
});
