// Checks the counts that a caller gives, and turns their boxes to positions.
import { RangecastError, type Box } from '@rangecast/core';
import { describe, MAX_ROWS, type Axis } from '@rangecast/core/internal';
import { regionOf } from '../boxes.js';
import type { CountedBox } from './maxent.js';
import type { Observation } from './model.js';

/** A count, or none if it teaches nothing. */
export function readCount(box: Box, count: number, axes: readonly Axis[]): Observation[] {
  const region = regionOf(box, axes);
  if (!(Number.isFinite(count) && count >= 0 && count <= MAX_ROWS)) {
    throw new RangecastError(
      'INVALID_FEEDBACK',
      `The count is ${describe(count)}; pass a number of rows from 0 to 2^53.`,
    );
  }
  if (region) return [{ box: region, rows: Math.round(count) }];
  if (count === 0) return [];
  throw new RangecastError(
    'INVALID_FEEDBACK',
    `The count is ${count}, but its box can hold no row; check that min is no more than max, and the columns' kinds.`,
  );
}

export function readCounts(counts: Iterable<CountedBox>, axes: readonly Axis[]): Observation[] {
  if (typeof (counts as Partial<typeof counts> | undefined)?.[Symbol.iterator] !== 'function') {
    throw new RangecastError(
      'INVALID_FEEDBACK',
      `The counts are ${describe(counts)}; pass an array of { min, max, count }.`,
    );
  }
  return Array.from(counts).flatMap((counted: CountedBox | undefined, index) => {
    try {
      return readCount(counted as Box, counted?.count as number, axes);
    } catch (cause) {
      if (!(cause instanceof RangecastError)) throw cause;
      throw new RangecastError(cause.code, `counts[${index}]: ${cause.message}`, { cause });
    }
  });
}
