import type { Box, BuildOptions, Value } from '@rangecast/core';
import { buildBaseline } from '../baselines/index.js';
import { checkQueries } from '../checks.js';
import { buildExactIndex } from './exact-index.js';

/** Queries and their true counts, which may also come from a database or a log. */
export interface GroundTruth<Query = Box> {
  /** The queries. */
  readonly queries: readonly Query[];
  /** Each one's true count. */
  readonly truths: ArrayLike<number>;
  /** Each one's count if the data were uniform. Only the normalised error needs them. */
  readonly uniformEstimates?: ArrayLike<number>;
}

/** Answers some queries exactly, once, for any number of estimators to be scored against. */
export function groundTruth(
  columns: readonly ArrayLike<Value>[],
  queries: readonly Box[],
  options: Pick<BuildOptions, 'weights'> = {},
): GroundTruth {
  checkQueries(queries, 'boxes');
  const exact = buildExactIndex(columns, options);
  const uniform = buildBaseline('uniform', columns, { ...options, buckets: 1 });
  return {
    queries,
    truths: queries.map((box) => exact.count(box)),
    uniformEstimates: queries.map((box) => uniform.count(box)),
  };
}
