// The operators on numbers, times and booleans.
import { DAY, MAX_MICROSECOND_TIME } from '@rangecast/core/internal';
import { nextDown, nextUp } from '@rangecast/geometry';
import { NO_TIES, rangeTest } from '../column-test.js';
import { isTooFine, parseIsoDate } from '../iso-date.js';
import type { Ranges, RangeTest } from '../normal-form.js';
import { distinct, fromValues, NO_RANGES } from '../ranges.js';
import { RoundedNumber } from '../rounded-number.js';
import { classOf, invalidOperand, unknownOperator, type Column } from './column.js';
import { spellingsOfFloat32 } from './float32.js';

/** The double nearest to an operand, or NaN if the column holds no such thing. */
function toDouble({ kind }: Column, operand: unknown): number {
  if (kind === 'boolean') return typeof operand === 'boolean' ? Number(operand) : NaN;
  // Adding 0 turns -0 into 0.
  if (typeof operand === 'number') return operand + 0;
  if (typeof operand === 'bigint') return Number(operand);
  if (operand instanceof RoundedNumber) return operand.valueOf() + 0;
  if (kind !== 'date' && kind !== 'timestamp') return NaN;
  if (typeof operand === 'string') return parseIsoDate(operand);
  return operand instanceof Date || classOf(operand) === 'Date' ? (operand as Date).getTime() : NaN;
}

/** Whether the column's cells that equal `value` may have been rounded to it. */
function mayBeRounded({ roundedFrom }: Column, value: number): boolean {
  return roundedFrom === 0 || (Math.abs(value) >= roundedFrom && Number.isFinite(value));
}

/** Whether a cell that equals `value` may not truly equal the operand, for which `value` stands. */
function isTie(column: Column, operand: unknown, value: number): boolean {
  if (mayBeRounded(column, value) || operand instanceof RoundedNumber) return true;
  // A database rounds a long whole number before it compares it with a double.
  if (typeof operand === 'bigint')
    return column.kind === 'number' && roundingDirection(column, operand, value) !== 0;
  return typeof operand === 'string' && isTooFine(operand, value);
}

/** What a database may make of a value that is finer than the column, as it casts it to that type. */
function asCells({ kind, isFloat32 }: Column, operand: unknown, value: number): readonly number[] {
  if (isFloat32) return spellingsOfFloat32(value);
  if (!(operand instanceof RoundedNumber)) return NO_TIES;
  if (kind === 'date') return [Math.floor(value / DAY) * DAY];
  if (kind !== 'timestamp') return NO_TIES;
  if (Math.abs(value) >= MAX_MICROSECOND_TIME) return [nextDown(value), nextUp(value)];
  // `value` may be on either side of the nearest microsecond.
  return [-1, 0, 1].map((step) => (Math.round(value * 1000) + step) / 1000 + 0);
}

/** The cells that may pass or fail a comparison with the operand, whatever `value` says. */
function tiesOf(column: Column, operand: unknown, value: number): readonly number[] {
  const ties = isTie(column, operand, value) ? [value] : NO_TIES;
  const others = asCells(column, operand, value).filter((cell) => cell !== value);
  return others.length === 0 ? ties : distinct([...ties, ...others]);
}

/**
 * 1 if a bigint was rounded up to `value`, -1 if down, and otherwise 0. A rounded column's cells
 * were rounded in the same way, so there the two count as equal.
 */
function roundingDirection(column: Column, operand: unknown, value: number): number {
  if (typeof operand !== 'bigint' || mayBeRounded(column, value)) return 0;
  return Number(value > operand) - Number(value < operand);
}

function rangesOf(operator: string, value: number, rounding: number): Ranges {
  switch (operator) {
    case 'gte':
      return [rounding < 0 ? nextUp(value) : value, Infinity];
    case 'lte':
      return [-Infinity, rounding > 0 ? nextDown(value) : value];
    case 'gt':
      if (rounding > 0) return [value, Infinity];
      return value === Infinity ? NO_RANGES : [nextUp(value), Infinity];
    case 'lt':
      if (rounding < 0) return [-Infinity, value];
      return value === -Infinity ? NO_RANGES : [-Infinity, nextDown(value)];
    default:
      return rounding === 0 ? [value, value] : NO_RANGES;
  }
}

export function compareNumber(column: Column, operator: string, operand: unknown): RangeTest {
  const isOrder =
    operator === 'gte' || operator === 'lte' || operator === 'gt' || operator === 'lt';
  if (isOrder ? column.kind === 'boolean' : operator !== 'equals' && operator !== 'not') {
    throw unknownOperator(column, operator);
  }
  const value = toDouble(column, operand);
  if (Number.isNaN(value)) throw invalidOperand(column, operator, operand);
  const ranges = rangesOf(operator, value, roundingDirection(column, operand, value));
  return rangeTest(column.index, false, ranges, tiesOf(column, operand, value));
}

/** Tests for any of a list's values, leaving out its nulls. */
export function listNumbers(column: Column, operator: string, list: readonly unknown[]): RangeTest {
  const values: number[] = [];
  const ties: number[] = [];
  for (let i = 0; i < list.length; i++) {
    if (list[i] === null) continue;
    const value = toDouble(column, list[i]);
    if (Number.isNaN(value)) throw invalidOperand(column, `${operator}[${i}]`, list[i]);
    if (roundingDirection(column, list[i], value) === 0) values.push(value);
    ties.push(...tiesOf(column, list[i], value));
  }
  return rangeTest(column.index, false, fromValues(distinct(values)), distinct(ties));
}
