import { describe, expect, test } from 'vitest';
import { buildCompact, tileBox } from '../src/index.js';
import { clusters, randomFrom, refusal, scan, sum, tableOf } from './tables.js';

const justBelow = (edge) => edge - Math.abs(edge) * 2 ** -53 - Number.MIN_VALUE;

/** The box of each cell, which stops short of the next. */
function cellsOf({ min, max }, columns, rows) {
  const span = (d, i, cells) => [
    min[d] + ((max[d] - min[d]) * i) / cells,
    i + 1 < cells ? justBelow(min[d] + ((max[d] - min[d]) * (i + 1)) / cells) : max[d],
  ];
  return Array.from({ length: columns * rows }, (_, cell) => {
    const [west, east] = span(0, cell % columns, columns);
    const [south, north] = span(1, Math.floor(cell / columns), rows);
    return { min: [west, south, ...min.slice(2)], max: [east, north, ...max.slice(2)] };
  });
}

const random = randomFrom(1);
const tenths = () => Math.floor(11 * random() ** 2) / 10;

describe.each([
  ['clusters', clusters(random, 2, 5000)],
  ['four columns', clusters(random, 4, 5000)],
  ['values on the edges', tableOf(5000, () => [tenths(), tenths()])],
  ['independent columns', tableOf(20_000, () => [random() ** 3, tenths() + random() / 50])],
  ['a heavy zero', tableOf(5000, (_, i) => [i % 3 ? random() : 0, i % 2 ? random() : 0])],
  ['a far outlier', tableOf(2000, (_, i) => [i ? random() : 1e300, random()])],
])('%s', (_, table) => {
  const histogram = buildCompact(table, { bytes: 700 });
  const boxOf = (low, high) => ({ min: table.map(() => low), max: table.map(() => high) });

  test.each([
    [boxOf(0, 1), 10, 20],
    [boxOf(-3, 2), 37, 5],
    [boxOf(0.2, 0.7), 64, 64],
    [boxOf(0.1, 0.9), 1, 1],
    [boxOf(0, 0), 3, 2],
    [boxOf(5, 6), 2, 2],
  ])('the grid of %j, %i by %i, has the count of each cell', (box, columns, rows) => {
    const counts = histogram.grid(box, { columns, rows });
    const errors = cellsOf(box, columns, rows).map((cell, i) => histogram.count(cell) - counts[i]);
    expect(counts).toHaveLength(columns * rows);
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-9);
    expect(Math.min(...counts)).toBeGreaterThanOrEqual(0);
    expect(sum(counts)).toBeCloseTo(histogram.count(box), 7);
  });
});

test('the cells run along the first column, from the least corner', () => {
  const histogram = buildCompact([
    [0, 1, 2, 3, 3],
    [0, 0, 0, 1, 2],
  ]);
  const counts = histogram.grid({ min: [0, 0], max: [3, 2] }, { columns: 3, rows: 2 });
  expect([...counts]).toEqual([1, 1, 1, 0, 0, 2]);
});

test('an inverted box has empty cells, and the widest box has every row', () => {
  const histogram = buildCompact([
    [-1e308, 1e308],
    [1, 2],
  ]);
  const size = { columns: 2, rows: 1 };
  const most = Number.MAX_VALUE;
  expect([...histogram.grid({ min: [1, 0], max: [0, 3] }, size)]).toEqual([0, 0]);
  expect([...histogram.grid({ min: [-most, -most], max: [most, most] }, size)]).toEqual([1, 1]);
});

test('a tile has the corners that web maps give it', () => {
  // The map is square, which puts its top at 85.0511°, and a quarter of the way down is 66.5133°.
  const { min, max } = tileBox(2, 1, 0);
  expect([min[0], max[0]]).toEqual([-90, 0]);
  expect(min[1]).toBeCloseTo(66.5133, 4);
  expect(max[1]).toBeCloseTo(85.0511, 4);
  expect(tileBox(2, 1, 1).max[1]).toBe(min[1]);
});

test('a Mercator grid over a tile counts the tiles within it', () => {
  const places = tableOf(150, () => [180 * random(), 85 * random()]);
  const histogram = buildCompact(places, { bytes: 4096 });
  const counts = histogram.grid(tileBox(1, 1, 0), { columns: 4, rows: 4, projection: 'mercator' });
  const tiles = Array.from(counts, (_, cell) => tileBox(3, 4 + (cell % 4), 3 - (cell >> 2)));
  expect([...counts]).toEqual(tiles.map((tile) => scan(places, tile)));
});

const UNIT = { min: [0, 0], max: [1, 1] };
test.each([
  [UNIT, undefined, 'INVALID_OPTION'],
  [UNIT, { columns: 2 }, 'INVALID_OPTION'],
  [UNIT, { columns: 0, rows: 2 }, 'INVALID_OPTION'],
  [UNIT, { columns: 2, rows: 2, width: 2 }, 'INVALID_OPTION'],
  [UNIT, { columns: 2, rows: 2, projection: 'polar' }, 'INVALID_OPTION'],
  [UNIT, { columns: 5000, rows: 5000 }, 'LIMIT_EXCEEDED'],
  [{ min: [0], max: [1] }, { columns: 2, rows: 2 }, 'DIMENSION_MISMATCH'],
  [{ min: [0, 0], max: [Infinity, 1] }, { columns: 2, rows: 2 }, 'INVALID_QUERY'],
  [{ min: [0, 0], max: [1, 90] }, { columns: 2, rows: 2, projection: 'mercator' }, 'INVALID_QUERY'],
])('a grid of %j with %j is refused', (box, options, code) => {
  expect(() => buildCompact([[1], [2]]).grid(box, options)).toThrow(refusal(code));
});

test.each([
  [-1, 0, 0, 'z'],
  [1, 2, 0, 'x'],
  [1, 0, 0.5, 'y'],
])('there is no tile %d/%d/%d', (z, x, y, name) => {
  expect(() => tileBox(z, x, y)).toThrow(new RegExp(`^${name} is `));
});
