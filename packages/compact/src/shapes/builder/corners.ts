// Turns each shape's corners into its centre and its half-size.
import { RangecastError, type Value } from '@rangecast/core';
import {
  areSidesInvalid,
  checkLabels,
  checkShape,
  CORNERS,
  describe,
  readRows,
  TURN,
} from '@rangecast/core/internal';
import { SLACK } from '../longitudes.js';

export interface CentredShapes {
  /** The centres' x and y, and then the half-widths and half-heights. */
  readonly positions: Float64Array[];
  readonly weights: Float64Array | undefined;
  readonly rows: number;
  readonly skippedRows: number;
}

export function centreShapes(
  input: readonly ArrayLike<Value>[],
  options: { names?: readonly string[]; weights?: unknown; wrap?: boolean },
): CentredShapes {
  checkShape(input, { method: 'shapes', least: CORNERS.length, most: CORNERS.length });
  const names = checkLabels({ names: options.names ?? CORNERS }, CORNERS.length);
  const { values, weights, rows, skippedRows } = readRows(input, options.weights, names);

  for (let d = 0; d < 2; d++) {
    const [mins, maxes] = [values[d], values[d + 2]];
    const isLongitude = d === 0 && options.wrap === true;
    const faulty = centreColumn(mins, maxes, isLongitude);
    if (faulty < 0) continue;
    const [min, max] = [mins[faulty], maxes[faulty]];
    // Skipped rows have moved it from its place in the input.
    const isAt = (column: number, row: number, value: number): boolean =>
      Number(input[column][row] ?? NaN) === value;
    let index = faulty;
    while (!isAt(d, index, min) || !isAt(d + 2, index, max)) index++;
    const corners = `The row at index ${index} has ${describe(names[d])} ${min} and ${describe(names[d + 2])} ${max}`;
    throw new RangecastError(
      'INVALID_VALUE',
      isLongitude
        ? `${corners}, which are not both longitudes; leave out wrap.`
        : `${corners}, so its corners are swapped; give the lesser first${d === 0 ? ', or set wrap if it crosses the antimeridian' : ''}.`,
    );
  }
  return { positions: values, weights, rows, skippedRows };
}

/** Overwrites `mins` with centres and `maxes` with half-sizes. Gives the first row at fault, or -1. */
function centreColumn(mins: Float64Array, maxes: Float64Array, isLongitude: boolean): number {
  for (let i = 0; i < mins.length; i++) {
    const min = mins[i];
    let max = maxes[i];
    if (areSidesInvalid(min, max, isLongitude)) return i;
    const slack = min > max ? SLACK : 0;
    while (max < min) max += TURN;
    // Halving first cannot overflow, and this form keeps a point's centre exact.
    const centre = Math.min(min + (max / 2 - min / 2), max);
    mins[i] = centre;
    maxes[i] = Math.max(centre - min, max - centre) + slack;
  }
  return -1;
}
