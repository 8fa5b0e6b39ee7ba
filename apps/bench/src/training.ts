import { buildExactIndex } from '@rangecast/evaluation';
import { CATALOGUE, querySourceOf } from '@rangecast/methods/internal';
import type { PointTable, QuerySource } from '@rangecast/methods/internal';

export const BUCKETS = CATALOGUE.stholes.defaultBuckets;

/** Another seed than the queries that a histogram is then judged on. */
export const TRAINING_SEED = 2;

/** A learner cannot see for itself which columns hold whole numbers. */
export function withKinds(columns: readonly Float64Array[]): PointTable {
  const kinds = columns.map((values) => (values.every(Number.isInteger) ? 'integer' : 'number'));
  return { columns, kinds };
}

export function sourceOf(columns: readonly Float64Array[]): QuerySource {
  return querySourceOf(withKinds(columns), buildExactIndex(columns));
}
