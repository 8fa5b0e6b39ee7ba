import type { Box, Bucket, Histogram } from '@rangecast/core';

/** A compact histogram as `@rangecast/compact/load` gives it: all but `buckets` and `grid`. */
export interface CompactEstimator extends Omit<Histogram, 'buckets'> {
  /**
   * Counts many boxes, each given as its `min` and then its `max`. So with two columns, `boxes` is
   * west, south, east, north, and so on. The counts go to `into`, which has one place for each.
   */
  countAll(boxes: ArrayLike<number>, into?: Float64Array): Float64Array;
}

/** The options of {@link Compact.grid}. */
export interface GridOptions {
  /** The number of cells along the histogram's first column. */
  readonly columns: number;
  /** The number of cells along its second column. */
  readonly rows: number;
  /** Takes the second column as latitude, and makes the rows equally tall on a web map. */
  readonly projection?: 'mercator';
}

/** A bit-packed split tree over 2 to 16 columns. */
export interface Compact extends CompactEstimator {
  /** The leaves, which share no value. Each holds exactly its `count` of rows. */
  buckets(): Bucket[];
  /**
   * Divides a box into equal cells along the first two columns, and counts them all at once. Its
   * sides on any other columns only filter.
   *
   * @returns The count of each cell, at `row * columns + column`. Row 0 and column 0 are at the
   * box's `min`, so on a map the south comes first. A value on the edge between two cells is in the
   * later one, so the cells add up to `count(box)`.
   */
  grid(box: Box, options: GridOptions): Float64Array;
}
