import type { Box, ColumnKind, Estimator, Histogram } from '@rangecast/core';

/** A query, and the number of rows that it returned. */
export interface CountedBox extends Box {
  /** The rows in the box: 0 or more. A fraction is rounded. */
  readonly count: number;
}

/** The options of {@link createMaxEnt}. It needs a `domain` or a `prior`. */
export interface MaxEntOptions {
  /** A finite box around the table, of 1 to 8 columns. It grows to rows that are found outside. */
  readonly domain?: Box;
  /** The rows in the table. By default, the prior's; with no prior, the counts decide. */
  readonly rows?: number;
  /** An estimator to start from, in place of an even spread. It is copied, and not kept. */
  readonly prior?: Estimator;
  /** The most bytes in the whole stored form, up to 1,048,576; 32,768 by default. */
  readonly bytes?: number;
  /** A name for each column; by default, the prior's. */
  readonly names?: readonly string[];
  /** What each column holds; by default the prior's, or `number`. Whole numbers and dates are discrete. */
  readonly kinds?: readonly (ColumnKind | undefined)[];
  /** The table's rows that have a missing value; by default the prior's, or 0. */
  readonly skippedRows?: number;
}

/** A histogram that learns from how many rows queries returned, and never sees a row. */
export interface MaxEnt extends Histogram {
  /**
   * The table's size as it was last stated, by `rows` or by a count of the whole table. It is
   * `undefined` if none was, or if later counts contradict it; the counts then decide `rows`.
   */
  readonly statedRows: number | undefined;
  /**
   * Learns that a box holds so many rows. Where counts cannot all be true, the newer win. A box
   * with every side open gives the table's new size.
   *
   * @throws `RangecastError`, with nothing changed, if the count is negative or not finite, or if
   * rows are said to be in a box that can hold none.
   */
  learn(box: Box, count: number): void;
  /**
   * Learns from many counts, oldest first. It is a few times as fast as one at a time.
   *
   * @throws `RangecastError`, with nothing changed, if `learn` would refuse any of them.
   */
  learnAll(counts: Iterable<CountedBox>): void;
}
