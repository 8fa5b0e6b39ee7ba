import { describe, expect, test } from 'vitest';
import { createBQHist, createSTHoles, loadBQHist, loadSTHoles } from '../src/index.js';
import { boxNearRow, clusters, randomFrom, rowsIn, square, train } from './tables.js';

const box = (x0, x1, y0, y1) => ({ min: [x0, y0], max: [x1, y1] });
const refusal = (code) => expect.objectContaining({ name: 'RangecastError', code });
const outline = (histogram) =>
  histogram
    .buckets()
    .map(({ min, max, count, depth }) => [depth, min[0], max[0], min[1], max[1], count]);

/** 1,000 rows on a grid of 10 by 10. */
const grid = () =>
  createSTHoles({ domain: box(0, 9, 0, 9), rows: 1000, kinds: ['integer', 'integer'] });

/** Teaches a result given as [x, y, rows]. */
function teach(histogram, query, ...points) {
  const part = (at) => points.map((point) => point[at]);
  histogram.learn(query, [part(0), part(1)], { weights: part(2) });
  return histogram;
}

describe('drilling', () => {
  test("a query inside a bucket becomes a hole, with rows that were the bucket's", () => {
    const histogram = teach(grid(), box(2, 3, 2, 3), [2, 2, 232]);
    expect(outline(histogram)).toEqual([
      [0, 0, 9, 0, 9, 768],
      [1, 2, 3, 2, 3, 232],
    ]);
    expect(histogram.count(box(3, 4, 2, 2))).toBeCloseTo(232 / 4 + 768 / 96, 9);
  });

  test("a query that is a bucket's box sets its count", () => {
    const histogram = teach(grid(), box(2, 3, 2, 3), [2, 2, 200]);
    teach(histogram, box(2, 3, 2, 3), [3, 3, 50]);
    expect(outline(histogram)).toEqual([
      [0, 0, 9, 0, 9, 950],
      [1, 2, 3, 2, 3, 50],
    ]);
  });

  test('a hole adopts the buckets that it encloses', () => {
    const histogram = teach(grid(), box(2, 3, 2, 3), [2, 2, 200]);
    teach(histogram, box(1, 5, 1, 5), [2, 2, 200], [5, 5, 30]);
    expect(outline(histogram)).toEqual([
      [0, 0, 9, 0, 9, 770],
      [1, 1, 5, 1, 5, 30],
      [2, 2, 3, 2, 3, 200],
    ]);
  });

  test('a candidate that cuts a child loses the face that costs least', () => {
    const histogram = teach(grid(), box(0, 3, 0, 3), [0, 0, 100], [3, 3, 60]);
    teach(histogram, box(3, 8, 2, 5), [3, 3, 60], [3, 5, 7], [6, 4, 40]);
    expect(outline(histogram)).toEqual([
      [0, 0, 9, 0, 9, 800],
      [1, 0, 3, 0, 3, 100],
      [2, 3, 3, 2, 3, 60],
      [1, 4, 8, 2, 5, 40],
    ]);
  });

  test("a candidate that is all of a bucket's own region folds the bucket into its parent", () => {
    const histogram = teach(grid(), box(0, 3, 0, 3), [0, 0, 100], [3, 3, 60]);
    teach(histogram, box(0, 1, 0, 3), [0, 0, 100]);
    teach(histogram, box(2, 3, 0, 3), [3, 3, 60]);
    expect(outline(histogram)).toEqual([
      [0, 0, 9, 0, 9, 840],
      [1, 0, 1, 0, 3, 100],
      [1, 2, 3, 0, 3, 60],
    ]);
  });

  test('the root grows to the rows found outside it, and not to an open side', () => {
    const histogram = teach(grid(), box(10, Infinity, 0, 9), [14, 5, 25]);
    expect(histogram.buckets()[0]).toMatchObject(box(0, 14, 0, 9));
    expect([box(0, 9, 0, 9), box(10, 99, 0, 9)].map((it) => histogram.count(it))).toEqual([
      1000, 25,
    ]);
  });

  test('an empty start knows only what it has seen', () => {
    const histogram = createSTHoles({ kinds: ['integer', 'integer'] });
    expect(histogram.count(box(0, 9, 0, 9))).toBe(0);
    teach(histogram, box(0, 9, 0, 9), [1, 2, 5], [4, 3, 6]);
    expect(outline(histogram)).toEqual([[0, 1, 4, 2, 3, 11]]);
  });
});

