import type { Estimator } from '@rangecast/core';
import { accuracyOf, focusedWorkload, groundTruth } from '@rangecast/evaluation';
import type { Box, Columns } from '@rangecast/geometry';

/** Scores estimators of COUNT by their mean relative error, by default on focused queries. */
export function countScorer(
  columns: Columns,
  boxes: readonly Box[] = focusedWorkload(columns),
): (estimator: Pick<Estimator, 'count'>) => number {
  const { queries, truths } = groundTruth(columns, boxes);
  return (estimator) =>
    accuracyOf(
      queries.map((box) => estimator.count(box)),
      truths,
    ).relativeError;
}
