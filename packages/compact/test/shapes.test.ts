import { reseal } from '@rangecast/contract';
import { describe, expect, test } from 'vitest';
import { buildCompact, buildShapes, loadCompact, loadShapes } from '../src/index.js';
import { levelAbove, nearestLevel, sizeAt } from '../src/shapes/sizes.js';
import { clusters, randomFrom, refusal, sum, tableOf } from './tables.js';

const EVERYWHERE = { min: [-Infinity, -Infinity], max: [Infinity, Infinity] };

function scan([xmin, ymin, xmax, ymax], { min, max }) {
  let count = 0;
  for (let i = 0; i < xmin.length; i++) {
    if (xmin[i] <= max[0] && min[0] <= xmax[i] && ymin[i] <= max[1] && min[1] <= ymax[i]) count++;
  }
  return count;
}

/** Clustered shapes, each with half-sizes of up to what `size` gives. */
function shapesOf(random, length, size) {
  const [xs, ys] = clusters(random, 2, length);
  return tableOf(length, (_, i) => {
    const most = size(i);
    const [width, height] = [most * random(), most * random()];
    return [xs[i] - width, ys[i] - height, xs[i] + width, ys[i] + height];
  });
}

/** Views around a corner of a shape. Every third just touches it. */
function viewsOf(random, corners, length) {
  return Array.from({ length }, (_, i) => {
    const row = Math.floor(random() * corners[0].length);
    const at = [corners[i % 2 ? 0 : 2][row], corners[i % 2 ? 1 : 3][row]];
    const margin = (isTouching) => (i % 3 === 0 && isTouching ? 0 : 0.002 * 100 ** random());
    return {
      min: at.map((x) => x - margin(i % 2 === 0)),
      max: at.map((x) => x + margin(i % 2 === 1)),
    };
  });
}

function expectWithinBounds(shapes, view, truth) {
  const { low, high } = shapes.bounds(view);
  const count = shapes.count(view);
  if (!(low <= Math.min(truth, count) && Math.max(truth, count) <= high && high <= shapes.rows)) {
    expect.fail(JSON.stringify({ view, low, high, count, truth }));
  }
}

const relativeError = (shapes, corners, views) =>
  sum(views.map((view) => Math.abs(shapes.count(view) / scan(corners, view) - 1))) / views.length;

const random = randomFrom(1);
const mixed = (i) => (i % 2 ? 0 : i % 500 ? 0.002 : 0.7);
const scaled = (corners, scale) => corners.map((column) => column.map((x) => scale(x)));

describe.each([
  ['points', shapesOf(random, 3000, () => 0)],
  ['shapes of one size', shapesOf(random, 3000, () => 0.02)],
  ['points, tiny shapes and a few huge ones', shapesOf(random, 3000, mixed)],
  ['sizes with a heavy tail', shapesOf(random, 3000, () => 0.001 / random())],
  [
    'shapes on a lattice',
    scaled(
      shapesOf(random, 3000, () => 0.1),
      (x) => Math.round(8 * x) / 8,
    ),
  ],
  ['shapes with one centre', tableOf(500, (_, i) => [-1, -1, 1, 1].map((x) => x * 0.99 ** i))],
])('%s', (_, corners) => {
  const shapes = buildShapes(corners, { bytes: 1024 });
  const views = viewsOf(random, corners, 300);

  test('the bounds hold the true count and the estimate', () => {
    for (const view of views) expectWithinBounds(shapes, view, scan(corners, view));
    expect(shapes.count(EVERYWHERE)).toBe(corners[0].length);
    expect(shapes.bounds({ min: [1, 0], max: [0, 1] })).toEqual({ low: 0, high: 0 });
  });

  test('a larger view never counts fewer', () => {
    for (const { min, max } of views) {
      const larger = {
        min: [min[0] - 1e-3 * random(), min[1]],
        max: [max[0], max[1] + random() ** 9],
      };
      expect(shapes.count(larger)).toBeGreaterThan(shapes.count({ min, max }) - 1e-9);
    }
  });

  test('it fits its budget, and answers alike once loaded', () => {
    const loaded = loadShapes(shapes.toBytes());
    expect(shapes.toBytes().length).toBeLessThanOrEqual(1024);
    expect(views.map((view) => loaded.count(view))).toEqual(
      views.map((view) => shapes.count(view)),
    );
    expect(sum(loaded.buckets().map(({ count }) => count))).toBe(corners[0].length);
  });
});

test('it has less error than a compact histogram of the four corners', () => {
  const corners = shapesOf(random, 6000, () => 0.002 / random() ** 0.7);
  const views = viewsOf(random, corners, 300);
  const histogram = buildCompact(corners, { bytes: 1024 });
  const asPoints = {
    count: ({ min, max }) =>
      histogram.count({ min: [-Infinity, -Infinity, ...min], max: [...max, Infinity, Infinity] }),
  };
  expect(relativeError(buildShapes(corners, { bytes: 1024 }), corners, views)).toBeLessThan(
    0.8 * relativeError(asPoints, corners, views),
  );
});

