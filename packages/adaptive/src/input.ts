// Checks what a caller tells a histogram, and turns it to positions.
import { RangecastError, type Box, type ColumnInfo } from '@rangecast/core';
import {
  checkKind,
  checkOptionNames,
  checkShape,
  describe,
  invalidOption,
  locate,
  readRows,
  type Axis,
  type Region,
} from '@rangecast/core/internal';
import type { ResultOptions, ResultRows } from './stholes.js';
import type { Chunk } from './learning/tally.js';

/** The positions in a query, or `undefined` if it has none. An open side ends where doubles do. */
export function regionOf(box: Box, axes: readonly Axis[]): Region | undefined {
  const range = new Float64Array(2 * axes.length);
  locate(box, axes, range);
  const start = axes.map((_, d) => Math.max(range[2 * d], -Number.MAX_VALUE) + 0);
  const end = axes.map((_, d) => range[2 * d + 1] + 0);
  return start.every((from, d) => from < end[d]) ? { start, end } : undefined;
}

/** The positions in a box that rows are said to lie in. */
export function finiteRegionOf(name: string, box: Box, axes: readonly Axis[]): Region {
  const region = regionOf(box, axes);
  const open = [...Array.from(box.min), ...Array.from(box.max)].find(
    (side) => !Number.isFinite(side),
  );
  if (open !== undefined) throw invalidOption(`A side of ${name}`, open, 'a finite number');
  if (!region)
    throw invalidOption(name, box, 'a box that holds a value, with min no more than max');
  return region;
}

export function readResult(
  result: ResultRows,
  options: ResultOptions,
  { columns, axes }: { readonly columns: readonly ColumnInfo[]; readonly axes: readonly Axis[] },
  query: Region | undefined,
): Chunk & { rows: number; skippedRows: number } {
  checkOptionNames(options, ['weights']);
  if (Array.isArray(result) && result.length !== columns.length) {
    throw new RangecastError(
      'DIMENSION_MISMATCH',
      `The result has ${result.length} arrays; pass ${columns.length}, one for each column.`,
    );
  }
  checkShape(result, { method: 'feedback', least: columns.length, most: columns.length });
  const names = columns.map(({ name }) => name);
  const { values, weights, rows, skippedRows } = readRows(result, options.weights, names);
  values.forEach((column, d) => {
    checkKind(column, columns[d].kind, names[d]);
    const [start, end] = query ? [query.start[d], query.end[d]] : [0, 0];
    const { stride } = axes[d];
    for (let row = 0; row < column.length; row++) {
      const position = column[row] / stride;
      if (position < start || position >= end) throw outside(column[row], names[d]);
      column[row] = position;
    }
  });
  return { positions: values, weights, rows, skippedRows };
}

function outside(value: number, name: string): RangecastError {
  return new RangecastError(
    'INVALID_FEEDBACK',
    `A row with ${value} in column ${describe(name)} lies outside the query; pass the rows of that very box, with the columns in order.`,
  );
}
