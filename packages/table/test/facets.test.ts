// The shapes of the aggregates' answers, on ordinary and on bad input.
import { below, seeded, times } from '@rangecast/contract';
import { describe, expect, test } from 'vitest';
import { buildTable, loadTable } from '../src/index.js';
import { exactly } from './tables.js';

const shop = buildTable({
  colour: ['red', 'red', 'blue', null],
  price: [12, 30, 25, null],
  sold: [true, false, true, true],
  day: times(4, (i) => new Date(Date.UTC(2024, 2 * i, 15))),
});
const group = (value, count) => ({ value, ...exactly(count) });
const edgesOf = (bins) => [bins[0].from, ...bins.map(({ to }) => to)];
const countsOf = (parts) => parts.map(({ count }) => count);

describe('groups', () => {
  test('have the cells’ own values, with null for an empty cell', () => {
    expect(shop.groupBy('colour')).toEqual([group('red', 2), group(null, 1), group('blue', 1)]);
    expect(shop.groupBy('sold')).toEqual([group(true, 3), group(false, 1)]);
    expect(shop.groupBy('day', { price: 25 })).toEqual([group(Date.UTC(2024, 4, 15), 1)]);
    expect(shop.groupBy('colour', { price: 99 })).toEqual([]);
  });

  test('put the values that are not listed together, with no value', () => {
    const name = times(5000, (i) => (i % 5 === 0 ? 'guest' : `user ${i * 7919}`));
    const [others, guests, ...rare] = buildTable({ name }, { bytes: 512 }).groupBy('name');
    expect(others).toStrictEqual(group(undefined, 4000 - rare.length));
    expect(guests).toEqual(group('guest', 1000));
  });

  test('are one for each month, though months are too alike to get a bucket each', () => {
    const random = seeded();
    const month = times(12_000, (i) => 1 + (i % 12));
    const summary = buildTable({ month, noise: times(12_000, random) }, { bytes: 300 });
    const groups = summary.groupBy('month');
    expect(groups.map(({ value }) => value).sort((a, b) => a - b)).toEqual(month.slice(0, 12));
    expect(countsOf(groups)).toEqual(times(12, () => 1000));
  });

  test('name no value of a rounded column', () => {
    const ids = buildTable({ id: [2n ** 60n, 2n ** 60n + 1n] });
    expect(ids.groupBy('id')).toStrictEqual([group(undefined, 2)]);
  });

  test('are exact under more patterns than can be told apart', () => {
    const word = [...'abcdefghi'];
    const OR = word.slice(1).map((letter, n) => ({ word: { startsWith: letter }, n: n + (n % 2) }));
    const summary = buildTable({ word, n: [...word.keys()] });
    expect(summary.groupBy('word', { OR })).toEqual([...'cegi'].map((value) => group(value, 1)));
  });
});

describe('a histogram', () => {
  test('has round edges, which a filter does not move', () => {
    const bins = shop.histogram('price', { colour: 'red' }, { bins: 4 });
    expect(edgesOf(bins)).toEqual([10, 20, 30, 40]);
    expect(countsOf(bins)).toEqual([1, 0, 1]);
    const fractions = buildTable({ x: [0.11, 0.12, 0.35] }).histogram('x', {}, { bins: 3 });
    expect(edgesOf(fractions)).toEqual([0.1, 0.2, 0.3, 0.4]);
  });

  test('follows the calendar', () => {
    const quarters = [0, 3, 6, 9].map((month) => Date.UTC(2024, month));
    expect(edgesOf(shop.histogram('day', {}, { bins: 3 }))).toEqual(quarters);
  });

  test('takes edges, of which the outer may be open', () => {
    const summary = buildTable({ x: [-Infinity, 1, 2, 3, Infinity, null] });
    const counts = (edges) => countsOf(summary.histogram('x', {}, { edges }));
    expect(counts([-Infinity, 2, Infinity])).toEqual([2, 3]);
    expect(counts([1, 1.2, 1.4, 3])).toEqual([1, 0, 1]);
    const edges = [new Date('2024-03-15'), new Date('2024-07-15')];
    expect(countsOf(shop.histogram('day', {}, { edges }))).toEqual([2]);
  });

  test('holds every finite value in at most the bins that were asked for', () => {
    const random = seeded();
    for (let trial = 0; trial < 60; trial++) {
      const scale = 10 ** (below(random, 600) - 300);
      const x = times(1 + below(random, 4), () => (random() - 0.5) * scale);
      const most = 1 + below(random, 30);
      const bins = buildTable({ x }).histogram('x', {}, { bins: most });
      expect(bins.length).toBeLessThanOrEqual(most);
      expect(countsOf(bins).reduce((a, b) => a + b)).toBe(x.length);
    }
  });
});

