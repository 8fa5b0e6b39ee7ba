import { containsRow } from '@rangecast/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildExactIndex } from '../src/scoring/index.js';

const refusal = (code) => expect.objectContaining({ code });
const sorted = (rows) => rows.map(String).sort();

/** Few distinct values, so that many points are equal and many lie on a box's faces. */
const value = fc.integer({ min: -6, max: 6 });
const cell = fc.oneof({ weight: 40, arbitrary: value }, fc.constantFrom(NaN, Infinity));
const limit = fc.oneof({ weight: 5, arbitrary: value }, fc.constantFrom(-Infinity, Infinity));
const tuple = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const cases = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(600)).chain(([width, length]) =>
  fc.record({
    columns: tuple(tuple(cell, length), width),
    weights: fc.option(tuple(fc.nat(3), length), { nil: undefined }),
    boxes: tuple(fc.record({ min: tuple(limit, width), max: tuple(limit, width) }), 10),
  }),
);

test('count, select and sum agree with a full scan', () => {
  const agrees = ({ columns, weights, boxes }) => {
    const index = buildExactIndex(columns, { weights });
    const scan = (box) =>
      columns[0].flatMap((_, row) => {
        const point = columns.map((values) => values[row]);
        const isIn = point.every(Number.isFinite) && containsRow(box, columns, row);
        return Array(isIn ? (weights?.[row] ?? 1) : 0).fill(point);
      });
    const upright = boxes.map(({ min, max }) => ({
      min: min.map((low, d) => Math.min(low, max[d])),
      max: max.map((high, d) => Math.max(high, min[d])),
    }));
    for (const box of [...boxes, ...upright]) {
      const rows = scan(box);
      const found = index.select(box);
      expect(index.count(box)).toBe(rows.length);
      expect(index.sum(box)).toBe(rows.reduce((sum, [first]) => sum + first, 0));
      expect(sorted(Array.from(found[0], (_, i) => found.map((v) => v[i])))).toEqual(sorted(rows));
    }
    const everywhere = { min: columns.map(() => -Infinity), max: columns.map(() => Infinity) };
    expect(index.rows).toBe(scan(everywhere).length);
  };
  fc.assert(fc.property(cases, agrees), { seed: 1, numRuns: 80 });
});

test('every size of tree holds all its points', () => {
  for (let length = 0; length <= 300; length++) {
    const index = buildExactIndex([Array.from({ length }, (_, i) => length - i)]);
    expect(index.count({ min: [2], max: [Infinity] })).toBe(Math.max(length - 1, 0));
  }
});

test('values near the largest double are kept apart, and the columns are not changed', () => {
  const values = Float64Array.from({ length: 99 }, (_, i) => [1e308, -1e308, 0][i % 3]);
  const before = values.slice();
  expect(buildExactIndex([values]).count({ min: [-1e308], max: [0] })).toBe(66);
  expect(values).toEqual(before);
});

test('weights count exactly past 2^32, but cannot all be selected', () => {
  const index = buildExactIndex([[1, 2, null]], { weights: [2 ** 52, 1, 5] });
  expect(index.count({ min: [1], max: [2] })).toBe(2 ** 52 + 1);
  expect(() => index.select({ min: [1], max: [2] })).toThrow(refusal('LIMIT_EXCEEDED'));
});

test.each([
  [undefined, 'INVALID_QUERY'],
  [{ min: [NaN], max: [1] }, 'INVALID_QUERY'],
  [{ min: [0], max: [null] }, 'INVALID_QUERY'],
  [{ min: [0, 0], max: [1, 1] }, 'DIMENSION_MISMATCH'],
])('the query %j is refused', (box, code) => {
  expect(() => buildExactIndex([[1]]).count(box)).toThrow(refusal(code));
});
