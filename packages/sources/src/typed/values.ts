// What Parquet and Arrow share: columns with a declared type, and integers that stand for more.
import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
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

export function fromDays(days: number): number {
  const time = days * 86_400_000;
  return Math.abs(time) <= MAX_TIME ? time : NaN;
}

/** Milliseconds. Rounding down, before 1970 too, matches dropping the digits from text. */
export function fromTicks(ticks: bigint, perMillisecond: bigint): number {
  if (ticks === MAX_INT64 || ticks === -MAX_INT64) return NaN;
  const time = Number((ticks < 0n ? ticks - perMillisecond + 1n : ticks) / perMillisecond);
  return Math.abs(time) <= MAX_TIME ? time : NaN;
}

/** The double nearest to a decimal. Dividing would round twice, and 12.34 might not equal 12.34. */
export function fromDecimal(unscaled: bigint | number, scale: number): number {
  return Number(`${unscaled}e${-scale}`);
}

/** A two's complement integer, most significant byte first. */
export function signedInteger(bytes: Uint8Array): bigint {
  const unsigned = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(bytes.length * 8, unsigned);
}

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
