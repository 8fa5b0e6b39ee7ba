import { firstAbove, type Table } from '@rangecast/core/internal';

/** A column's distinct values in order, with their frequencies. */
export interface Distribution {
  readonly length: number;
  readonly positions: Float64Array;
  /**
   * The positions times a power of two that takes the greatest to about 2^400. Then the square of a
   * width times a count neither overflows nor underflows, whatever the column's unit.
   */
  readonly places: Float64Array;
  /** The rows before each value, and last of all the total. */
  readonly before: Float64Array;
}

/** Sorts the table's one column in place. */
export function distributionOf({ positions: [column], weights }: Table): Distribution {
  const sorted = (weights ? column.slice() : column).sort();
  const before = new Float64Array(sorted.length + 1);
  let length = 0;
  for (let i = 0; i < sorted.length; i++) {
    if (length === 0 || sorted[i] !== sorted[length - 1]) sorted[length++] = sorted[i];
    if (!weights) before[length]++;
  }
  weights?.forEach((weight, row) => (before[firstAbove(sorted, column[row], 0, length)] += weight));
  for (let i = 0; i < length; i++) before[i + 1] += before[i];

  const positions = sorted.subarray(0, length);
  return { length, positions, places: rescale(positions), before: before.subarray(0, length + 1) };
}

function rescale(positions: Float64Array): Float64Array {
  let magnitude = Math.max(-positions[0], positions[positions.length - 1]) || 1;
  // The factor may be too large for a double, so it is applied as its square root, twice.
  let root = 1;
  for (; magnitude > 2 ** 402; magnitude /= 4) root /= 2;
  for (; magnitude < 2 ** 398; magnitude *= 4) root *= 2;
  const places = new Float64Array(positions.length);
  for (let i = 0; i < places.length; i++) places[i] = positions[i] * root * root;
  return places;
}

export function frequencies({ before }: Distribution): Float64Array {
  return before.subarray(1).map((rows, i) => rows - before[i]);
}

/**
 * Each frequency times the spread to the next value. The paper gives the last value a spread of 1;
 * here it has the least spread, which does not depend on the column's unit.
 */
export function areas(distribution: Distribution): Float64Array {
  const { places } = distribution;
  const spreads = places.subarray(1).map((place, i) => place - places[i]);
  const least = spreads.reduce((a, b) => Math.min(a, b), spreads.at(0) ?? 0);
  return frequencies(distribution).map((frequency, i) => frequency * (spreads.at(i) ?? least));
}
