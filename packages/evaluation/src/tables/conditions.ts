// What the workloads make their where objects from.
import type { Where } from '@rangecast/filter';
import type { Random } from '../papers/draws.js';
import type { EncodedColumn, Entry } from './dictionary.js';

/** What a where object has under a column's name. */
export type Condition = Where[string];

/** A whole number from 0 up to, but not including, `end`. */
export function drawIndex(end: number, random: Random): number {
  return Math.floor(random() * end);
}

/** Whether the column's values are asked for by name, and not by range. */
export function isCategorical({ kind }: EncodedColumn): boolean {
  return kind === 'text' || kind === 'boolean';
}

/** A value as a person would write it in a filter. */
export function operandOf({ kind }: EncodedColumn, value: Entry): Entry | boolean | Date {
  if (kind === 'boolean') return value === 1;
  if (kind !== 'date' && kind !== 'timestamp') return value;
  // A `Date` cannot hold a fraction of a millisecond.
  const date = new Date(value);
  return date.getTime() === value ? date : value;
}
