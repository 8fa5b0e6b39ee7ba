// The contract sets no accuracy target. The allowances here are arbitrary and wide: they tell an
// estimator that has lost the data from one that has merely broken a tie another way.
import assert from 'node:assert/strict';
import { ROUNDING } from './rules.js';
import { show, wholeSpace } from './queries.js';
import type { Box, Options, Subject } from './subject.js';
import { scan, type Table } from './tables.js';
import type { Trial } from './trials.js';

const ERROR_GROWTH = 1.5;
const ERROR_FLOOR = 0.005;
const FEEDBACK_TOLERANCE = 0.1;

/** The mean absolute error of a new estimator on `queries`, as a share of the rows. */
export function meanError(
  subject: Subject,
  table: Table,
  options: Options,
  queries: readonly Box[],
): number {
  const estimator = subject.build(table.columns, options);
  const errors = queries.map((box) => Math.abs(estimator.count(box) - scan(table, box)));
  return errors.reduce((a, b) => a + b) / queries.length / table.columns[0].length;
}

export function assertNoWorse(error: number, baseline: number, cause: string): void {
  assert(
    error <= ERROR_GROWTH * baseline + ERROR_FLOOR,
    `${cause} takes the mean error from ${baseline} to ${error} of the rows`,
  );
}

/**
 * The estimate for `box` is the true count, within `tolerance` of that count. A feedback estimator
 * knows only what it has been told, so it first learns from that very box.
 */
export function assertFinds(trial: Trial, box: Box, tolerance = ROUNDING): void {
  const { subject, table, estimator } = trial;
  const truth = scan(table, box);
  let allowed = tolerance * truth;
  let informed = estimator;
  if (subject.learning !== 'static') {
    informed = subject.learning.learn(estimator, box, table.columns);
    const scale = truth || scan(table, wholeSpace(estimator.dimensions));
    allowed = Math.max(tolerance, FEEDBACK_TOLERANCE) * scale;
  }
  const count = informed.count(box);
  assert(Math.abs(count - truth) <= allowed, `${show(box)} holds ${truth} but counts ${count}`);
}
