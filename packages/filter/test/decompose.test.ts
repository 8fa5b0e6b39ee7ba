import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createNormalizer, decompose } from '../src/internal.js';
import { columns, isIndependent, timesCounted, whereObjects } from './cases.js';

const names = Array.from({ length: 12 }, (_, i) => `c${i}`);
const normalize = createNormalizer([
  ...names.map((name) => ({ name, kind: 'number' })),
  { name: 'text', kind: 'text' },
]);

const stream = fc.sample(fc.nat(999), { seed: 16, numRuns: 9973, unbiased: true });
let drawn = 0;
const draw = () => stream[drawn++ % stream.length];
const span = (width, gte = draw() - width / 2) => ({ gte, lte: gte + width });
const anyOf = (length, branch) => ({ OR: Array.from({ length }, branch) });

function expectSameRows(filter, decomposed) {
  const cell = () => (draw() < 50 ? null : draw());
  const rows = Array.from({ length: 150 }, () => [...names.map(cell), `v${draw() % 40}`]);
  const counts = rows.map((row) => timesCounted(filter, row));
  expect(rows.map((row) => timesCounted(decomposed, row))).toEqual(counts);
  expect(new Set(counts)).toEqual(new Set([0, 1]));
}

test('a conjunction of tests comes back as it is', () => {
  const filter = normalize({ c0: 1, c1: { gt: 2 }, text: 'a' });
  expect(decompose(filter)).toBe(filter);
});

test('only the parts that share a column are expanded', () => {
  const shared = {
    OR: [
      { c0: 1, c1: 1 },
      { c0: 2, c2: 1 },
    ],
  };
  const { type, parts } = decompose(
    normalize({ c3: 1, AND: [shared, { OR: [{ c4: 1 }, { c5: 1 }] }] }),
  );
  expect([type, ...parts.map((part) => part.type).sort()]).toEqual(['and', 'or', 'ranges', 'sum']);
});

test('small filters always come apart', () => {
  const small = createNormalizer(columns);
  fc.assert(
    fc.property(whereObjects(['n', 'i', 't', 'b'], 2), ({ object }) =>
      isIndependent(decompose(small(object))),
    ),
    { seed: 16, numRuns: 300 },
  );
});

test.each([
  ['pairs of values', () => ({ c0: span(100), text: `v${draw() % 40}` })],
  ['rectangles', () => ({ c0: span(100), c1: span(100) })],
  ['boxes that overlap', () => ({ c0: span(300), c1: span(300), c2: span(300) })],
  ['patterns and ranges', (_, i) => ({ c0: span(100), text: { endsWith: `${i}` } })],
])('an OR of 100 %s comes apart', (_, branch) => {
  const filter = normalize(anyOf(100, branch));
  const decomposed = decompose(filter);
  expect(isIndependent(decomposed)).toBe(true);
  expectSameRows(filter, decomposed);
});

test('infinity is an atom of its own where a test sets it apart', () => {
  const decomposed = decompose(
    normalize({
      OR: [
        { c0: Infinity, c1: 1 },
        { c0: { lt: Infinity }, c1: 2 },
      ],
    }),
  );
  const rows = [
    [Infinity, 1],
    [Infinity, 2],
    [Number.MAX_VALUE, 1],
    [Number.MAX_VALUE, 2],
  ];
  expect(rows.map((row) => timesCounted(decomposed, row))).toEqual([1, 0, 0, 1]);
});

test('past the budget, junctions are left as they are and pass the same rows', () => {
  const branch = () =>
    Object.fromEntries([0, 4, 8].map((i) => [names[i + (draw() % 4)], span(200)]));
  const filter = normalize(anyOf(100, branch));
  const decomposed = decompose(filter);
  expect(isIndependent(decomposed)).toBe(false);
  expect(JSON.stringify(decomposed).length).toBeLessThan(50 * JSON.stringify(filter).length);
  expectSameRows(filter, decomposed);
});
