// A table summary of every variation that the format has, on generated rows.
import { conjunctiveWorkload } from '@rangecast/evaluation';
import { buildTable } from '@rangecast/table';
import { COLUMNS } from './golden-cases.js';

const CITIES = ['', 'Köln', 'Kraków', 'Lima', 'Lisboa', 'Oslo', 'Москва', '東京', '🏝 Nauru'];

const fromN = (cellOf) => COLUMNS.n[1].map(cellOf);

/** The histograms' columns, and those that only a table can have. */
const TABLE_COLUMNS = {
  ...COLUMNS,
  ratio: ['number', fromN((n, row) => (row % 11 === 0 ? null : (n - 3) / (row % 7)))],
  serial: ['integer', fromN((n, row) => 2 ** 60 + 2 ** 20 * n + 2 ** 8 * (row % 50))],
  paid: ['boolean', fromN((n, row) => (row % 13 === 0 ? null : n > 10))],
  city: ['text', fromN((n, row) => (row % 17 === 0 ? null : CITIES[Math.abs(n) % CITIES.length]))],
  // A few common values, and more rare ones than a budget can list.
  code: ['text', fromN((n, row) => (row % 2 ? `común-${n % 4}` : `№${(row * 7919) % 10_007}`))],
  nothing: ['text', fromN(() => null)],
};

const ROUNDED = ['serial'];

/** What a workload does not ask, by the column that it needs. JSON has no infinity, nor dates. */
const FILTERS = {
  x: [{ x: null }, { x: { gt: 0.5, lte: 1.25 } }],
  'größe €': [{ 'größe €': { gte: 199.99, lt: 250.005 } }],
  n: [{ n: 0 }, { n: { notIn: [0, 7, 1000] } }],
  day: [{ day: { gte: '2020-06-01' } }],
  at: [{ at: { lt: '2023-11-20T12:00:00Z' } }],
  huge: [{ huge: { lt: -1e299 } }],
  ratio: [{ ratio: { gt: Number.MAX_VALUE } }, { ratio: { lt: -Number.MAX_VALUE } }],
  serial: [{ serial: 2 ** 60 }, { serial: { gt: 2 ** 60 + 2 ** 10 } }],
  paid: [{ paid: false }, { NOT: { paid: true, n: { gt: 15 } } }],
  city: [
    ...['', '東京', '🏝 Nauru', 'Atlantis', null].map((city) => ({ city })),
    { city: { startsWith: 'k', mode: 'insensitive' } },
    { OR: [{ city: { in: ['Köln', 'Москва'] } }, { n: { lt: 0 } }] },
  ],
  code: [{ code: 'común-0' }, { code: '№5831' }, { code: { contains: '7' } }],
  nothing: [{ nothing: null }, { nothing: { not: 'a' } }],
};

function goldenTable(names, { bytes, rows, inserted = 0 }) {
  const byName = (valueOf) =>
    Object.fromEntries(names.map((name) => [name, valueOf(...TABLE_COLUMNS[name])]));
  const table = byName((_, values) => values.slice(0, rows));
  const options = {
    kinds: byName((kind) => kind),
    rounded: ROUNDED.filter((name) => names.includes(name)),
  };
  const whole = byName((_, values) => values);
  const filters = () => [
    {},
    ...names.flatMap((name) => FILTERS[name]),
    ...conjunctiveWorkload(whole, { size: 12 }),
  ];
  const part = (from, to) => byName((_, values) => values.slice(0, rows).slice(from, to));
  const make = () =>
    buildTable(part(inserted), { ...options, bytes }).insert(part(0, inserted), options);
  return { table, options, filters, make };
}

const ALL = Object.keys(TABLE_COLUMNS);

export const GOLDEN_TABLES = {
  'table-wide': goldenTable(ALL, { bytes: 4096 }),
  'table-updated': goldenTable(ALL, { bytes: 2048, inserted: 1500 }),
  'table-tiny': goldenTable(['x', 'n', 'city', 'code'], { bytes: 256 }),
  'table-exact': goldenTable(['größe €', 'n', 'day', 'ratio', 'paid', 'city'], { rows: 200 }),
  'table-empty': goldenTable(ALL, { rows: 0 }),
};
