/** The items in [from, to). */
export interface Run {
  readonly from: number;
  readonly to: number;
}

export function extremesOf(values: Float64Array, { from, to }: Run): { min: number; max: number } {
  let min = Infinity;
  let max = -Infinity;
  for (let i = from; i < to; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return { min, max };
}

/** The first index in [from, to) whose entry is above `limit`, or `to`. */
export function firstAbove(
  sorted: ArrayLike<number>,
  limit: number,
  from = 0,
  to = sorted.length,
): number {
  while (from < to) {
    const middle = (from + to) >> 1;
    if (sorted[middle] > limit) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** How many of the sorted items are less than `item`. */
export function lowerBound(sorted: ArrayLike<number>, item: number): number {
  let low = 0;
  // Arithmetic in place of `if`, which the processor would guess wrong half the time.
  for (let size = sorted.length; size > 0; size >>= 1) {
    low += ((size + 1) >> 1) & -Number(sorted[low + (size >> 1)] < item);
  }
  return low;
}
