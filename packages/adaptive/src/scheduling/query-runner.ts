import type { Box } from '@rangecast/core';
import { checkOptionNames } from '@rangecast/core/internal';
import { readBox } from '../boxes.js';
import type { ResultRows, STHoles } from '../stholes.js';
import { checkMaxWait, checkSignal } from './checks.js';
import { QueryScheduler } from './query-scheduler.js';
import { readRunnerSettings, type RunnerSettings } from './runner-settings.js';
import {
  RefusedResultError,
  type Outcome,
  type Runner,
  type RunnerOptions,
  type SubmitOptions,
} from './runner.js';
import type { ScheduledQuery } from './scheduler.js';
import { SignalWatcher, type Signal } from './signals.js';

/**
 * Makes a runner, which schedules queries, runs each once through `execute`, has `histogram` learn
 * from its rows, and hands the result back.
 *
 * @example
 * ```js
 * import { createBQHist, createRunner } from '@rangecast/adaptive';
 *
 * const ages = [8, 13, 17, 18, 42];
 * const histogram = createBQHist({ dimensions: 1 });
 * const runner = createRunner(histogram, {
 *   execute: async ({ min, max }) => [ages.filter((age) => min[0] <= age && age <= max[0])],
 * });
 * const { estimate, count } = await runner.submit({ min: [13], max: [19] });
 * console.log(estimate, count, histogram.rows); // 0 3 3
 * ```
 */
export function createRunner<Result = ResultRows>(
  histogram: STHoles,
  options: RunnerOptions<Result>,
): Runner<Result> {
  return new QueryRunner(histogram, readRunnerSettings(histogram, options));
}

/** A loop that awaits `ready()` and an async generator needs about 4 microtasks for each query. */
const QUIET_MICROTASKS = 8;

interface Job<Result> {
  readonly box: Box;
  readonly signal: Signal | undefined;
  readonly deadline: number;
  readonly resolve: (outcome: Outcome<Result>) => void;
  readonly reject: (reason: unknown) => void;
  /** Set when it enters the buffer. */
  query?: ScheduledQuery<Job<Result>>;
  unwatch?: () => void;
}

class QueryRunner<Result> implements Runner<Result> {
  private readonly histogram: STHoles;
  private readonly settings: RunnerSettings<Result>;
  private readonly scheduler: QueryScheduler<Job<Result>>;
  private readonly signals = new SignalWatcher();
  /** The jobs that wait outside the buffer, in order. */
  private readonly backlog = new Set<Job<Result>>();
  /** Kept open, because a fresh iterator would step again over the places of the jobs that left. */
  private readonly oldest = this.backlog.values();
  private readonly whenReady: (() => void)[] = [];
  private readonly whenIdle: (() => void)[] = [];
  private running = 0;
  private arrivals = 0;
  private isGathering = false;

  constructor(histogram: STHoles, settings: RunnerSettings<Result>) {
    this.histogram = histogram;
    this.settings = settings;
    this.scheduler = new QueryScheduler(settings);
  }

  submit(given: Box, options: SubmitOptions = {}): Promise<Outcome<Result>> {
    return new Promise((resolve, reject) => {
      checkOptionNames(options, ['signal', 'maxWait']);
      const { signal, maxWait = this.settings.maxWait } = options;
      checkSignal(signal);
      checkMaxWait(maxWait);
      const box = readBox(given, this.histogram.dimensions);
      if (signal?.aborted) throw signal.reason;

      // Queries that are all equally overdue start in order of arrival.
      const { order, clock } = this.settings;
      const deadline = order === 'arrival' ? -Infinity : clock() + maxWait;
      const job: Job<Result> = { box, signal, deadline, resolve, reject };
      if (signal) job.unwatch = this.signals.watch(signal, () => this.fail(job, signal.reason));
      this.backlog.add(job);
      this.arrivals++;
      this.admit();
      void this.dispatch();
    });
  }

  ready(): Promise<void> {
    if (this.hasRoom) return Promise.resolve();
    return new Promise((resolve) => this.whenReady.push(resolve));
  }

  idle(): Promise<void> {
    if (this.isIdle) return Promise.resolve();
    return new Promise((resolve) => this.whenIdle.push(resolve));
  }

  private get hasRoom(): boolean {
    return this.backlog.size === 0 && !this.scheduler.isFull;
  }

  private get isIdle(): boolean {
    return this.running + this.scheduler.size + this.backlog.size === 0;
  }

  /** Fills the buffer from the backlog. A job's wait counts from its submission. */
  private admit(): void {
    while (this.backlog.size > 0 && !this.scheduler.isFull) {
      const job = this.oldest.next().value as Job<Result>;
      this.backlog.delete(job);
      job.query = this.scheduler.enter(job.box, job, job.deadline);
    }
  }

  /** Starts what it can, once queries have stopped arriving: only a batch can be put in order. */
  private async dispatch(): Promise<void> {
    if (this.isGathering) return;
    this.isGathering = true;
    for (let quiet = 0, seen = this.arrivals; quiet < QUIET_MICROTASKS; seen = this.arrivals) {
      await Promise.resolve();
      quiet = this.arrivals === seen || this.scheduler.isFull ? quiet + 1 : 0;
    }
    this.isGathering = false;

    this.admit();
    while (this.running < this.settings.concurrency) {
      const query = this.scheduler.next();
      if (query === undefined) break;
      this.admit();
      void this.run(query);
    }
    if (this.hasRoom) for (const resolve of this.whenReady.splice(0)) resolve();
    if (this.isIdle) for (const resolve of this.whenIdle.splice(0)) resolve();
  }

  /** An aborted query keeps its place among those that run until `execute` has let go of it. */
  private async run(query: ScheduledQuery<Job<Result>>): Promise<void> {
    const { item: job } = query;
    const { execute } = this.settings;
    this.running++;
    try {
      const estimate = this.histogram.count(job.box);
      const result = await execute(job.box, { estimate, signal: job.signal });
      if (job.signal?.aborted) throw job.signal.reason;
      // Past this point an abort is too late, even one from within `rowsOf`.
      job.unwatch?.();
      const count = this.learn(job.box, result);
      this.scheduler.complete(query, count);
      job.resolve({ result, estimate, count });
    } catch (error) {
      this.fail(job, error);
    }
    this.running--;
    void this.dispatch();
  }

  /** Returns the number of rows. */
  private learn(box: Box, result: Result): number {
    const { rowsOf } = this.settings;
    try {
      const rows = rowsOf(result);
      this.histogram.learn(box, rows);
      return rows[0].length;
    } catch (error) {
      throw new RefusedResultError(result, error);
    }
  }

  private fail(job: Job<Result>, reason: unknown): void {
    job.unwatch?.();
    if (job.query) this.scheduler.cancel(job.query);
    else this.backlog.delete(job);
    job.reject(reason);
    void this.dispatch();
  }
}
