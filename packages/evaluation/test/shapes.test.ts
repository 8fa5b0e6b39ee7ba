import { randomInt, randomLcg } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { accuracyOf, buildBaseline, cornerSpace, focusedWorkload } from '../src/index.js';

const random = randomLcg(5);
const columnsOf = (boxes) => [0, 1, 2, 3].map((d) => boxes.map((box) => box[d]));
const viewOf = ([west, south, east, north]) => ({ min: [west, south], max: [east, north] });

/** Corners are multiples of 10, so that many boxes only touch. Longitudes are in any order. */
function drawBox(reach) {
  const tens = (limit) => 10 * randomInt.source(random)(-limit / 10, limit / 10 + 1)();
  const [south, north] = [tens(90), tens(90)].sort((a, b) => a - b);
  return [tens(reach), south, tens(reach), north];
}

/** The multiples of 10 that an arc of longitude covers, from 0 to 350. */
function meridiansOf([west, , east]) {
  const span = east >= west ? east - west : (((east - west) % 360) + 360) % 360;
  return Array.from({ length: span / 10 + 1 }, (_, i) => (((west + 10 * i) % 360) + 360) % 360);
}

describe('exact counts agree with a scan', () => {
  const meets = (a, b, d) => a[d] <= b[d + 2] && b[d] <= a[d + 2];

  test('on a plane', () => {
    const shapes = Array.from({ length: 400 }, () => drawBox(180)).filter(([w, , e]) => w <= e);
    const views = Array.from({ length: 200 }, () => drawBox(180));
    const { truths } = cornerSpace(columnsOf([...shapes, [0, NaN, 1, 1]])).truth(views.map(viewOf));
    const scan = (view) => shapes.filter((shape) => meets(shape, view, 0) && meets(shape, view, 1));
    expect(truths).toEqual(views.map((view) => (view[0] > view[2] ? 0 : scan(view).length)));
  });

  test.for([180, 360])('round the world, with longitudes up to %i', (reach) => {
    const shapes = Array.from({ length: 100 }, () => drawBox(reach));
    const views = Array.from({ length: 200 }, () => drawBox(2 * reach));
    const { truths } = cornerSpace(columnsOf(shapes), { wrap: true }).truth(views.map(viewOf));
    const scan = (view) => {
      const inView = new Set(meridiansOf(view));
      return shapes.filter((s) => meets(s, view, 1) && meridiansOf(s).some((x) => inView.has(x)));
    };
    expect(truths).toEqual(views.map((view) => scan(view).length));
  });
});

test('a view that ends a hair short of its start goes round the world', () => {
  const space = cornerSpace([[50], [0], [60], [1]], { wrap: true });
  expect(space.truth([viewOf([10.4, 0, -349.6, 1])]).truths).toEqual([1]);
});

test('corners that are swapped, or are no longitudes, are refused', () => {
  expect(() => cornerSpace([[2], [0], [1], [1]])).toThrow('from [2, 0] to [1, 1] has its corners');
  expect(() => cornerSpace([[0], [0], [1e6], [1]], { wrap: true })).toThrow('not in longitudes');
});

describe('rivals', () => {
  const boxes = Array.from({ length: 2000 }, () => {
    const [x, y] = [100 * random() ** 2, 100 * random() ** 2];
    return [x, y, x + 5, y + 5];
  });
  const space = cornerSpace(columnsOf(boxes));
  const { queries, truths, uniformEstimates } = space.truth(
    focusedWorkload(space.centres, { size: 100 }),
  );
  const errorOf = (rival) => {
    const estimates = queries.map((view) => rival.count(view));
    return accuracyOf(estimates, truths, uniformEstimates).normalisedError;
  };

  test('the grid fills its budget, counts every shape, and is far better than one cell', () => {
    const grid = space.buildGrid(512);
    expect(grid.toBytes().length).toBeLessThanOrEqual(512);
    expect(grid.toBytes().length).toBeGreaterThan(450);
    expect(grid.count(viewOf([-Infinity, -Infinity, Infinity, Infinity]))).toBeCloseTo(2000);
    expect(errorOf(grid)).toBeLessThan(0.3);
    expect(() => space.buildGrid(10)).toThrow(
      expect.objectContaining({ code: 'BUDGET_TOO_SMALL' }),
    );
  });

  test('an estimator of points answers views', () => {
    const sample = buildBaseline('sample', space.columns, { buckets: boxes.length });
    expect(errorOf(space.askedWithViews(sample))).toBeLessThan(0.01);
  });
});
