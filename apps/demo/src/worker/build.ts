import type { Bytes } from '@rangecast/core';
import { buildExactIndex, focusedWorkload } from '@rangecast/evaluation';
import { fit, querySourceOf, type TrainingSet } from '@rangecast/methods/internal';
import { PRESETS, TRAINING_QUERIES } from '../methods.js';
import { throttled, type OnProgress } from './progress.js';
import type { Rows } from './rows.js';

/** Not the seed of the queries that are scored. */
const TRAINING_SEED = 2;

export function trainingSetOf(table: Rows): TrainingSet {
  return {
    table,
    source: querySourceOf(table, buildExactIndex(table.columns)),
    queries: focusedWorkload(table.columns, { size: TRAINING_QUERIES, seed: TRAINING_SEED }),
  };
}

/** The stored form, which is all that the page gets of a histogram. */
export async function build(
  preset: string,
  rows: Rows,
  bytes: number,
  onProgress: OnProgress,
): Promise<Bytes> {
  const { method, options } = PRESETS[preset];
  const { columns, names, kinds } = rows;
  const settings = { ...options, bytes, onProgress: throttled(onProgress) };
  if (method.input === 'corners') return method.build(columns, settings).toBytes();
  // A builder does not wait for an index that only training needs.
  const histogram =
    method.input === 'columns'
      ? method.build(columns, { names, kinds, ...settings })
      : await fit(method, trainingSetOf(rows), settings);
  return histogram.toBytes();
}
