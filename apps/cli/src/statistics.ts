// What some estimators answer beyond a count.
import type { Box, Histogram, Sums } from '@rangecast/core';
import type { Spline } from '@rangecast/spline';

function isSpline(histogram: Histogram): histogram is Spline {
  return histogram.kind === 'spline';
}

/** Whether it is a spline, or splines that were combined. */
export function hasSums(histogram: Histogram & Partial<Sums>): histogram is Histogram & Sums {
  return histogram.sum !== undefined;
}

/** SUM and AVG over some ranges that do not overlap. An empty range's average is null. */
export function sumsOf(
  spline: Histogram & Sums,
  boxes: readonly Box[],
): { sum: number; average: number | null } {
  const count = boxes.reduce((total, box) => total + spline.count(box), 0);
  let sum = 0;
  let average: number | null = null;
  for (const box of boxes) {
    sum += spline.sum(box);
    // Not the sum over the count, as the sum may overflow.
    const mean = spline.average(box);
    if (mean !== undefined) average = (average ?? 0) + mean * (spline.count(box) / count);
  }
  return { sum, average };
}

export interface Distribution {
  /** Null if the model has no such guarantee. */
  readonly meanErrorBound: number | null;
  /** Null if there are no rows. */
  readonly quartiles: readonly number[] | null;
}

/** What a histogram of one column can say of the whole column. */
export function distributionOf(histogram: Histogram): Distribution | undefined {
  if (!isSpline(histogram)) return undefined;
  const quartiles = [0.25, 0.5, 0.75].flatMap((share) => histogram.quantile(share) ?? []);
  return {
    meanErrorBound: histogram.meanErrorBound ?? null,
    quartiles: quartiles.length > 0 ? quartiles : null,
  };
}
