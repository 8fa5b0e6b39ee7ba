// Checks the rows that a query is said to have returned, and turns them to positions.
import { RangecastError, type ColumnInfo } from '@rangecast/core';
import {
  checkKind,
  checkOptionNames,
  checkShape,
  describe,
  readRows,
  type Axis,
  type Region,
} from '@rangecast/core/internal';
import type { ResultOptions, ResultRows } from '../stholes.js';
import type { Chunk } from './count-rows.js';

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
