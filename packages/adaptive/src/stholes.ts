import type { Box, Histogram, Value } from '@rangecast/core';

/** Rows that a query returned: one array for each of the histogram's columns. */
export type ResultRows = readonly ArrayLike<Value>[];

/** The options of `learn` and of {@link Feedback.add}. */
export interface ResultOptions {
  /** The number of rows that each point stands for, as from a GROUP BY; 1 by default. */
  readonly weights?: ArrayLike<number | bigint>;
}

/** A query's result, given in chunks. Only a few counts are kept, however many rows there are. */
export interface Feedback {
  /** Takes some of the rows. A chunk that is refused leaves no trace. */
  add(rows: ResultRows, options?: ResultOptions): void;
  /**
   * Says that every row has been added, and has the histogram learn. Until then it is unchanged,
   * so feedback on a query that failed can simply be dropped.
   *
   * @throws `RangecastError` with the code `STALE_FEEDBACK` if the histogram has learnt something
   * else since this feedback began.
   */
  commit(): void;
}

/**
 * A histogram that learns from the rows that queries return, and never reads the table. A BQHist
 * histogram is one too.
 */
export interface STHoles extends Histogram {
  /**
   * Learns from a query and every row that it returned.
   *
   * @throws `RangecastError`, with nothing changed, if a row lies outside the box.
   */
  learn(box: Box, rows: ResultRows, options?: ResultOptions): void;
  /** Starts to learn from a query whose rows come in chunks. */
  beginFeedback(box: Box): Feedback;
  /**
   * Says that rows were loaded, so that `rows` follows at once. They are taken to lie evenly
   * `within` a finite box, or else to lie as the table does, in which case a negative number says
   * that rows were deleted.
   */
  addRows(count: number, within?: Box): void;
}
