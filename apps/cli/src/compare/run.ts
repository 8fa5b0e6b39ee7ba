import type { Box } from '@rangecast/core';
import { BASELINES, buildBaseline, buildExactIndex, groundTruth } from '@rangecast/evaluation';
import {
  familyOf,
  fit,
  METHODS,
  querySourceOf,
  suits,
  type TrainingSet,
} from '@rangecast/methods/internal';
import type { Table } from '@rangecast/sources/node';
import { tell } from '../terminal.js';
import type { Comparison } from './comparison.js';
import { checkHasRows, tryEach, type Entrant } from './trials.js';
import { affordable, workloadFor, type QueryFiles } from './workload.js';

export const DEFAULT_BYTES = 4096;

/** Every method and baseline that counts points of so many columns. */
export function pointEntrants(data: TrainingSet, bytes: number): Entrant<Box>[] {
  const { columns } = data.table;
  const methods = [...METHODS, ...BASELINES].filter((method) => suits(method, columns.length));
  return methods.map((method) => ({
    method: method.name,
    family: familyOf(method),
    build: (onProgress) =>
      'input' in method
        ? fit(method, data, { bytes, onProgress })
        : buildBaseline(method.name, columns, { bytes }),
  }));
}

/** Ranks every estimator that takes the table's number of columns. */
export async function runComparison(
  path: string,
  table: Table,
  { bytes = DEFAULT_BYTES, ...files }: QueryFiles & { readonly bytes?: number },
): Promise<Comparison> {
  const { columns: values, rows, skippedRows } = table;
  checkHasRows(path, rows);
  const columns = table.names.map((name, d) => ({ name, kind: table.kinds[d] }));
  const { scored, training: offered } = await workloadFor(values, columns, files);
  tell('Counting exactly');
  const exact = buildExactIndex(values);
  const truth = groundTruth(values, scored);
  const training = files.train === undefined ? affordable(offered, exact) : offered;
  const data = { table, source: querySourceOf(table, exact), queries: training };
  const { results, leftOut } = await tryEach(pointEntrants(data, bytes), truth);
  return {
    source: path,
    columns,
    rows,
    skippedRows,
    bytes,
    queries: { count: scored.length, file: files.queries ?? null },
    training: { count: training.length, file: files.train ?? null },
    truths: truth.truths,
    ranking: results.sort((a, b) => a.relativeError - b.relativeError),
    leftOut,
  };
}
