import { below, pick, times, type Random } from './random.js';
import type { Box } from './subject.js';
import type { Table } from './tables.js';

const view = new DataView(new ArrayBuffer(8));

export function nextUp(value: number): number {
  if (value === Infinity) return value;
  if (value === 0) return Number.MIN_VALUE;
  view.setFloat64(0, value);
  view.setBigInt64(0, view.getBigInt64(0) + BigInt(Math.sign(value)));
  return view.getFloat64(0);
}

export function nextDown(value: number): number {
  return -nextUp(-value);
}

export function wholeSpace(dimensions: number): Box {
  return { min: times(dimensions, () => -Infinity), max: times(dimensions, () => Infinity) };
}

export function pointBox(point: readonly number[]): Box {
  return { min: point, max: point };
}

/** The same box with another range on column `d`. */
export function withRange(box: Box, d: number, low: number, high: number): Box {
  return { min: box.min.with(d, low), max: box.max.with(d, high) };
}

/** A place for a face. Most are on a value or one double away, where off-by-one faults show. */
export function face(random: Random, column: readonly number[]): number {
  if (column.length === 0) return random() - 0.5;
  const value = pick(random, column);
  const kind = random();
  if (kind < 0.4) return value;
  if (kind < 0.55) return nextUp(value);
  if (kind < 0.7) return nextDown(value);
  if (kind < 0.95) return value / 2 + pick(random, column) / 2;
  return pick(random, [-Infinity, -Number.MAX_VALUE, 0, Number.MAX_VALUE, Infinity]);
}

/** Only about this many columns are limited in a query, or in 16 columns all would be empty. */
const LIMITED_COLUMNS = 3;

/** Boxes that probe edges: points, slabs of no width, half-spaces, and faces on the data. */
export function edgeCaseQueries(random: Random, { columns }: Table, length: number): Box[] {
  return times(length, () => {
    const row = below(random, columns[0].length);
    const anchor = columns.map((column) => column.at(row) ?? 0);
    if (random() < 0.1) return pointBox(anchor);
    const ranges = columns.map((column, d) => {
      if (random() * columns.length > LIMITED_COLUMNS) return [-Infinity, Infinity];
      const other = face(random, column);
      return pick(random, [
        [anchor[d], anchor[d]],
        [anchor[d], other],
        [face(random, column), other],
        [face(random, column), other],
        [-Infinity, other],
        [other, Infinity],
      ]);
    });
    return {
      min: ranges.map((ends) => Math.min(...ends)),
      max: ranges.map((ends) => Math.max(...ends)),
    };
  });
}

/** Boxes as users ask them, around rows of a table in the unit cube: for judging accuracy. */
export function typicalQueries(random: Random, { columns }: Table, length: number): Box[] {
  return times(length, () => {
    const row = below(random, columns[0].length);
    const reach = columns.map(() =>
      random() * columns.length > LIMITED_COLUMNS ? 1 : 0.02 * 10 ** random(),
    );
    return {
      min: columns.map((column, d) => column[row] - reach[d]),
      max: columns.map((column, d) => column[row] + reach[d]),
    };
  });
}

/** A box as a failure shows it, with every digit. */
export function show({ min, max }: Box): string {
  return min.map((low, d) => `[${low}, ${max[d]}]`).join(' x ');
}
