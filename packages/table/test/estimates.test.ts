import { pick, seeded, times } from '@rangecast/contract';
import { expect, test } from 'vitest';
import { buildTable } from '../src/index.js';
import { answer, isSound, orders, toObjects } from './tables.js';

const random = seeded();
const rows = toObjects(orders(10_000));
const summary = buildTable(rows, { bytes: 8192 });
const scan = (passes) => rows.filter(passes).length;

/** Conditions on three columns around a row's cells, each as `{ where, passes }`. */
function around() {
  const { items, price, region } = pick(
    random,
    rows.filter((row) => row.price && row.region),
  );
  const [gte, lte] = [price - 30, price + 30];
  return [
    {
      where: { items: { gte: items - 2, lte: items + 2 } },
      passes: (row) => Math.abs(row.items - items) <= 2,
    },
    {
      where: { price: { gte, lte } },
      passes: (row) => row.price !== null && row.price >= gte && row.price <= lte,
    },
    { where: { region }, passes: (row) => row.region === region },
  ];
}

const allOf = (parts) => ({
  where: { AND: parts.map(({ where }) => where) },
  passes: (row) => parts.every(({ passes }) => passes(row)),
});

test('on correlated columns, it is far better than taking them for independent', () => {
  const qError = (estimate, truth) => Math.max(estimate / truth, truth / estimate);
  const median = (errors) => errors.sort((a, b) => a - b)[errors.length >> 1];
  const [ours, independent] = [[], []];
  for (const parts of times(60, around)) {
    const { where, passes } = allOf(parts);
    const share = parts.reduce((product, part) => (product * scan(part.passes)) / rows.length, 1);
    ours.push(qError(summary.count(where), scan(passes)));
    independent.push(qError(share * rows.length, scan(passes)));
  }
  expect(median(ours)).toBeLessThan(1.15);
  expect(median(independent)).toBeGreaterThan(5);
});

test.each([
  ['price', (i) => i / 50],
  ['product', (i) => `ab${2 * i}`],
])('a list of 10,000 values of %s is answered', (name, valueAt) => {
  const values = new Set(times(10_000, valueAt));
  const truth = scan((row) => values.has(row[name]) && row.bulk === false);
  const result = answer(summary, { [name]: { in: [...values] }, bulk: false });
  expect(isSound(result, truth)).toBe(true);
});

test('an OR of 100 overlapping branches is answered', () => {
  const branches = times(100, () => allOf(around()));
  const truth = scan((row) => branches.some(({ passes }) => passes(row)));
  const result = answer(summary, { OR: branches.map(({ where }) => where) });
  expect(isSound(result, truth)).toBe(true);
  expect(Math.abs(result.count / truth - 1)).toBeLessThan(0.1);
});

test('so is one that is too large to decompose', () => {
  const names = ['items', 'price', 'weight', 'day', 'paid', 'account'];
  const full = rows.filter((row) => names.every((name) => row[name] !== null));
  const branches = times(100, () =>
    allOf(
      times(4, (i) => {
        const name = pick(random, names);
        const edge = pick(random, full)[name];
        return {
          where: { [name]: i % 2 ? { lt: edge } : { gt: edge } },
          passes: (row) => row[name] !== null && (i % 2 ? row[name] < edge : row[name] > edge),
        };
      }),
    ),
  );
  const truth = scan((row) => branches.some(({ passes }) => passes(row)));
  expect(isSound(answer(summary, { OR: branches.map(({ where }) => where) }), truth)).toBe(true);
});

test('named values of a sparse column never take an estimate outside its bounds', () => {
  const random = seeded(1);
  const id = times(300, () => 1e6 * Math.floor(1 / random()) + Number(random() < 0.5));
  const [a, b] = times(2, () => times(300, () => Math.floor(4 * random())));
  for (const bytes of [80, 100, 140, 200]) {
    const sparse = buildTable({ id, a, b }, { bytes });
    for (const value of new Set(id)) {
      const OR = [
        { id: value, a: { gte: 0 } },
        { id: { gte: value }, b: { gte: 0 } },
        { id: { lt: value, gt: 1e6 }, a: { gte: 0 } },
      ];
      const truth = id.filter((cell) => cell >= value || cell > 1e6).length;
      expect(isSound(answer(sparse, { OR }), truth), `${value} in ${bytes}`).toBe(true);
    }
  }
});
