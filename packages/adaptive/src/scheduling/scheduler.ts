import type { Box } from '@rangecast/core';

/** The options of {@link createScheduler}. */
export interface SchedulerOptions {
  /**
   * A finite box around the table. The part of a query that lies outside it adds no hotness.
   * Without it, a box that grows around the queries' finite limits is used.
   */
  readonly domain?: Box;
  /** The most queries that wait at once, up to 10,000; 200 by default. */
  readonly capacity?: number;
  /** The number of completed queries that still add to hotness, up to 10,000; 200 by default. */
  readonly history?: number;
  /** The number of hottest queries among which the gap decides (the paper's k); 5 by default. */
  readonly shortlist?: number;
  /**
   * How far a query falls behind for repeating others: its hotness is divided by 1 plus this for
   * each time that the same box has run lately. It is 4 by default, and 0 gives the paper's order.
   */
  readonly discount?: number;
  /** The milliseconds after which a query jumps the queue, or `Infinity`; 3 minutes by default. */
  readonly maxWait?: number;
  /** The time in milliseconds; `Date.now` by default. */
  readonly clock?: () => number;
}

/** The options of {@link Scheduler.submit}. */
export interface WaitOptions {
  /** The milliseconds after which this query jumps the queue, in place of the general `maxWait`. */
  readonly maxWait?: number;
}

/** A query that a {@link Scheduler} has taken. */
export interface ScheduledQuery<Item> {
  /** A copy of the box that was submitted. */
  readonly box: Box;
  /** What was submitted with it. */
  readonly item: Item;
  /** The time from which it jumps the queue. */
  readonly deadline: number;
  /** The sum of its overlaps with the queries in the tree, itself included, in shares of the domain. */
  readonly hotness: number;
}

/** A buffer that gives out first the queries whose results will teach a histogram most. */
export interface Scheduler<Item> {
  /** The number of queries that wait. */
  readonly size: number;
  /** Whether `capacity` queries wait. */
  readonly isFull: boolean;
  /**
   * Adds a query to those that wait.
   *
   * @throws `RangecastError` with the code `BUFFER_FULL` if there is no room.
   */
  submit(box: Box, item: Item, options?: WaitOptions): ScheduledQuery<Item>;
  /** Takes the query to run next, if any waits. Follow it with `complete` or `cancel`. */
  next(): ScheduledQuery<Item> | undefined;
  /**
   * Says that a query from `next` returned `count` rows.
   *
   * @throws `RangecastError` with the code `STALE_FEEDBACK` if the query is not running.
   */
  complete(query: ScheduledQuery<Item>, count: number): void;
  /** Forgets a query that waits or runs. Returns false if it did neither. */
  cancel(query: ScheduledQuery<Item>): boolean;
}
