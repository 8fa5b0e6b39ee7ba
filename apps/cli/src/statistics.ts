// What some estimators answer beyond a count.
import type { Box, Histogram } from '@rangecast/core';
import type { Spline } from '@rangecast/spline';

function isSpline(histogram: Histogram): histogram is Spline {
  return histogram.kind === 'spline';
}

export interface Aggregates {
  readonly sum: number;
  /** Null for an empty range. */
  readonly average: number | null;
}

/** SUM and AVG over a range, if the histogram answers them. */
export function aggregatesOf(histogram: Histogram, box: Box): Aggregates | undefined {
  if (!isSpline(histogram)) return undefined;
  return { sum: histogram.sum(box), average: histogram.average(box) ?? null };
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
