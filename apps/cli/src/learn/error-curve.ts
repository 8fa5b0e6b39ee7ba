import { grouped, percent } from '../wording.js';

const BATCHES = 10;

/** What one query showed. */
interface Outcome {
  /** The estimate that was made just before it ran. */
  readonly estimate: number;
  /** The estimate of the histogram as it was at the start of the run. */
  readonly estimateAtStart: number;
  readonly count: number;
}

/** The mean errors over some queries that ran one after another. */
export interface Batch {
  /** The places of its first and last queries in the order of execution, from 1. */
  readonly first: number;
  readonly last: number;
  /** As a share of the true count, or of 1 for an empty box. */
  readonly relativeError: number;
  /** In rows. */
  readonly absoluteError: number;
  /**
   * The absolute error with no learning. A scheduler puts large queries first, so their error
   * would fall without any; against this one, it falls only by learning.
   */
  readonly absoluteErrorAtStart: number;
}

/** Gathers the outcomes of a known number of queries into batches of about equal length. */
export class ErrorCurve {
  readonly batches: Batch[] = [];
  #pending: Outcome[] = [];
  #seen = 0;

  constructor(readonly queries: number) {}

  get progress(): number {
    return this.#seen / this.queries;
  }

  /** Returns the batch that this outcome ends, if it ends one. */
  add(outcome: Outcome): Batch | undefined {
    const outcomes = this.#pending;
    outcomes.push(outcome);
    const last = ++this.#seen;
    const parts = Math.min(BATCHES, this.queries);
    if (last * parts < (this.batches.length + 1) * this.queries) return undefined;

    const mean = (error: (each: Outcome) => number): number =>
      outcomes.reduce((sum, each) => sum + Math.abs(error(each)), 0) / outcomes.length;
    const batch = {
      first: last - outcomes.length + 1,
      last,
      relativeError: mean(({ estimate, count }) => (estimate - count) / Math.max(count, 1)),
      absoluteError: mean(({ estimate, count }) => estimate - count),
      absoluteErrorAtStart: mean(({ estimateAtStart, count }) => estimateAtStart - count),
    };
    this.batches.push(batch);
    this.#pending = [];
    return batch;
  }
}

const HEADINGS = ['Queries', 'Relative error', 'Absolute error', 'Without learning'];

/** A batch as a row of a table, with the headings above the first. */
export function tabulate(batch: Batch, queries: number): string[] {
  const { first, last, relativeError, absoluteError, absoluteErrorAtStart } = batch;
  const figures = [
    first === last ? grouped(last) : `${grouped(first)}-${grouped(last)}`,
    percent(relativeError),
    grouped(absoluteError),
    grouped(absoluteErrorAtStart),
  ];
  const widths = HEADINGS.map(({ length }) => length);
  widths[0] = Math.max(widths[0], 2 * grouped(queries).length + 1);
  const rows = first === 1 ? [HEADINGS, figures] : [figures];
  return rows.map((cells) => cells.map((cell, at) => cell.padStart(widths[at])).join('  '));
}