describe('facets', () => {
  test('ignore their own column’s conditions, and keep values that no row has', () => {
    const { colour, price } = shop.facets({ colour: { in: [] }, price: { lt: 20 } }, { bins: 3 });
    const groups = [group('red', 1), group(null, 0), group('blue', 0)];
    expect(colour).toEqual({ ...exactly(1), groups, bins: [] });
    expect(price.groups).toEqual([group(null, 0)]);
    expect(countsOf(price.bins)).toEqual([0, 0, 0]);
  });

  test('keep a condition that names other columns too', () => {
    const facets = shop.facets({ OR: [{ colour: 'blue' }, { price: 12 }], NOT: { sold: true } });
    expect([facets.sold.count, facets.colour.count]).toEqual([2, 0]);
  });

  test('may be of some columns, with any names', () => {
    expect(Object.keys(shop.facets({ sold: true }, { columns: ['price'] }))).toEqual(['price']);
    const odd = buildTable(new Map(['__proto__', 'OR'].map((name) => [name, ['a', 'b']])));
    const facets = Object.entries(odd.facets({ OR: 'a' })).map(([name, f]) => [name, f.count]);
    expect(facets).toEqual([
      ['__proto__', 1],
      ['OR', 2],
    ]);
  });
});

test('sums leave out empty cells, and count true as 1', () => {
  const loaded = loadTable(shop.toBytes());
  expect([loaded.sum('price'), loaded.average('price'), loaded.sum('sold')]).toEqual([
    67,
    67 / 3,
    3,
  ]);
  expect(shop.average('day', { price: 30 })).toBe(Date.UTC(2024, 2, 15));
  const x = buildTable({ x: [1, Infinity, -1.7e308, -1.6e308] });
  expect([x.sum('x', { x: { gt: 0 } }), x.average('x', { x: { lt: 0 } })]).toEqual([
    Infinity,
    -1.7e308 / 2 - 1.6e308 / 2,
  ]);
});

test.each([
  ['an empty column', buildTable({ x: [null, null] }), [group(null, 2)]],
  ['no rows', buildTable({ x: [] }), []],
  ['no objects', buildTable([]), []],
])('%s can be asked everything', (_, summary, groups) => {
  expect(summary.sum('x', { x: { gt: 1 } })).toBe(0);
  expect([summary.average('x'), summary.quantile('x', 0.5)]).toEqual([undefined, undefined]);
  expect(summary.groupBy('x')).toEqual(groups);
  expect(summary.histogram('x')).toEqual([]);
  expect(countsOf(summary.histogram('x', {}, { edges: [0, 1] }))).toEqual([0]);
  expect(summary.facets({ x: 1 }, { columns: ['x'] }).x.groups).toEqual(groups);
});

test.each([
  [() => shop.sum('colour'), 'INVALID_QUERY', 'no sum of text column "colour"'],
  [() => shop.sum('day'), 'INVALID_QUERY', 'ask for its average'],
  [() => shop.average('colour'), 'INVALID_QUERY', 'no average of text'],
  [() => shop.histogram('sold'), 'INVALID_QUERY', 'group by it'],
  [() => shop.quantile('price', 90), 'INVALID_OPTION', 'is 90; pass a number from 0 to 1'],
  [() => shop.quantile('price', '0.5'), 'INVALID_OPTION', 'from 0 to 1'],
  [() => shop.groupBy('color'), 'UNKNOWN_COLUMN', 'the nearest is "colour"'],
  [() => shop.groupBy({ sold: true }), 'INVALID_OPTION', 'The column is an object'],
  [() => shop.facets({ prise: 1 }), 'UNKNOWN_COLUMN', '"price"'],
  [() => shop.facets('price < 3'), 'INVALID_QUERY', 'parseWhere'],
  [() => shop.facets({}, { columns: 'price' }), 'INVALID_OPTION', 'an array of names'],
  [() => shop.facets({}, { bins: 0 }), 'INVALID_OPTION', 'bins is 0'],
  [() => shop.histogram('price', {}, { bin: 3 }), 'INVALID_OPTION', 'no option "bin"'],
  [() => shop.histogram('price', {}, { edges: [2, 2] }), 'INVALID_OPTION', 'edges[1] is 2'],
  [() => shop.histogram('price', {}, { edges: [1] }), 'INVALID_OPTION', 'an array of 2 to'],
  [() => shop.histogram('price', {}, { edges: [1, 2], bins: 1 }), 'INVALID_OPTION', 'keep one'],
])('bad input %# is refused', (ask, code, words) => {
  expect(ask).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
});
