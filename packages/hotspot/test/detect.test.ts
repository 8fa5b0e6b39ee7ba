import { readTable } from '@rangecast/core/internal';
import { intersects } from '@rangecast/geometry';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildHotspot } from '../src/index.js';
import { clusterOf, distinctPoints } from '../src/points.js';
import { detectorOf } from '../src/tree/detector.js';
import { sweepDetector } from '../src/tree/sweep.js';
import { denseWindows } from '../src/tree/windows.js';
import { boxOf, literalHotspots } from './literal-detector.js';
import { bells, inside, toColumns, uniform } from './samples.js';

function hotspotsOf(detect, sample, budget) {
  const table = readTable(toColumns(sample), {}, { method: 'hotspot', least: 2, most: 3 });
  const points = distinctPoints(table);
  const values = (positions) => positions.map((position, d) => table.axes[d].value(position));
  return detect(points, clusterOf(points, 0, points.weights.length), budget).map(
    ({ min, max, rows }) => ({ min: values(min), max: values(max), rows }),
  );
}

const [gridHotspots, sweptHotspots] = ['grid', 'sweep'].map(
  (detector) => (sample, budget, minDensity) =>
    hotspotsOf(detectorOf({ detector, minDensity }), sample, budget),
);
const detectors = { grid: gridHotspots, sweep: sweptHotspots };
const totalRows = (hotspots) => hotspots.reduce((sum, { rows }) => sum + rows, 0);

describe.each([2, 3])('in %i dimensions', (dimensions) => {
  const cases = [1, 2, 3].flatMap((seed) =>
    [2, 9, 40].map((budget) => ({ sample: bells(seed, 300, dimensions), budget, k: 1 })),
  );
  const denser = cases.filter(({ budget }) => budget > 2).map((each) => ({ ...each, k: 2.5 }));

  test.each(Object.keys(detectors))('the %s detector meets the definition', (name) => {
    for (const { sample, budget, k } of [...cases, ...denser]) {
      const region = boxOf(sample);
      const hotspots = detectors[name](sample, budget, k);
      expect(hotspots.length).toBeGreaterThan(0);
      expect(hotspots.length).toBeLessThanOrEqual(budget);
      hotspots.forEach(({ rows, ...box }, i) => {
        expect(rows).toBeGreaterThanOrEqual(sample.length / budget);
        expect(inside(sample, box)).toHaveLength(rows);
        expect(boxOf(inside(sample, box))).toEqual(box);
        box.min.forEach((min, d) => {
          const share = (box.max[d] - min) / (region.max[d] - region.min[d]);
          expect(share ** dimensions).toBeLessThanOrEqual(1.000001 / budget / k);
        });
        expect(hotspots.slice(0, i).filter((other) => intersects(other, box))).toEqual([]);
      });
    }
  });

  test("the sweep finds what the paper's figure does, with ties and repeated points too", () => {
    const rounded = cases.map((each) => ({
      ...each,
      sample: each.sample.map((point) => point.map((value) => Math.round(23 * value) + 100)),
    }));
    for (const { sample, budget, k } of [...cases, ...denser, ...rounded]) {
      expect(sweptHotspots(sample, budget, k)).toEqual(literalHotspots(sample, k * budget, budget));
    }
  });

  test('both detectors find the same well-separated clusters', () => {
    const noise = uniform(7, 90 * dimensions);
    const sample = Array.from({ length: 90 }, (_, i) =>
      Array.from({ length: dimensions }, (_, d) => ((i + d) % 3) * 100 + noise.pop()),
    );
    const sorted = (hotspots) => hotspots.toSorted((a, b) => a.min[0] - b.min[0]);
    expect(gridHotspots(sample, 30)).toHaveLength(3);
    expect(sorted(gridHotspots(sample, 30))).toEqual(sorted(literalHotspots(sample, 30, 30)));
  });

  test("the grid's hotspots hold about as many rows as the sweep's", () => {
    const rows = (name) =>
      totalRows(cases.flatMap(({ sample, budget }) => detectors[name](sample, budget)));
    expect(rows('grid') / rows('sweep')).toBeGreaterThan(0.9);
  });
});

const lattice = (side, step) =>
  Array.from({ length: side * side }, (_, i) => [step * (i % side), step * Math.floor(i / side)]);

describe.each(['grid', 'sweep'])('with the %s detector', (detector) => {
  test("the paper's example 2: half the rows in a quarter of the space are a hotspot at k = 2", () => {
    const quarter = lattice(4, 16);
    const rest = lattice(4, 16).map(([x, y], i) => [i < 8 ? 100 - x / 2 : x, 100 - y / 2]);
    const found = (k) => detectors[detector]([...quarter, ...rest], 2, k);
    expect(found(2)).toEqual([{ min: [0, 0], max: [48, 48], rows: 16 }]);
    expect(found(4)).toEqual([]);
  });

  test('even rows have no hotspot that is twice as dense, and keep one bucket', () => {
    const options = { buckets: 5, forest: false, detector };
    const build = (minDensity) =>
      buildHotspot(toColumns(lattice(40, 1)), { ...options, minDensity });
    expect(build(2).buckets()).toHaveLength(1);
    expect(build(1).buckets()).toHaveLength(5);
  });
});

test("the paper's forest keeps equal cells apart if their densities differ", () => {
  const points = lattice(12, 1);
  const weights = points.map(([x, y]) => 2 ** (3 * (x >> 2) + (y >> 2)));
  const boxes = buildHotspot(toColumns(points), { buckets: 9, paper: true, weights }).buckets();
  const corners = boxes.map(({ min, max }) => [...min, ...max].join());
  expect(corners.sort()).toEqual(
    lattice(3, 4)
      .map(([x, y]) => [x, y, x + 3, y + 3].join())
      .sort(),
  );
});

test('a sweep that takes too many steps gives up, and says what to do', () => {
  expect(() => hotspotsOf(sweepDetector(1, 1000), bells(1, 300, 2), 9)).toThrow(
    'too many distinct points for the sweep detector; use the grid detector',
  );
});

test.each([
  { detector: 'fast' },
  { minDensity: 0.5 },
  { minDensity: 65 },
  { minDensity: '2' },
  { paper: 1 },
])('the options %j are refused', (options) => {
  expect(() => buildHotspot([[1], [1]], options)).toThrow(`${Object.keys(options)[0]} is`);
});

test('MPF pruning drops no window that summing every window finds', () => {
  const slabs = [7, 5, 6];
  const sides = [3, 1, 2];
  const cell = fc.oneof(fc.constant(0), fc.nat(20));
  const at = (index) => [Math.floor(index / 30), Math.floor(index / 6) % 5, index % 6];
  const property = fc.property(
    fc.array(cell, { minLength: 210, maxLength: 210 }),
    fc.integer({ min: 1, max: 70 }),
    (rows, least) => {
      const windows = rows
        .map((_, corner) => ({ corner, first: at(corner) }))
        .filter(({ first }) => first.every((slab, d) => slab + sides[d] <= slabs[d]))
        .map(({ corner, first }) => ({
          corner,
          sum: rows
            .filter((_, i) => at(i).every((k, d) => k >= first[d] && k < first[d] + sides[d]))
            .reduce((a, b) => a + b),
        }))
        .sort((a, b) => b.sum - a.sum);
      const dense = windows.filter(({ sum }) => sum >= least);
      expect(denseWindows(Float64Array.from(rows), slabs, sides, least)).toEqual(
        dense.map(({ corner }) => corner),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 30 });
});
