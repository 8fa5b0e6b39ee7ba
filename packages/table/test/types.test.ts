// The package's typecheck includes this file, and fails if a line marked as an error compiles.
import { expect, test } from 'vitest';
import { buildTable, loadTable } from '../src/index.js';

interface Item {
  colour: string | null;
  price: number;
}

const items: Item[] = [
  { colour: 'red', price: 12 },
  { colour: null, price: 25 },
];

test('filters are typed by the objects', () => {
  const shop = buildTable(items);
  expect(shop.count({ colour: { startsWith: 'r' }, price: { lt: 20 } })).toBe(1);
  // @ts-expect-error A column is misspelt.
  expect(() => shop.count({ color: 'red' })).toThrow(/"colour"/);
  // @ts-expect-error Text is not a number.
  expect(() => shop.bounds({ price: '12' })).toThrow(/a number/);
});

test('filters are typed by named columns', () => {
  const shop = buildTable({ colour: ['red', null], price: Float64Array.of(12, 25) });
  expect(shop.count({ colour: null, price: { gt: 20 } })).toBe(1);
  // @ts-expect-error A column is misspelt.
  expect(() => shop.selectivity({ prise: 12 })).toThrow(/"price"/);
  // @ts-expect-error Numbers have no prefix.
  expect(() => shop.count({ price: { startsWith: '1' } })).toThrow(/no operator/);
});

test('a loaded summary takes any name, unless it is given the type of a row', () => {
  const bytes = buildTable(items).toBytes();
  expect(() => loadTable(bytes).count({ color: 'red' })).toThrow(/"colour"/);
  expect(loadTable<Item>(bytes).count({ colour: 'red' })).toBe(1);
  // @ts-expect-error A column is misspelt.
  expect(() => loadTable<Item>(bytes).count({ color: 'red' })).toThrow(/"colour"/);
  expect(buildTable([]).count({ anything: 1 })).toBe(0);
});

test('aggregates are typed by the row', () => {
  const shop = buildTable(items);
  const colour: string | null | undefined = shop.groupBy('colour')[0].value;
  const price: number | null | undefined = shop.groupBy('price', { colour: 'red' })[0].value;
  expect([colour, price]).toEqual([null, 12]);
  expect(shop.facets({ price: 12 }).colour.groups[0].value?.toUpperCase()).toBe('RED');
  expect(loadTable(shop.toBytes()).sum('price')).toBe(37);
  // @ts-expect-error Text has no sum.
  expect(() => shop.sum('colour')).toThrow(/no sum of text column "colour"/);
  // @ts-expect-error A column is misspelt.
  expect(() => shop.groupBy('color')).toThrow(/"colour"/);
  // @ts-expect-error That facet was not asked for.
  expect(shop.facets({}, { columns: ['price'] }).colour).toBeUndefined();
});
