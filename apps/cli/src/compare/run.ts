import { RangecastError } from '@rangecast/core';
import { buildExactIndex, evaluate, groundTruth } from '@rangecast/evaluation';
import type { Table } from '@rangecast/sources/node';
import { UsageError } from '../failure.js';
import { querySourceOf } from '../learn/query-source.js';
import { CONTENDERS } from '../methods/contenders.js';
import { tell, withProgress } from '../terminal.js';
import type { Comparison, Refusal, Result } from './comparison.js';
import { retainedBytes } from './memory.js';
import { affordable, workloadFor, type QueryFiles } from './workload.js';

/** Builds and scores, one at a time, every estimator that takes the table's number of columns. */
export async function runComparison(
  path: string,
  table: Table,
  { bytes, ...files }: QueryFiles & { readonly bytes: number },
): Promise<Comparison> {
  const { columns: values, rows, skippedRows } = table;
  if (rows === 0) {
    throw new RangecastError('INVALID_COLUMNS', `${path} has no rows to compare estimators on.`);
  }
  const source = querySourceOf(table, (box) => exact.select(box));
  const { scored, training: offered } = await workloadFor(values, source.columns, files);
  tell('Counting exactly');
  const exact = buildExactIndex(values);
  const truth = groundTruth(values, scored);
  const training = files.train === undefined ? affordable(offered, exact) : offered;

  const contenders = CONTENDERS.filter(
    ({ columns: [fewest, most] }) => fewest <= values.length && values.length <= most,
  );
  const results: Result[] = [];
  const leftOut: Refusal[] = [];
  for (const [at, { name: method, family, build }] of contenders.entries()) {
    tell(`Trying ${method} (${at + 1} of ${contenders.length})`);
    try {
      const evaluation = await withProgress('Building', (onProgress) =>
        evaluate(() => build({ table, source, training, bytes, onProgress }), truth, {
          retainedBytes,
        }),
      );
      results.push({ method, family, ...evaluation });
    } catch (error) {
      if (!(error instanceof RangecastError || error instanceof UsageError)) throw error;
      leftOut.push({ method, family, reason: error.message });
    }
  }

  return {
    source: path,
    columns: source.columns,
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
