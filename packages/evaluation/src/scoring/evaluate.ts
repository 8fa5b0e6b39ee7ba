import { RangecastError, type Bounds, type Estimator } from '@rangecast/core';
import { checkOptionNames, checkType } from '@rangecast/core/internal';
import { mean } from 'simple-statistics';
import { accuracyOf, type Accuracy } from './accuracy.js';
import { boundsOf, checkEstimator, estimatesOf, storedBytesOf, type Counter } from './answers.js';
import type { GroundTruth } from './ground-truth.js';
import { latencyOf, stopwatch } from './timing.js';

/** The options of {@link evaluate}. */
export interface EvaluateOptions {
  /**
   * Collects garbage, and returns the bytes that the program then holds. JavaScript has no portable
   * way to ask this, so `memoryBytes` is measured only if the caller gives its platform's.
   */
  readonly retainedBytes?: () => number | Promise<number>;
}

/** How good an estimator is on some queries, and what it costs. */
export interface Evaluation extends Accuracy {
  /** Its estimate for each query. */
  readonly estimates: readonly number[];
  /** The mean of `high - low` in rows, over the queries with bounds; `undefined` if none has any. */
  readonly boundWidth: number | undefined;
  /** The queries whose true count lies outside their bounds. Anything but 0 is a bug. */
  readonly failedBounds: number;
  /** The length of `toBytes()`. */
  readonly storedBytes: number;
  /**
   * What `retainedBytes` falls by when the estimator, having answered, is let go. It is `undefined`
   * without that option, or for an estimator that came ready built.
   */
  readonly memoryBytes: number | undefined;
  /** The time of one build; `undefined` for an estimator that came ready built. */
  readonly buildMilliseconds: number | undefined;
  /** The mean time of a warm `count`. */
  readonly latencyMicroseconds: number;
}

type Scores = Omit<Evaluation, 'memoryBytes' | 'buildMilliseconds'>;

/**
 * Scores any {@link Estimator}. Given a function that builds one, it also measures the build.
 *
 * @throws `RangecastError` that names the query, if the estimator throws or an answer is not
 * finite. An error from the build is passed on as it is.
 *
 * @example
 * ```js
 * import { buildCompact } from '@rangecast/compact';
 * import { clusterData, evaluate, focusedWorkload, groundTruth } from '@rangecast/evaluation';
 *
 * const columns = clusterData({ rows: 10_000 });
 * const truth = groundTruth(columns, focusedWorkload(columns));
 * const scores = await evaluate(() => buildCompact(columns, { bytes: 4096 }), truth);
 * console.log(scores.relativeError < 0.5, scores.failedBounds); // true 0
 * ```
 */
export function evaluate(
  subject: Estimator | (() => Estimator | Promise<Estimator>),
  truth: GroundTruth,
  options?: EvaluateOptions,
): Promise<Evaluation>;
/** Scores an estimator on queries of another kind, such as the filters of {@link tableTruth}. */
export function evaluate<Query>(
  subject: Counter<Query> | (() => Counter<Query> | Promise<Counter<Query>>),
  truth: GroundTruth<Query>,
  options?: EvaluateOptions,
): Promise<Evaluation>;
export async function evaluate<Query>(
  subject: Counter<Query> | (() => Counter<Query> | Promise<Counter<Query>>),
  truth: GroundTruth<Query>,
  options: EvaluateOptions = {},
): Promise<Evaluation> {
  checkTruth(truth);
  checkOptionNames(options, ['retainedBytes']);
  const { retainedBytes } = options;
  checkType('retainedBytes', retainedBytes, 'function');
  if (typeof subject !== 'function') {
    return { ...score(subject, truth), memoryBytes: undefined, buildMilliseconds: undefined };
  }

  // The estimator's only reference. Growth over a build would also count the code that it
  // compiles, which is far larger than a histogram, so memory is measured as this is emptied.
  const held: Counter<Query>[] = [];
  const buildAndScore = async (): Promise<Omit<Evaluation, 'memoryBytes'>> => {
    const elapsed = stopwatch();
    held.push(await subject());
    return { buildMilliseconds: elapsed(), ...score(held[0], truth) };
  };
  const scores = await buildAndScore();
  if (!retainedBytes) return { ...scores, memoryBytes: undefined };
  const before = await retainedBytes();
  held.pop();
  const after = await retainedBytes();
  return { ...scores, memoryBytes: Math.max(before - after, 0) };
}

function score<Query>(
  estimator: Counter<Query>,
  { queries, truths, uniformEstimates }: GroundTruth<Query>,
): Scores {
  checkEstimator(estimator);
  const estimates = estimatesOf(estimator, queries);
  return {
    ...accuracyOf(estimates, truths, uniformEstimates),
    ...scoreBounds(boundsOf(estimator, queries), truths),
    storedBytes: storedBytesOf(estimator),
    latencyMicroseconds: latencyOf(estimator, queries),
    estimates,
  };
}

function scoreBounds(
  bounds: readonly (Bounds | undefined)[],
  truths: ArrayLike<number>,
): Pick<Evaluation, 'boundWidth' | 'failedBounds'> {
  const widths = bounds.flatMap((each) => (each ? each.high - each.low : []));
  const failed = bounds.filter(
    (each, i) => each && (truths[i] < each.low || truths[i] > each.high),
  );
  return { boundWidth: widths.length > 0 ? mean(widths) : undefined, failedBounds: failed.length };
}

function checkTruth(truth: Partial<GroundTruth<unknown>> | undefined): void {
  const size = truth?.queries?.length;
  if (size && size === truth.truths?.length) return;
  throw new RangecastError(
    'INVALID_QUERY',
    `There are ${size ?? 0} queries and ${truth?.truths?.length ?? 0} truths; pass { queries, truths } with one or more of each and as many of both, as groundTruth returns.`,
  );
}
