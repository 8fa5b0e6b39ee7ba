import { RangecastError, type Estimator } from '@rangecast/core';
import { accuracyOf, BASELINES, buildBaseline } from '@rangecast/evaluation';
import { focusedWorkload, groundTruth } from '@rangecast/evaluation';
import type { MethodName } from '../methods.js';
import { BUILDERS } from './build.js';
import type { Rows } from './rows.js';

const SCORED_QUERIES = 1000;

/** Ours that read the table, ours that see only queries' results, and other people's. */
export type Family = 'static' | 'feedback' | 'baseline';

interface Entrant {
  readonly method: string;
  readonly family: Family;
}

/** One method at one budget. It has no error if it refused the budget or the data. */
export interface Score extends Entrant {
  readonly budget: number;
  readonly error?: number;
  readonly refusal?: string;
}

interface Contender extends Entrant {
  readonly build: (bytes: number) => Promise<Estimator> | Estimator;
}

function contendersFor(rows: Rows): Contender[] {
  const { length } = rows.columns;
  const ours = (family: Family, methods: MethodName[]): Contender[] =>
    methods.map((method) => ({
      method,
      family,
      build: (bytes) => BUILDERS[method](rows, bytes, () => undefined),
    }));
  const baselines = BASELINES.filter(({ columns }) => columns[0] <= length && length <= columns[1]);
  return [
    ...ours('static', length === 1 ? ['spline'] : ['compact', 'hotspot']),
    ...baselines.map(({ name }): Contender => ({
      method: name,
      family: 'baseline',
      build: (bytes) => buildBaseline(name, rows.columns, { bytes }),
    })),
    ...ours('feedback', ['maxent', 'stholes', 'bqhist']),
  ];
}

/** Scores every method at every budget on the same queries, and reports each score as it comes. */
export async function compare(
  rows: Rows,
  budgets: readonly number[],
  onScore: (score: Score, done: number) => unknown,
): Promise<void> {
  const queries = focusedWorkload(rows.columns, { size: SCORED_QUERIES });
  const { truths } = groundTruth(rows.columns, queries);
  const trials = contendersFor(rows).flatMap((contender) =>
    budgets.map((budget) => ({ ...contender, budget })),
  );
  for (const [at, { build, ...trial }] of trials.entries()) {
    let score: Score;
    try {
      const estimator = await build(trial.budget);
      const estimates = queries.map((box) => estimator.count(box));
      score = { ...trial, error: accuracyOf(estimates, truths).relativeError };
    } catch (error) {
      if (!(error instanceof RangecastError)) throw error;
      score = { ...trial, refusal: error.message };
    }
    await onScore(score, (at + 1) / trials.length);
  }
}
