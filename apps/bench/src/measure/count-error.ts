import type { Estimator } from '@rangecast/core';
import { accuracyOf, focusedWorkload, groundTruth, type Accuracy } from '@rangecast/evaluation';
import type { Box, Columns } from '@rangecast/geometry';

type Scorer<Score> = (estimator: Pick<Estimator, 'count'>) => Score;

/** Scores estimators of COUNT against exact counts, by default on focused queries. */
export function accuracyScorer(columns: Columns, boxes?: readonly Box[]): Scorer<Accuracy> {
  const { queries, truths } = groundTruth(columns, boxes ?? focusedWorkload(columns));
  return (estimator) => {
    const estimates = queries.map((box) => estimator.count(box));
    return accuracyOf(estimates, truths);
  };
}

/** The same, for the mean relative error alone. */
export function countScorer(columns: Columns, boxes?: readonly Box[]): Scorer<number> {
  const score = accuracyScorer(columns, boxes);
  return (estimator) => score(estimator).relativeError;
}
