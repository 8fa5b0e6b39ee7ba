// Fits each model to a bucket. The sums are taken from the bucket's ends, so nothing cancels.
import { share } from '@rangecast/core/internal';
import type { Distribution } from './distribution.js';
import {
  centreDenominator,
  constantFit,
  type Fit,
  type FittedBucket,
  type SplineModel,
} from './bucket.js';

export interface Fitting {
  readonly model: SplineModel;
  readonly isClamped: boolean;
  readonly isDiscrete: boolean;
}

/** The bucket of the values in [from, to). */
export function fitBucket(
  data: Distribution,
  from: number,
  to: number,
  fitting: Fitting,
): FittedBucket {
  const { positions, before } = data;
  const { model, isClamped, isDiscrete } = fitting;
  const count = before[to] - before[from];
  const stats = { first: positions[from], last: positions[to - 1], values: to - from, count };
  if (model === 'constant' || to - from === 1) return { ...stats, ...constantFit(stats) };
  if (model === 'lsls') return { ...stats, ...leastSquares(data, from, to, isClamped) };

  // LSCG's slope (5) is the one that keeps the rows' mean rank; LSCSG's (6) keeps their mean value.
  const unit = count * (stats.last - stats.first) < Infinity ? 1 : 2 ** 60;
  const byValue = model === 'lscsg';
  const [first, last] = byValue ? [stats.first / unit, stats.last / unit] : [from, to - 1];
  let aboveFirst = 0;
  let belowLast = 0;
  for (let i = from; i < to; i++) {
    const place = byValue ? positions[i] / unit : i;
    aboveFirst += (before[i + 1] - before[i]) * (place - first);
    belowLast += (before[i + 1] - before[i]) * (last - place);
  }
  const moment = Math.min(aboveFirst, belowLast);
  const centre = Math.min(moment / (count * (last - first)), 0.5);
  const denominator = centreDenominator(stats, model, isDiscrete);
  return {
    ...stats,
    mass: count,
    isRising: belowLast < aboveFirst,
    centre: denominator > 0 ? Math.round(centre * denominator) / denominator : centre,
  };
}

/** The paper's (8): the line is fitted to the true values, but read at the evenly spread ones. */
function leastSquares(
  { positions, before }: Distribution,
  from: number,
  to: number,
  isClamped: boolean,
): Fit {
  const points = to - from;
  const [first, last] = [positions[from], positions[to - 1]];
  const offset = (i: number): number => share(first, positions[i], first, last);
  const meanFrequency = (before[to] - before[from]) / points;
  let meanOffset = 0;
  for (let i = from; i < to; i++) meanOffset += offset(i) / points;
  let covariance = 0;
  let variance = 0;
  for (let i = from; i < to; i++) {
    covariance += (offset(i) - meanOffset) * (before[i + 1] - before[i] - meanFrequency);
    variance += (offset(i) - meanOffset) ** 2;
  }
  const slope = covariance / variance;
  const middleFrequency = meanFrequency + slope * (0.5 - meanOffset);
  const evenVariance = (points + 1) / (12 * (points - 1));
  const mass = points * middleFrequency;
  const lean = mass === 0 ? 0 : (slope * evenVariance) / middleFrequency;
  const floor = isClamped ? 0 : -Infinity;
  return {
    mass: Math.max(mass, floor),
    isRising: lean > 0,
    centre: Math.max(0.5 - Math.abs(lean), floor),
  };
}
