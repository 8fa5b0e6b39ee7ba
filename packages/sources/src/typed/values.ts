// What Parquet and Arrow share: columns with a declared type, and integers that stand for more.
import { RangecastError } from '@rangecast/core';
import { describe, fromDecimal, type Decoder } from '@rangecast/core/internal';
import { finishColumns, type ColumnReader } from '../cells/column.js';
import { trim } from '../cells/text.js';
import { choiceOf, type SourceColumn } from '../source-column.js';
import { tableOf, type Table } from '../table.js';

export interface TypedColumn {
  readonly cells: ColumnReader;
  /** Set if the numbers that `cells` gets are milliseconds since 1970. */
  readonly temporal: 'date' | 'timestamp' | undefined;
}

/** The range of a `Date`. Databases store an infinite date as the largest integer, far past it. */
const MAX_TIME = 8.64e15;
const MAX_INT64 = 2n ** 63n - 1n;

/** For milliseconds, microseconds and nanoseconds. */
const TICKS_PER_MILLISECOND = [1n, 1000n, 1_000_000n];

function fromDays(days: number): number {
  const time = days * 86_400_000;
  return Math.abs(time) <= MAX_TIME ? time : NaN;
}

/** Milliseconds. Rounding down, before 1970 too, matches dropping the digits from text. */
function fromTicks(ticks: bigint, perMillisecond: bigint): number {
  if (ticks === MAX_INT64 || ticks === -MAX_INT64) return NaN;
  const time = Number((ticks < 0n ? ticks - perMillisecond + 1n : ticks) / perMillisecond);
  return Math.abs(time) <= MAX_TIME ? time : NaN;
}

/** Gives whole milliseconds, and NaN for a time that a `Date` cannot hold. */
export const FINITE_DECODER: Decoder = {
  days: fromDays,
  ticks: (ticks, digits) =>
    digits === 0
      ? fromTicks(ticks * 1000n, 1n)
      : fromTicks(ticks, TICKS_PER_MILLISECOND[digits / 3 - 1]),
  decimal: fromDecimal,
  float32: (value) => value,
};

export function unusableType(name: string, type: string): RangecastError {
  return new RangecastError(
    'INVALID_VALUE',
    `Column ${describe(name)} has the type ${type}; choose a column of numbers, dates or timestamps.`,
  );
}

export function finishTyped(columns: readonly TypedColumn[]): Table {
  const finished = finishColumns(columns.map(({ cells }) => cells));
  return tableOf(finished.map((each, c) => ({ ...each, kind: columns[c].temporal ?? each.kind })));
}

export function listTyped(names: readonly string[], numeric: readonly boolean[]): SourceColumn[] {
  return names.map((name, c) => ({
    name: trim(name),
    choice: choiceOf(names, c),
    isNumeric: numeric[c],
  }));
}
