import { RangecastError } from '@rangecast/core';
import { accuracyOf, BASELINES, buildBaseline } from '@rangecast/evaluation';
import { focusedWorkload, groundTruth } from '@rangecast/evaluation';
import { familyOf, fit, METHODS, suits, type Family } from '@rangecast/methods/internal';
import { SCORED_QUERIES } from '../methods.js';
import { trainingSetOf } from './build.js';
import type { Rows } from './rows.js';

/** Training is slow, so it comes last. */
const ORDER: readonly Family[] = ['static', 'baseline', 'feedback'];

/** One method at one budget. It has no error if it refused the budget or the data. */
export interface Score {
  readonly method: string;
  readonly family: Family;
  readonly budget: number;
  readonly error?: number;
  readonly refusal?: string;
}

/** Scores every method at every budget on the same queries, and reports each score as it comes. */
export async function compare(
  rows: Rows,
  budgets: readonly number[],
  onScore: (score: Score, done: number) => unknown,
): Promise<void> {
  const queries = focusedWorkload(rows.columns, { size: SCORED_QUERIES });
  const { truths } = groundTruth(rows.columns, queries);
  const data = trainingSetOf(rows);
  const trials = [...METHODS, ...BASELINES]
    .filter((method) => suits(method, rows.columns.length))
    .sort((a, b) => ORDER.indexOf(familyOf(a)) - ORDER.indexOf(familyOf(b)))
    .flatMap((method) => budgets.map((bytes) => ({ method, bytes })));
  for (const [at, { method, bytes }] of trials.entries()) {
    const trial = { method: method.name, family: familyOf(method), budget: bytes };
    let score: Score;
    try {
      const estimator =
        'input' in method
          ? await fit(method, data, { bytes })
          : buildBaseline(method.name, rows.columns, { bytes });
      const estimates = queries.map((box) => estimator.count(box));
      score = { ...trial, error: accuracyOf(estimates, truths).relativeError };
    } catch (error) {
      if (!(error instanceof RangecastError)) throw error;
      score = { ...trial, refusal: error.message };
    }
    await onScore(score, (at + 1) / trials.length);
  }
}
