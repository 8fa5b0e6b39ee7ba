import { Axis, fitAxis } from '@rangecast/core/internal';
import { reservedBinOf } from '../model.js';

/** A numeric column's different values, and how often each occurs. */
export interface Tally {
  /** The rows in each of the bins that hold no buckets. */
  readonly reserved: readonly number[];
  readonly axis: Axis;
  /** The positions of the finite values, in order. */
  readonly positions: Float64Array;
  /** The rows before each of them, and then all the finite rows. */
  readonly ranks: Int32Array;
  /**
   * A pool of summaries knows some rows only by their range, a node of the dyadic tree, which starts
   * at its position and ends here.
   */
  readonly ends?: Float64Array;
  /** For a cut of that tree, the rows that had to be shared between its sides by guess. */
  readonly guessed?: ReadonlyMap<number, number>;
}

/** The axis of a column that has these finite values. */
export function axisOf(values: Float64Array): Axis {
  const fitted = fitAxis(values);
  // Whole numbers too large for a lattice are as good as continuous.
  return fitted.size < Infinity ? fitted : new Axis(0);
}

/** `scratch` is as long as the column. The tally's positions are a part of it. */
export function tally(values: Float64Array, scratch: Float64Array): Tally {
  const reserved = [0, 0, 0];
  let length = 0;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    // Adding 0 turns -0 to 0.
    if (Number.isFinite(value)) scratch[length++] = value + 0;
    else reserved[reservedBinOf(value)]++;
  }
  const finite = scratch.subarray(0, length);
  const axis = axisOf(finite);
  if (axis.scale > 0) for (let i = 0; i < length; i++) finite[i] = axis.position(finite[i]);
  return {
    reserved,
    axis,
    ...(axis.size <= length ? byCounting(finite, axis.size) : bySorting(finite)),
  };
}

function byCounting(positions: Float64Array, size: number): Pick<Tally, 'positions' | 'ranks'> {
  const counts = new Int32Array(size + 1);
  for (let i = 0; i < positions.length; i++) counts[positions[i]]++;
  // The ranks overwrite the counts that have been read.
  let distinct = 0;
  for (let position = 0, rank = 0; position < size; position++) {
    const count = counts[position];
    if (count === 0) continue;
    positions[distinct] = position;
    counts[distinct++] = rank;
    rank += count;
  }
  counts[distinct] = positions.length;
  return { positions: positions.subarray(0, distinct), ranks: counts.subarray(0, distinct + 1) };
}

function bySorting(positions: Float64Array): Pick<Tally, 'positions' | 'ranks'> {
  positions.sort();
  const ranks = new Int32Array(positions.length + 1);
  let distinct = 0;
  for (let i = 0; i < positions.length; i++) {
    if (distinct > 0 && positions[i] === positions[distinct - 1]) continue;
    positions[distinct] = positions[i];
    ranks[distinct++] = i;
  }
  ranks[distinct] = positions.length;
  return { positions: positions.subarray(0, distinct), ranks: ranks.subarray(0, distinct + 1) };
}
