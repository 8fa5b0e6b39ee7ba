import { containsRow } from '@rangecast/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toBoxes, withFilters } from '../src/index.js';
import { createNormalizer } from '../src/internal.js';
import { columns as every, rows as everyRow, timesCounted, whereObjects } from './cases.js';
import { refusal } from './refusal.js';

const columns = every.slice(0, 3);
const rows = everyRow.map((row) => row.slice(0, 3));
const filters = whereObjects(['n', 'i', 't']).map(({ object }) => object);
const normalize = createNormalizer(columns);
const isComplete = (row) => !row.includes(null);
const toPoint = (row) => row.map((cell) => [Number(cell)]);

/** A histogram that knows its complete rows exactly. */
function scan(all, described = columns) {
  const complete = all.filter(isComplete).map(toPoint);
  const count = (box) => complete.filter((point) => containsRow(box, point, 0)).length;
  return {
    columns: described,
    dimensions: described.length,
    rows: complete.length,
    skippedRows: all.length - complete.length,
    count,
    bounds: (box) => ({ low: count(box), high: count(box) }),
  };
}

test('a complete row is in one box if it passes, and otherwise in none', () => {
  const complete = rows.filter(isComplete);
  const points = complete.map(toPoint);
  fc.assert(
    fc.property(filters, (where) => {
      const [boxes, filter] = [toBoxes(where, columns), normalize(where)];
      expect(
        points.map((point) => boxes.filter((box) => containsRow(box, point, 0)).length),
      ).toEqual(complete.map((row) => timesCounted(filter, row)));
    }),
    { seed: 16, numRuns: 300 },
  );
});

test.each([
  ['some', rows],
  ['all', rows.filter((row) => !isComplete(row))],
  ['no', rows.filter(isComplete)],
])('with %s rows skipped, the bounds hold the truth and the count, and parts add up', (_, all) => {
  const asked = withFilters(scan(all));
  const count = (where) => asked.count(where);
  fc.assert(
    fc.property(filters, (where) => {
      const filter = normalize(where);
      const { low, high } = asked.bounds(where);
      for (const inside of [all.filter((row) => timesCounted(filter, row)).length, count(where)]) {
        expect(inside).toBeGreaterThanOrEqual(low - 1e-9);
        expect(inside).toBeLessThanOrEqual(high + 1e-9);
      }
      const parts = [null, { lt: 1 }, { gte: 1 }].map((n) => count({ AND: [where, { n }] }));
      expect(parts[0] + parts[1] + parts[2]).toBeCloseTo(count(where), 9);
    }),
    { seed: 16, numRuns: 150 },
  );
});

const shop = withFilters(
  scan(
    [
      [10, 4],
      [20, 5],
      [30, 3],
      [40, 1],
      [20, null],
      [null, 2],
    ],
    ['price', 'rating'].map((name) => ({ name, kind: 'number' })),
  ),
);

test.each([
  [undefined, 6, 6, 6],
  [{ price: { gt: 15 } }, 3.75, 3, 5],
  [{ price: { gt: 15 }, rating: { gt: 2 } }, 2, 2, 4], // An infinite cell would pass.
  [{ price: { gt: 15, lt: 99 }, rating: { gt: 2, lt: 9 } }, 2, 2, 2],
  [
    {
      OR: [
        { price: 10, rating: 4 },
        { price: 20, rating: { in: [4, 5] } },
      ],
    },
    2,
    2,
    2,
  ],
  [{ rating: null }, 1, 0, 2],
  [{ OR: [{ rating: null }, { price: null }] }, 2, 0, 2],
  [{ price: { in: [] } }, 0, 0, 0],
])('%j allows for the skipped rows only if they could pass', (where, count, low, high) => {
  expect({ count: shop.count(where), ...shop.bounds(where) }).toEqual({ count, low, high });
  expect(shop.selectivity(where)).toBe(count / 6);
});

test('ids that were rounded to one double get bounds that hold the truth', () => {
  const id = 1_800_000_000_000_000_000n;
  const ids = withFilters(
    scan([[5], [id + 1n], [id + 2n], [id + 3n]], [{ name: 'id', kind: 'integer' }]),
  );
  expect(ids.bounds({ id: id + 2n })).toEqual({ low: 0, high: 3 });
  expect(ids.bounds({ id: { gt: id + 1n, lt: id + 3n } })).toEqual({ low: 0, high: 3 });
  expect(ids.bounds({ id: { not: id + 2n } })).toEqual({ low: 1, high: 4 });
  expect(ids.bounds({ id: 5 })).toEqual({ low: 1, high: 1 });
});

test('a histogram with no guarantee gives no bounds, even for a filter with no box', () => {
  const unsure = withFilters({ ...scan(rows), bounds: () => undefined });
  expect([unsure.bounds({ n: 1 }), unsure.bounds({ OR: [] })]).toEqual([undefined, undefined]);
});

test('what is not a histogram, or its columns, is refused', () => {
  const calls = [
    () => withFilters(),
    () => withFilters({}),
    () => toBoxes({}),
    () => toBoxes({}, every),
  ];
  for (const call of calls) expect(refusal(call).code).toBe('INVALID_COLUMNS');
});
