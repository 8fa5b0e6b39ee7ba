import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { mean, quantileSorted } from 'simple-statistics';

/** Quantiles of the q-error, which is the larger of estimate / truth and truth / estimate. */
export interface QErrors {
  /** The median. */
  readonly p50: number;
  /** The 90th percentile. */
  readonly p90: number;
  /** The 95th percentile. */
  readonly p95: number;
  /** The 99th percentile. */
  readonly p99: number;
  /** The worst. */
  readonly max: number;
}

/** How near some estimates are to the truth. */
export interface Accuracy {
  /** The mean of |estimate - truth|, in rows. */
  readonly absoluteError: number;
  /**
   * `absoluteError` over that of assuming uniform data, as in Bruno, Chaudhuri and Gravano,
   * "STHoles: A Multidimensional Workload-Aware Histogram", 2001. It is `undefined` if the uniform
   * estimates are not given, or have no error.
   */
  readonly normalisedError: number | undefined;
  /** The mean of |estimate - truth| / truth. */
  readonly relativeError: number;
  /** By what factor the estimates are off: 1 is exact. */
  readonly qError: QErrors;
}

/**
 * Scores estimates against the true counts of the same queries. In a ratio, a count under 1 is
 * taken as 1, so that an empty box has a finite error.
 *
 * @param uniformEstimates - What assuming uniform data gives, for the normalised error.
 */
export function accuracyOf(
  estimates: ArrayLike<number>,
  truths: ArrayLike<number>,
  uniformEstimates?: ArrayLike<number>,
): Accuracy {
  const length = lengthOf(truths);
  if (!length) {
    throw new RangecastError('INVALID_QUERY', 'There are no queries to score; pass at least one.');
  }
  const actual = finiteList('truths', truths, length);
  const guessed = finiteList('estimates', estimates, length);
  const missesOf = (list: number[]): number[] =>
    list.map((count, i) => Math.abs(count - actual[i]));

  const misses = missesOf(guessed);
  const absoluteError = mean(misses);
  const uniformError =
    uniformEstimates && mean(missesOf(finiteList('uniformEstimates', uniformEstimates, length)));
  const factors = guessed.map((estimate, i) => qErrorOf(estimate, actual[i])).sort((a, b) => a - b);
  const [p50, p90, p95, p99, max] = [0.5, 0.9, 0.95, 0.99, 1].map((share) =>
    quantileSorted(factors, share),
  );
  return {
    absoluteError,
    normalisedError: uniformError ? absoluteError / uniformError : undefined,
    relativeError: mean(misses.map((miss, i) => miss / Math.max(actual[i], 1))),
    qError: { p50, p90, p95, p99, max },
  };
}

function qErrorOf(estimate: number, truth: number): number {
  const [a, b] = [Math.max(estimate, 1), Math.max(truth, 1)];
  return Math.max(a / b, b / a);
}

function lengthOf(list: Partial<ArrayLike<number>> | undefined): number {
  return list?.length ?? 0;
}

function finiteList(name: string, values: ArrayLike<number>, length: number): number[] {
  if (lengthOf(values) !== length) {
    throw new RangecastError(
      'INVALID_COLUMNS',
      `There are ${lengthOf(values)} ${name} for ${length} truths; pass one for each query.`,
    );
  }
  return Array.from(values, (value, i) => {
    if (Number.isFinite(value)) return value;
    throw new RangecastError(
      'INVALID_VALUE',
      `${name}[${i}] is ${describe(value)}; pass a finite number.`,
    );
  });
}
