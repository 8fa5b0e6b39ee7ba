import { RangecastError } from '@rangecast/core';
import { describe, type TextColumn } from '@rangecast/core/internal';
import { sum } from '../arrays.js';
import { sampleIndexes } from './sample.js';

/** As many keys as a `Map` holds in V8. */
const MAX_DISTINCT = 2 ** 24;
/** Samples are picked from this many rows. */
export const SAMPLED_ROWS = 2048;

/** A text column's different values, and how often each occurs. */
export interface TextTally {
  readonly emptyRows: number;
  /** The rows that have a value. */
  readonly rows: number;
  readonly distinct: number;
  /** The values that are known by name. In a pool of summaries, that may not be all of them. */
  readonly counts: ReadonlyMap<string, number>;
  /** The values of some typical rows, in order. */
  readonly sampled: readonly string[];
  /** The values that deserve listing as if they had another count. */
  readonly weights?: ReadonlyMap<string, number>;
}

export function tallyText(column: TextColumn): TextTally {
  const { values } = column;
  const counts = countValues(column);
  const rows = sum([...counts.values()]);
  const sampled = Array.from(sampleIndexes(values.length, SAMPLED_ROWS), (row) => values[row])
    .filter((value) => value !== null)
    .sort();
  return { emptyRows: values.length - rows, rows, distinct: counts.size, counts, sampled };
}

function countValues({ name, values }: TextColumn): Map<string, number> {
  const places = new Map<string, number>();
  const counts: number[] = [];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value === null) continue;
    const place = places.get(value);
    if (place !== undefined) {
      counts[place]++;
    } else if (counts.length < MAX_DISTINCT) {
      places.set(value, counts.push(1) - 1);
    } else {
      throw new RangecastError(
        'LIMIT_EXCEEDED',
        `Column ${describe(name)} has over ${MAX_DISTINCT} different values; leave it out.`,
      );
    }
  }
  for (const [value, place] of places) places.set(value, counts[place]);
  return places;
}
