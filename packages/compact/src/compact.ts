import type { Bucket, Histogram } from '@rangecast/core';

/** A compact histogram as `@rangecast/compact/load` gives it: all but its buckets. */
export interface CompactEstimator extends Omit<Histogram, 'buckets'> {
  /**
   * Counts many boxes, each given as its `min` and then its `max`. So with two columns, `boxes` is
   * west, south, east, north, and so on. The counts go to `into`, which has one place for each.
   */
  countAll(boxes: ArrayLike<number>, into?: Float64Array): Float64Array;
}

/** A bit-packed split tree over 2 to 16 columns. */
export interface Compact extends CompactEstimator {
  /** The leaves, which share no value. Each holds exactly its `count` of rows. */
  buckets(): Bucket[];
}
