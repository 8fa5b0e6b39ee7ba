// Generated tables as named columns, and random filters on them.
import { below, pick, SEED, seeded, times, whereObjects } from '@rangecast/contract';
import fc from 'fast-check';

const DAY = 86_400_000;
const REGIONS = ['north', 'south', 'east', 'West', 'ÅLAND', "o'k", '', '😀'];

/** Orders with a column of every kind. All follow one hidden size, and most have empty cells. */
export function orders(rows, seed = SEED) {
  const random = seeded(seed);
  const sizes = times(rows, () => random() ** 2);
  const column = (emptyShare, cellOf) =>
    sizes.map((size, row) => (random() < emptyShare ? null : cellOf(size, row)));
  const near = (size, spread) => size + spread * random();
  return {
    items: column(0, (size) => Math.floor(40 * near(size, 0.05))),
    price: column(0.05, (size) => Math.round(50_000 * near(size, 0.1) - 900) / 100),
    weight: column(0.1, (size) => Math.exp(9 * near(size, 0.1)) - 3),
    day: column(0.02, (size) => new Date(DAY * (19_000 + Math.floor(700 * near(size, 0.2))))),
    paid: column(0.3, (size) => new Date(Math.floor(1.7e12 + 1e10 * near(size, 0.01)))),
    bulk: column(0.1, (size) => near(size, 0.1) > 0.5),
    region: column(0.05, (size) => REGIONS[Math.floor(7 * near(size, 0.14))]),
    product: column(0.2, (size) => `ab${Math.floor(900 * near(size, 0.01))}`),
    buyer: column(0.01, () => `${pick(random, ['a', 'B', 'b_'])}${below(random, 1e6)}@example.com`),
    account: column(0.01, (size) => 1_000_003 * Math.floor(300 * size) ** 2 + Math.floor(7 * size)),
  };
}

/** Numbers at the ends of what a double can hold. */
export function extremes(rows) {
  const random = seeded();
  const sometimes = (rare, usual) => () => (random() < 0.05 ? pick(random, rare) : usual());
  const { MAX_VALUE, MIN_VALUE } = Number;
  const makers = {
    ends: sometimes([Infinity, -Infinity, MAX_VALUE, -MAX_VALUE, -0, 0, null], random),
    tiny: sometimes([-0, -MIN_VALUE, 2 ** -1022], () => MIN_VALUE * below(random, 50)),
    outliers: sometimes([1e308, -1e308, 0.5], () => below(random, 100)),
    scales: () => (random() - 0.5) * 10 ** (below(random, 600) - 300),
    neighbours: () => 1 + below(random, 9) * 2 ** -52,
    whole: sometimes([2 ** 53 - 1, 1 - 2 ** 53, 2 ** 51], () => below(random, 9)),
    ids: () => 2n ** 60n + BigInt(below(random, 3000)),
  };
  return Object.fromEntries(
    Object.entries(makers).map(([name, make]) => [name, times(rows, make)]),
  );
}

export const toObjects = (table) =>
  Object.values(table)[0].map((_, row) =>
    Object.fromEntries(Object.entries(table).map(([name, cells]) => [name, cells[row]])),
  );

/** A value just past a cell's, which the column may well not have. */
function beside(cell) {
  if (cell instanceof Date) return new Date(cell.getTime() + 1);
  if (typeof cell === 'string') return `${cell}a`;
  if (typeof cell === 'bigint') return cell + 1n;
  return typeof cell === 'number' ? cell + 0.5 : cell;
}

/** Filters as `{ object, sql }`, from single conditions to three levels of AND, OR and NOT. */
export function filtersOn(table, columns, count, seed = SEED) {
  const random = seeded(seed);
  const domains = columns.map(({ name, kind }) => {
    const cells = table[name].filter((cell) => cell !== null);
    const values = times(24, () => pick(random, cells));
    return { name, kind, operands: [...values, ...values.slice(0, 6).map(beside)] };
  });
  const filters = fc.oneof(...[0, 0, 1, 1, 2, 3].map((depth) => whereObjects(domains, depth)));
  return fc.sample(filters, { seed, numRuns: count, unbiased: true });
}

/** All that a summary says of a filter. */
export const answer = (summary, where) => ({
  count: summary.count(where),
  ...summary.bounds(where),
});

export const exactly = (count) => ({ count, low: count, high: count });

/** Whether the bounds hold the true count and the estimate. */
export const isSound = ({ count, low, high }, truth) =>
  low <= truth && truth <= high && low <= count && count <= high;

export const slice = (table, from, to) =>
  Object.fromEntries(Object.entries(table).map(([name, cells]) => [name, cells.slice(from, to)]));
