import type { Box } from '@rangecast/geometry';
import { snap, type Axis } from './axis.js';
import { describe, RangecastError } from './errors.js';

/**
 * Checks a query, and writes its positions to `range` as a start and an end for each column.
 * Returns false if the query holds no position. Allocates nothing.
 */
export function locate(box: Box, axes: readonly Axis[], range: Float64Array): boolean {
  const lows = (box as Partial<Box> | undefined)?.min?.length;
  const highs = (box as Partial<Box> | undefined)?.max?.length;
  if (lows !== axes.length || highs !== axes.length) throw invalidSides(lows, highs, axes.length);
  let isOccupied = true;
  for (let d = 0; d < axes.length; d++) {
    const min: unknown = box.min[d];
    const max: unknown = box.max[d];
    range[2 * d] = Number(min);
    range[2 * d + 1] = Number(max);
    // This refuses NaN and all that is not a number. `typeof` would make V8 box the double.
    if (range[2 * d] !== min) throw invalidLimit(box, 'min', d);
    if (range[2 * d + 1] !== max) throw invalidLimit(box, 'max', d);
    snap(axes[d], range, 2 * d);
    if (range[2 * d] >= range[2 * d + 1]) isOccupied = false;
  }
  return isOccupied;
}

function invalidSides(
  lows: number | undefined,
  highs: number | undefined,
  dimensions: number,
): RangecastError {
  return lows === undefined || highs === undefined
    ? new RangecastError(
        'INVALID_QUERY',
        'The query is not a box; pass { min: [...], max: [...] }.',
      )
    : new RangecastError(
        'DIMENSION_MISMATCH',
        `The query has ${lows} in min and ${highs} in max; give each ${dimensions}, one for each column.`,
      );
}

function invalidLimit(box: Box, side: keyof Box, column: number): RangecastError {
  return new RangecastError(
    'INVALID_QUERY',
    `The query's ${side}[${column}] is ${describe(box[side][column])}; pass a number, or ±Infinity for an open side.`,
  );
}
