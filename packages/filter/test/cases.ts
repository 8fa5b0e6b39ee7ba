// A small table with every awkward kind of cell, and random filters on it.
import {
  literal,
  whereObjects as randomObjects,
  whereTexts as randomTexts,
} from '@rangecast/contract';
import fc from 'fast-check';
import { passes } from '../src/internal.js';

const DAY = 86_400_000;

const DOMAINS = {
  n: { kind: 'number', type: 'double', values: [-2.5, -0, 0, 0.1, 1, 1 + 2 ** -52, 3, 1e300] },
  i: { kind: 'integer', type: 'bigint', values: [-1, 0, 1, 2, 3, 2n ** 53n, 2n ** 53n + 2n] },
  t: {
    kind: 'timestamp',
    type: 'timestamp',
    values: [-DAY, 0, 1, 19_800 * DAY, 19_800 * DAY + 500].map((time) => new Date(time)),
  },
  b: { kind: 'boolean', type: 'boolean', values: [false, true] },
  s: {
    kind: 'text',
    type: 'varchar',
    values: ['', 'a', 'A', 'ab', 'aB', 'ba', 'a%b', 'a_', "o'k", 'a\\', '__proto__'],
  },
  u: {
    kind: 'text',
    type: 'varchar',
    values: ['é', 'É', '😀', '😀a', '～', 'ΟΔΟΣ', 'οδοσ', 'οδος', 'İ', 'i', 'a\nb'],
  },
};

/** Operands that no cell has. */
const ABSENT = { n: [2, -7], i: [2n ** 53n + 1n, 7], t: [new Date(7)], b: [], s: ['b'], u: ['z'] };

export const columns = Object.entries(DOMAINS).map(([name, { kind }]) => ({ name, kind }));

export const rows = fc.sample(
  fc.tuple(...Object.values(DOMAINS).map(({ values }) => fc.constantFrom(null, ...values))),
  { seed: 1, numRuns: 300, unbiased: true },
);

const domainOf = (name) => ({
  name,
  kind: DOMAINS[name].kind,
  operands: [...DOMAINS[name].values, ...ABSENT[name]],
});

export const createTable = `
  create table cells (id integer, ${Object.entries(DOMAINS).map(([name, { type }]) => `${name} ${type}`)});
  insert into cells values ${rows.map((row, id) => `(${id}, ${row.map(literal)})`)}`;

export const whereObjects = (names = Object.keys(DOMAINS), depth = 3) =>
  randomObjects(names.map(domainOf), depth);

export const whereTexts = (depth = 4) => randomTexts(Object.keys(DOMAINS).map(domainOf), depth);

const toCell = (cell) => (cell === null || typeof cell === 'string' ? cell : Number(cell));

const JOINS = { and: (a, b) => a * b, or: Math.max, sum: (a, b) => a + b };

/** How often a normal form or a decomposition counts a row: 0 or 1, unless a sum overlaps. */
export function timesCounted(filter, row) {
  if (!filter.parts) return Number(passes(filter, toCell(row[filter.column])));
  let count = Number(filter.type === 'and');
  for (const part of filter.parts) count = JOINS[filter.type](count, timesCounted(part, row));
  return count;
}

const cellRows = rows.map((row) => row.map(toCell));

/** The ids of the rows that pass, each as often as it is counted. */
export function passingIds(filter) {
  const ids = [];
  cellRows.forEach((row, id) => {
    for (let left = timesCounted(filter, row); left > 0; left--) ids.push(id);
  });
  return ids;
}

const columnsOf = (filter) => (filter.parts ? filter.parts.flatMap(columnsOf) : [filter.column]);

/** Whether no two parts of any AND or OR share a column. */
export function isIndependent({ type, parts = [] }) {
  const used = parts.flatMap((part) => [...new Set(columnsOf(part))]);
  return (type === 'sum' || new Set(used).size === used.length) && parts.every(isIndependent);
}