test('a few huge shapes widen the bounds only by their number', () => {
  const corners = shapesOf(random, 3000, (i) => (i < 5 ? 10 : 0.001));
  const farFromTheRest = { min: [3, 3], max: [4, 4] };
  expect(buildShapes(corners, { bytes: 512 }).bounds(farFromTheRest).high).toBeLessThanOrEqual(5);
});

test.each([1e-305, 1e-3, 1e15, 6e307])(
  'shapes scaled by %d keep their bounds and quality',
  (scale) => {
    const corners = shapesOf(randomFrom(2), 1000, () => 0.03);
    const views = viewsOf(randomFrom(3), corners, 100);
    const big = scaled(corners, (x) => x * scale);
    const bigViews = views.map(({ min, max }) => ({
      min: min.map((x) => x * scale),
      max: max.map((x) => x * scale),
    }));
    const shapes = buildShapes(big, { bytes: 512 });
    for (const view of bigViews) expectWithinBounds(shapes, view, scan(big, view));
    expect(relativeError(shapes, big, bigViews)).toBeLessThan(
      1.5 * relativeError(buildShapes(corners, { bytes: 512 }), corners, views),
    );
  },
);

test('a shape as wide as the doubles meets every view', () => {
  const most = Number.MAX_VALUE;
  const shapes = buildShapes([
    [-most, 1],
    [-most, 1],
    [most, 1],
    [most, 1],
  ]);
  expect(shapes.count({ min: [-1e308, 5], max: [-1e308, 5] })).toBe(1);
  expect(shapes.count({ min: [1, 1], max: [1, 1] })).toBe(2);
});

test('weights count, and a row with a missing value is skipped', () => {
  const corners = [
    [0, null, 5, 9],
    [0, 0, 5, 9],
    [1, 1, 6, 9],
    [1, 1, 6, NaN],
  ];
  const shapes = buildShapes(corners, { weights: [3, 2, 10, 1] });
  expect([shapes.rows, shapes.skippedRows]).toEqual([13, 3]);
  expect(shapes.count({ min: [0.9, 0.9], max: [2, 2] })).toBe(3);
  expect(shapes.selectivity(EVERYWHERE)).toBe(13 / 16);
  expect(corners[0]).toEqual([0, null, 5, 9]);
});

test('no shapes give 0', () => {
  const shapes = loadShapes(buildShapes([[], [], [], []], { wrap: true }).toBytes());
  expect([shapes.count(EVERYWHERE), shapes.buckets()]).toEqual([0, []]);
});

describe('across the antimeridian', () => {
  // Quarters of a degree add up exactly, so the scan may shift them by whole turns.
  const quarters = (degrees) => Math.round(4 * degrees) / 4;
  const onMap = (x) => (x > 180 ? x - 360 : x < -180 ? x + 360 : x);
  const unwound = tableOf(2000, (_, i) => {
    const [west, south] = [
      quarters(180 + 150 * (random() - random()) ** 3),
      quarters(40 * random()),
    ];
    const size = i % 3 ? quarters(i % 100 === 1 ? 200 * random() : 3 * random()) : 0;
    return [onMap(west), south, onMap(west) + size, south + size / 8];
  });
  const truthOf = ({ min, max }) => {
    const east = max[0] < min[0] ? max[0] + 360 : max[0];
    const meets = (i) =>
      [-720, -360, 0, 360, 720].some(
        (turn) => unwound[0][i] <= east + turn && min[0] + turn <= unwound[2][i],
      );
    return unwound[0].filter(
      (_, i) => meets(i) && unwound[1][i] <= max[1] && min[1] <= unwound[3][i],
    ).length;
  };
  const views = Array.from({ length: 300 }, (_, i) => {
    const west = quarters(150 + 50 * random()) - (i % 2) * 360;
    const sides = [west, west + quarters(400 * random() ** 6)].map((x) =>
      i % 4 < 2 ? onMap(x) : x,
    );
    return { min: [sides[0], 30 * random()], max: [sides[1], 32] };
  });
  const truths = views.map(truthOf);

  test.each([
    ['170 to -170', () => buildShapes(unwound.with(2, unwound[2].map(onMap)), { wrap: true })],
    ['170 to 190', () => buildShapes(unwound, { wrap: true })],
    [
      '170 to 190, and loaded to wrap',
      () => loadShapes(buildShapes(unwound).toBytes(), { wrap: true }),
    ],
  ])('a shape given as %s is counted once', (_, make) => {
    const shapes = make();
    views.forEach((view, i) => expectWithinBounds(shapes, view, truths[i]));
    const errors = views.map((view, i) => Math.abs(shapes.count(view) - truths[i]));
    expect(sum(errors) / sum(truths)).toBeLessThan(0.02);
    for (const world of [
      EVERYWHERE,
      { min: [-180, -90], max: [180, 90] },
      { min: [7, -90], max: [367, 90] },
    ]) {
      expect(shapes.bounds(world)).toEqual({ low: 2000, high: 2000 });
    }
  });

  test('180 and -180 are one meridian', () => {
    const shapes = buildShapes([[180], [0], [180], [0]], { wrap: true });
    expect(shapes.count({ min: [-180, 0], max: [-179, 0] })).toBe(1);
    expect(loadShapes(shapes.toBytes()).wrap).toBe(true);
  });

  test('shapes that were loaded to wrap are saved so', () => {
    const corners = [[170], [0], [175], [1]];
    const loaded = loadShapes(buildShapes(corners).toBytes(), { wrap: true });
    expect(loaded.toBytes()).toEqual(buildShapes(corners, { wrap: true }).toBytes());
  });

  test('metres cannot wrap', () => {
    const corners = [[5e5], [0], [6e5], [1]];
    expect(() => buildShapes(corners, { wrap: true })).toThrow(/index 0 .* not both longitudes/);
    expect(() => loadShapes(buildShapes(corners).toBytes(), { wrap: true })).toThrow(
      /not in longitudes/,
    );
  });
});

