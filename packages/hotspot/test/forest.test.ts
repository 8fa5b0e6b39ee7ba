import { Axis } from '@rangecast/core/internal';
import { contains, intersects } from '@rangecast/geometry';
import { describe, expect, test } from 'vitest';
import { mergeSegments } from '../src/forest/merge.js';
import { buildHotspot, loadHotspot } from '../src/index.js';
import { SkewGrid } from '../src/tree/skew.js';
import { boxOf } from './literal-detector.js';
import { inside, samples, toColumns } from './samples.js';

describe.each([true, false])('with forest: %s', (forest) => {
  test.each(Object.keys(samples))('%s use the whole budget', (name) => {
    const distinct = new Set(samples[name].map(String)).size;
    for (const buckets of [1, 2, 3, 17, 200, distinct - 1, distinct, distinct + 1]) {
      const histogram = buildHotspot(toColumns(samples[name]), { buckets, forest });
      const listed = histogram.buckets();
      expect(listed).toHaveLength(Math.min(buckets, distinct));
      // Thousands of buckets are compared far sooner as text.
      expect(JSON.stringify(loadHotspot(histogram.toBytes()).buckets())).toBe(
        JSON.stringify(listed),
      );
    }
  });

  test.each(Object.keys(samples))('%s get tight, nested buckets with exact counts', (name) => {
    const buckets = buildHotspot(toColumns(samples[name]), { buckets: 80, forest }).buckets();
    buckets.forEach(({ min, max, depth }, i) => {
      const next = buckets.findIndex((other, j) => j > i && other.depth <= depth);
      const subtree = buckets.slice(i, next < 0 ? undefined : next);
      const points = inside(samples[name], { min, max });
      expect(subtree.reduce((sum, { count }) => sum + count, 0)).toBe(points.length);
      expect({ min, max }).toEqual(boxOf(points));
      expect(subtree.every((other) => contains({ min, max }, other))).toBe(true);
      const later = buckets.slice(i + subtree.length);
      expect(later.filter((other) => intersects({ min, max }, other))).toEqual([]);
    });
  });
});

test('a tree has one root, and a forest leaves the empty space out', () => {
  const columns = toColumns(samples['bells in 2-D']);
  const roots = (forest) =>
    buildHotspot(columns, { buckets: 100, forest })
      .buckets()
      .filter(({ depth }) => depth === 0);
  expect(roots(false)).toHaveLength(1);
  expect(roots(true)).toHaveLength(60);
});

test("the sweep's buckets are not packed, and keep to a budget in bytes", () => {
  const columns = toColumns(samples['bells in 2-D'].slice(0, 300));
  for (const bytes of [100, 1000]) {
    const stored = buildHotspot(columns, { bytes, detector: 'sweep' }).toBytes();
    expect(stored.length).toBeLessThanOrEqual(bytes);
    expect(stored[4]).toBe(1);
  }
});

test('progress rises to 1', () => {
  const seen = [];
  buildHotspot(toColumns(samples['bells in 3-D']), { onProgress: (done) => seen.push(done) });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen.at(-1)).toBe(1);
});

test('skew is the squared error of taking a box as uniform', () => {
  const axes = [new Axis(1, 0, 1, 2), new Axis(1, 0, 1, 2)];
  const extent = { min: [0, 0], max: [1, 1] };
  const points = {
    positions: [Float64Array.of(0, 1, 1), Float64Array.of(0, 0, 1)],
    weights: Float64Array.of(5, 2, 1),
    labels: new Int32Array(3),
  };
  // The four cells hold 5, 2, 1 and 0 rows, and their mean is 2.
  const skew = new SkewGrid(axes, extent, 1).skew(points, { ...extent, from: 0, to: 3, rows: 8 });
  expect(skew).toBe(9 + 0 + 1 + 4);
});

describe('merging a row of cells', () => {
  const merge = (rows, wanted, strata = '') => {
    const cells = rows.map((count, x) => ({
      stratum: strata[x] ?? '',
      start: [x, 0],
      end: [x + 1, 1],
      rows: count,
      min: [x, 0],
      max: [x, 0],
    }));
    const axes = [new Axis(1, 0, 1, rows.length), new Axis(1, 0, 1, 1)];
    const grid = new SkewGrid(axes, { min: [0, 0], max: [rows.length - 1, 0] }, 1);
    const ids = [...mergeSegments({ slabs: [rows.length, 1], cells }, grid, wanted).segmentOfCell];
    return ids.map((id) => ids.indexOf(id));
  };

  test('joins neighbours when that adds no skew, even with buckets to spare', () => {
    expect(merge([5, 5, 5, 9, 2, 2], 6)).toEqual([0, 0, 0, 3, 4, 4]);
  });

  test('then joins the most alike', () => {
    expect(merge([5, 6, 90, 20, 23], 4)).toEqual([0, 0, 2, 3, 4]);
    expect(merge([5, 6, 90, 20, 23], 3)).toEqual([0, 0, 2, 3, 3]);
  });

  test('never joins two strata', () => {
    expect(merge([5, 5, 5, 5], 1, 'aabb')).toEqual([0, 0, 2, 2]);
  });
});

test.each([
  [[[1]], {}, 'DIMENSION_MISMATCH', /is 1 column, but hotspot takes 2 or 3/],
  [[[1], [1], [1], [1]], {}, 'DIMENSION_MISMATCH', /are 4 columns/],
  [[[1], [1]], { bucket: 5 }, 'INVALID_OPTION', /no option "bucket"/],
  [[[1], [1]], { buckets: 5, bytes: 500 }, 'INVALID_OPTION', /only one/],
  [[[1], [1]], { buckets: 2.5 }, 'INVALID_OPTION', /buckets is 2.5/],
  [[[1], [1]], { forest: 'no' }, 'INVALID_OPTION', /forest is "no"/],
  [[[1], [1]], { buckets: 100_001 }, 'LIMIT_EXCEEDED', /100000 at most/],
  [[[1], [1]], { bytes: 10 }, 'BUDGET_TOO_SMALL', /at least 28/],
])('%j with %j is refused', (columns, options, code, message) => {
  expect(() => buildHotspot(columns, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});
