import { onTestFinished } from 'vitest';
import { openTable } from '../src/database.js';

/** Opens a table until the test ends. */
export async function open(location, columns, options = {}) {
  const table = await openTable(location, { columns, ...options });
  onTestFinished(() => table.close());
  return table;
}

export const everything = ({ names }) => ({
  min: names.map(() => -Infinity),
  max: names.map(() => Infinity),
});

function inOrder(a, b) {
  const d = a.findIndex((value, at) => value !== b[at]);
  return d < 0 ? 0 : a[d] - b[d];
}

/** Columns as rows, in order, without those that lack a value. */
export const rowsOf = (columns) =>
  Array.from(columns[0], (_, i) => columns.map((column) => column[i]))
    .filter((row) => row.every(Number.isFinite))
    .sort(inOrder);

export const readAll = async (table) => rowsOf(await table.select(everything(table)));

export const isInside = (row, { min, max }) => row.every((x, d) => x >= min[d] && x <= max[d]);
