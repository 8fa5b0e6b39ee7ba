import { buildExactIndex } from '@rangecast/evaluation';
import type { Box } from '@rangecast/geometry';
import { mean } from 'simple-statistics';

/**
 * Scores estimates of SUM by their mean error, as a share of the sum of the magnitudes in the range
 * or of 1 if that is more. The true sum would not do: values of both signs can cancel in it.
 */
export function sumScorer(
  values: Float64Array,
  queries: readonly Box[],
): (estimates: readonly number[]) => number {
  const exact = buildExactIndex([values]);
  const truths = queries.map((box) => exact.sum(box));
  const scales = queries.map(({ max, min }, i) => {
    const negative = exact.sum({ min, max: [Math.min(max[0], 0)] });
    return Math.max(truths[i] - 2 * negative, 1);
  });
  return (estimates) => mean(truths.map((truth, i) => Math.abs(estimates[i] - truth) / scales[i]));
}