test('swapped corners are refused by row and column', () => {
  const [fine, swapped] = [
    [
      [0, 0, 0],
      [1, 1, 1],
    ],
    [
      [5, 1, 5],
      [null, 1, 0],
    ],
  ];
  const names = ['w', 's', 'e', 'n'];
  expect(() => buildShapes([swapped[0], fine[0], swapped[1], fine[1]], { names })).toThrow(
    'The row at index 2 has "w" 5 and "e" 0, so its corners are swapped; give the lesser first, or set wrap if it crosses the antimeridian.',
  );
  expect(() => buildShapes([fine[0], swapped[0], fine[1], swapped[1]], { wrap: true })).toThrow(
    'The row at index 2 has "ymin" 5 and "ymax" 0, so its corners are swapped; give the lesser first.',
  );
});

const ONE = [[1], [1], [2], [2]];
test.each([
  ['two columns', () => buildShapes([[1], [2]]), 'DIMENSION_MISMATCH'],
  ['a word for wrap', () => buildShapes(ONE, { wrap: 'yes' }), 'INVALID_OPTION'],
  ['a budget in buckets', () => buildShapes(ONE, { buckets: 5 }), 'INVALID_OPTION'],
  ['NaN in a view', () => buildShapes(ONE).count({ min: [0, NaN], max: [1, 1] }), 'INVALID_QUERY'],
  ['no view', () => buildShapes(ONE).count(undefined), 'INVALID_QUERY'],
  ['points as shapes', () => loadShapes(buildCompact(ONE).toBytes()), 'WRONG_KIND'],
  ['shapes as points', () => loadCompact(buildShapes(ONE).toBytes()), 'WRONG_KIND'],
])('refuses %s', (_, call, code) => {
  expect(call).toThrow(refusal(code));
});

test.each([-1, 0, 30, 60])('a budget of %i bytes is refused with one that will do', (bytes) => {
  const corners = shapesOf(random, 2000, mixed);
  let message = '';
  try {
    buildShapes(corners, { bytes });
  } catch (error) {
    message = error.message;
  }
  const least = Number(/too small; ask for at least (\d+)/.exec(message)[1]);
  expect(buildShapes(corners, { bytes: least }).toBytes().length).toBeLessThanOrEqual(least);
});

test('a level is the first at or above a size, and the nearest is within a ninth', () => {
  for (let i = 0; i < 2000; i++) {
    const size = i % 2 ? 2 ** (2000 * random() - 1000) : sizeAt(2 + i);
    expect(sizeAt(levelAbove(size))).toBeGreaterThanOrEqual(size);
    expect(sizeAt(levelAbove(size) - 1)).toBeLessThan(size);
    expect(Math.abs(sizeAt(nearestLevel(size)) / size - 1)).toBeLessThanOrEqual(1 / 9);
  }
  expect([0, Infinity].map((size) => sizeAt(levelAbove(size)))).toEqual([0, Infinity]);
});

test('damaged bytes with a true checksum load as valid shapes, or get a typed error', () => {
  const original = buildShapes(shapesOf(random, 600, mixed), { bytes: 200, wrap: true }).toBytes();
  const outcomes = { valid: 0, BYTES_CORRUPT: 0 };
  // The body's first byte is left alone, as it can turn the bounds off.
  for (let at = 11; at < original.length - 4; at++) {
    for (let bit = 0; bit < 8; bit++) {
      let shapes;
      try {
        shapes = loadShapes(reseal(original.with(at, original[at] ^ (1 << bit))));
      } catch (error) {
        expect(error.code).toBe('BYTES_CORRUPT');
        outcomes.BYTES_CORRUPT++;
        continue;
      }
      expect(shapes.count(EVERYWHERE)).toBe(shapes.rows);
      const view = { min: [0.5, 0.2], max: [0.4, 0.7] };
      expectWithinBounds(shapes, view, shapes.count(view));
      outcomes.valid++;
    }
  }
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(50);
});
