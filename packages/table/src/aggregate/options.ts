// Checks what an aggregate is asked with.
import { RangecastError, type TableColumnInfo } from '@rangecast/core';
import { checkWhole, describe, invalidOption } from '@rangecast/core/internal';
import { MAX_PARTS } from './partition.js';

const DEFAULT_BINS = 20;

/** The kinds of column that each aggregate refuses. */
const REFUSED = {
  sum: ['text', 'date', 'timestamp'],
  average: ['text'],
  quantile: ['text', 'boolean'],
  histogram: ['text', 'boolean'],
};

export type NumericAggregate = keyof typeof REFUSED;

/** A column with no values has no sure kind, so it is never refused. */
export function checkKind(aggregate: NumericAggregate, column: TableColumnInfo): void {
  const { name, kind, isEmpty } = column;
  if (isEmpty || !REFUSED[aggregate].includes(kind)) return;
  const remedy = kind === 'date' || kind === 'timestamp' ? 'ask for its average' : 'group by it';
  throw new RangecastError(
    'INVALID_QUERY',
    `There is no ${aggregate} of ${kind} column ${describe(name)}; name a column of numbers, or ${remedy}.`,
  );
}

export function checkShare(share: number): void {
  if (!(Number.isFinite(share) && share >= 0 && share <= 1))
    throw invalidOption('The share', share, 'a number from 0 to 1');
}

export function readBins(bins: unknown = DEFAULT_BINS): number {
  checkWhole('bins', bins, 1, MAX_PARTS);
  return bins;
}

export function readEdges(edges: unknown, bins: unknown): number[] {
  if (bins !== undefined)
    throw new RangecastError('INVALID_OPTION', 'There are both bins and edges; keep one.');
  if (!Array.isArray(edges) || edges.length < 2 || edges.length > MAX_PARTS + 1)
    throw invalidOption('edges', edges, `an array of 2 to ${MAX_PARTS + 1} numbers or Dates`);
  const values = Array.from(edges, (edge: unknown) =>
    typeof edge === 'number' || edge instanceof Date ? Number(edge) : NaN,
  );
  const at = values.findIndex((value, i) => Number.isNaN(value) || value <= values[i - 1]);
  if (at >= 0)
    throw invalidOption(`edges[${at}]`, edges[at], 'a number or a Date, above any edge before it');
  return values;
}
