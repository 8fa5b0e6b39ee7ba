import { contains, containsRow, intersects, union, volume } from '@rangecast/geometry';
import { mean, standardDeviation } from 'simple-statistics';
import { describe, expect, test } from 'vitest';
import { bellData, nestedWorkload, shiftingWorkload } from '../src/papers/index.js';
import { buildExactIndex } from '../src/scoring/index.js';

const PLANE = { min: [-180, -90], max: [180, 90] };
const SOLID = { min: [0, 1e12, -1], max: [5, 2e12, 1] };

const hasShare = (domain, share) => (box) =>
  Math.abs(volume(box) / volume(domain) / share - 1) < 1e-9;

describe('nestedWorkload', () => {
  test.each([PLANE, SOLID])("has the papers' levels, each inside the last", (domain) => {
    const queries = nestedWorkload(domain);
    const levels = [0.02, 0.01, 0.004, 0.002].map((share) =>
      queries.filter(hasShare(domain, share)),
    );
    expect(levels.map((level) => level.length)).toEqual([50, 100, 300, 600]);
    levels.forEach((level, depth) => {
      const above = levels[depth - 1] ?? [domain];
      expect(level.filter((box) => !above.some((outer) => contains(outer, box)))).toEqual([]);
    });
    // In a random order, the top level's mean place is the middle, give or take 42.
    expect(Math.abs(mean(levels[0].map((box) => queries.indexOf(box))) - 525)).toBeLessThan(150);
  });

  const placesOf = (spread) =>
    nestedWorkload(
      { min: [0], max: [1] },
      { levels: [{ size: 40_000, volume: 1e-9 }], spread },
    ).map(({ min }) => min[0]);

  test.each([
    ['uniform', 1 / Math.sqrt(12)],
    ['gaussian', 1 / 8],
  ])('a %s spread has its mean and deviation', (spread, deviation) => {
    const places = placesOf(spread);
    expect(mean(places)).toBeCloseTo(0.5, 2);
    expect(standardDeviation(places)).toBeCloseTo(deviation, 2);
  });

  test('a Zipf spread falls with the square of the strip', () => {
    const places = placesOf('zipf');
    for (const strip of [1, 2, 3, 10]) {
      const share =
        places.filter((place) => Math.ceil(10 * place) === strip).length / places.length;
      expect(Math.abs(share - 1 / 1.549768 / strip ** 2)).toBeLessThan(0.008);
    }
  });

  test('stays in a domain that is too wide to subtract, or has no width', () => {
    const domain = { min: [-1.7e308, 0.1], max: [1.7e308, 0.1] };
    const queries = nestedWorkload(domain);
    expect(queries.every((box) => contains(domain, box) && box.min[0] < box.max[0])).toBe(true);
  });
});

describe('shiftingWorkload', () => {
  test('visits the quadrants of a plane in turn', () => {
    const signs = shiftingWorkload(PLANE).map((queries) => {
      const { min, max } = queries.reduce((a, b) => union(a, b));
      return [0, 1].map((d) => Math.sign(min[d]) + Math.sign(max[d]));
    });
    expect(signs).toEqual([
      [-2, -2],
      [-2, 2],
      [2, -2],
      [2, 2],
    ]);
  });

  test.each([1, 3, 7])('fills %i equal regions that do not overlap', (phases) => {
    const workload = shiftingWorkload(SOLID, { phases, size: 500, volume: 0.01 });
    expect(workload.flat().filter(hasShare(SOLID, 0.01))).toHaveLength(phases * 500);
    const regions = workload.map((queries) => queries.reduce((a, b) => union(a, b)));
    regions.forEach((region, at) => {
      expect((phases * volume(region)) / volume(SOLID)).toBeCloseTo(1, 1);
      for (const other of regions.slice(0, at)) expect(intersects(region, other)).toBe(false);
    });
  });
});

describe('queries sized by rows', () => {
  const domain = { min: [0, 0], max: [1000, 1000] };
  const columns = bellData({ rows: 1000 });
  const sizedBy = buildExactIndex(columns);
  const scan = (box) => columns[0].filter((_, row) => containsRow(box, columns, row)).length;

  test('hold their share, each inside one of the level above', () => {
    const levels = [
      { size: 10, volume: 0.1 },
      { size: 30, volume: 0.007 },
    ];
    const queries = nestedWorkload(domain, { levels, sizedBy });
    const [top, below] = [100, 7].map((rows) => queries.filter((box) => scan(box) === rows));
    expect([top.length, below.length]).toEqual([10, 30]);
    expect(below.filter((box) => !top.some((outer) => contains(outer, box)))).toEqual([]);
  });

  test('hold it in each region, or else take the whole region', () => {
    const wide = { min: [0, 0], max: [2000, 1000] };
    const [full, empty] = shiftingWorkload(wide, { phases: 2, size: 5, volume: 0.02, sizedBy });
    expect(full.map(scan)).toEqual(Array(5).fill(20));
    expect(empty).toEqual(Array(5).fill({ min: [1000, 0], max: [2000, 1000] }));
  });

  test.each([nestedWorkload, shiftingWorkload])('%o refuses what is no index', (workload) => {
    for (const other of [columns, null, buildExactIndex([[], []])]) {
      expect(() => workload(domain, { sizedBy: other })).toThrow('what buildExactIndex gives');
    }
  });
});