describe.each([
  ['STHoles', createSTHoles],
  ['BQHist', createBQHist],
  ['BQHist by gap', (options) => createBQHist({ ...options, merge: 'gap' })],
])('%s', (_, create) => {
  const columns = clusters(randomFrom(1), 2, 2000);
  const start = (budget) => create({ domain: square(2, 0, 100), rows: 2000, ...budget });

  test('a result in chunks teaches what it does at once', () => {
    const streamed = start({ buckets: 30 });
    const random = randomFrom(2);
    for (let i = 0; i < 80; i++) {
      const query = boxNearRow(random, columns);
      const rows = rowsIn(columns, query);
      const feedback = streamed.beginFeedback(query);
      for (let at = 0; at < rows[0].length; at += 17) {
        feedback.add(rows.map((column) => column.slice(at, at + 17)));
      }
      feedback.commit();
    }
    expect(streamed.toBytes()).toEqual(
      train(start({ buckets: 30 }), columns, randomFrom(2), 80).toBytes(),
    );
  });

  test.each([{ buckets: 40 }, { bytes: 900 }])(
    'saving and loading changes nothing it learns: %o',
    (budget) => {
      let reloaded = start(budget);
      const load = reloaded.kind === 'stholes' ? loadSTHoles : loadBQHist;
      const random = randomFrom(3);
      for (let i = 0; i < 20; i++) reloaded = load(train(reloaded, columns, random, 10).toBytes());
      expect(reloaded.toBytes()).toEqual(
        train(start(budget), columns, randomFrom(3), 200).toBytes(),
      );
      expect(reloaded.toBytes().length).toBeLessThanOrEqual(budget.bytes ?? Infinity);
    },
  );
});

describe('feedback that cannot be right changes nothing', () => {
  test.each([
    [
      'a row outside the box',
      box(0, 4, 0, 4),
      [
        [1, 5],
        [1, 1],
      ],
      'INVALID_FEEDBACK',
    ],
    ['a row in an inverted box', box(4, 0, 0, 4), [[1], [1]], 'INVALID_FEEDBACK'],
    ['too few columns', box(0, 4, 0, 4), [[1]], 'DIMENSION_MISMATCH'],
    ['a box of another dimension', { min: [0], max: [4] }, [[1], [1]], 'DIMENSION_MISMATCH'],
    ['ragged columns', box(0, 4, 0, 4), [[1, 2], [1]], 'INVALID_COLUMNS'],
    ['a fraction among whole numbers', box(0, 4, 0, 4), [[1.5], [1]], 'INVALID_VALUE'],
    ['NaN in the box', box(0, NaN, 0, 4), [[1], [1]], 'INVALID_QUERY'],
  ])('%s', (_, query, rows, code) => {
    const histogram = grid();
    expect(() => histogram.learn(query, rows)).toThrow(refusal(code));
    expect(histogram.toBytes()).toEqual(grid().toBytes());
  });

  test('a refused chunk leaves no trace, and the rest still counts', () => {
    const histogram = grid();
    const feedback = histogram.beginFeedback(box(0, 4, 0, 4));
    expect(() =>
      feedback.add([
        [1, 9],
        [1, 1],
      ]),
    ).toThrow(refusal('INVALID_FEEDBACK'));
    feedback.add([[2], [2]]);
    feedback.commit();
    expect(histogram.count(box(0, 4, 0, 4))).toBe(1);
    expect(() => feedback.commit()).toThrow(refusal('STALE_FEEDBACK'));
  });

  test('feedback that another has overtaken', () => {
    const histogram = grid();
    const feedback = histogram.beginFeedback(box(0, 4, 0, 4));
    const bytes = teach(histogram, box(2, 3, 2, 3), [2, 2, 9]).toBytes();
    expect(() => feedback.commit()).toThrow(refusal('STALE_FEEDBACK'));
    expect(histogram.toBytes()).toEqual(bytes);
  });
});

describe('a batch of rows', () => {
  const taught = () => teach(grid(), box(2, 3, 2, 3), [2, 2, 200]);

  test.each([
    [500, 300],
    [-500, 100],
  ])('of %i lies as the table does', (rows, inHole) => {
    const histogram = taught();
    histogram.addRows(rows);
    expect(histogram.rows).toBe(1000 + rows);
    expect(histogram.count(box(2, 3, 2, 3))).toBeCloseTo(inHole, 9);
  });

  test.each([box(10, 19, 0, 9), box(0, 5, 0, 5)])('within %o lands there', (within) => {
    const histogram = taught();
    const before = histogram.count(within);
    histogram.addRows(360, within);
    expect(histogram.rows).toBe(1360);
    expect(Math.abs(histogram.count(within) - before - 360)).toBeLessThan(1);
  });

  test.each([[-1001], [0.5], [NaN], [-1, box(0, 1, 0, 1)], [1, box(0, Infinity, 0, 1)]])(
    'is refused as %d within %o',
    (rows, within) => {
      const histogram = taught();
      expect(() => histogram.addRows(rows, within)).toThrow(refusal('INVALID_OPTION'));
      expect(histogram.toBytes()).toEqual(taught().toBytes());
    },
  );
});
