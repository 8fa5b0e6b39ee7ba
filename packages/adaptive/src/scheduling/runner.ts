import { RangecastError, type Box } from '@rangecast/core';
import type { ResultRows } from '../stholes.js';
import type { SchedulerOptions, WaitOptions } from './scheduler.js';
import type { Signal } from './signals.js';

/** What {@link RunnerOptions.execute} is told besides the box. */
export interface QueryContext {
  /** The histogram's count for the box, just before it runs. */
  readonly estimate: number;
  /** The signal that the query was submitted with, if any. */
  readonly signal: Signal | undefined;
}

/** The options of {@link createRunner}. `domain` is by default the histogram's outermost bucket. */
export interface RunnerOptions<Result> extends SchedulerOptions {
  /** Runs a query. */
  readonly execute: (box: Box, context: QueryContext) => Result | PromiseLike<Result>;
  /** The rows in a result, one array for each column. By default, the result is those arrays. */
  readonly rowsOf?: (result: Result) => ResultRows;
  /** The most calls of `execute` under way at once; 1 by default. */
  readonly concurrency?: number;
  /** `hottest`, the default, schedules the queries; `arrival` starts them as they were submitted. */
  readonly order?: 'hottest' | 'arrival';
}

/** The options of {@link Runner.submit}. */
export interface SubmitOptions extends WaitOptions {
  /** Gives the query up, whether it waits or runs. Its promise rejects with the signal's reason. */
  readonly signal?: Signal;
}

/** What came of a query. */
export interface Outcome<Result> {
  /** What `execute` returned. */
  readonly result: Result;
  /** The histogram's count for the box, just before it ran. */
  readonly estimate: number;
  /** The number of rows in the result. */
  readonly count: number;
}

/** Schedules queries, runs them, and has a histogram learn from each. */
export interface Runner<Result> {
  /**
   * Runs a query once, and resolves when the histogram has learnt from it. If the buffer is full,
   * the query waits its turn to enter. A failure rejects this promise alone, and teaches nothing.
   */
  submit(box: Box, options?: SubmitOptions): Promise<Outcome<Result>>;
  /** Resolves when the buffer has room. */
  ready(): Promise<void>;
  /** Resolves when no query waits or runs. */
  idle(): Promise<void>;
}

/** A query ran, but the histogram could not learn from its result, which is kept here. */
export class RefusedResultError<Result = unknown> extends RangecastError {
  /** What `execute` returned. */
  readonly result: Result;

  constructor(result: Result, cause: unknown) {
    const isRefusal = cause instanceof RangecastError;
    super(
      isRefusal ? cause.code : 'INVALID_FEEDBACK',
      isRefusal
        ? cause.message
        : "The result's rows could not be read, for the reason in this error's cause; have rowsOf return one array for each column.",
      { cause },
    );
    this.result = result;
  }
}
