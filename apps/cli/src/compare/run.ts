import { RangecastError, type Estimator } from '@rangecast/core';
import { BASELINES, buildBaseline, buildExactIndex } from '@rangecast/evaluation';
import { evaluate, groundTruth } from '@rangecast/evaluation';
import { familyOf, fit, METHODS, querySourceOf, suits } from '@rangecast/methods/internal';
import type { Table } from '@rangecast/sources/node';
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
  const columns = table.names.map((name, d) => ({ name, kind: table.kinds[d] }));
  const { scored, training: offered } = await workloadFor(values, columns, files);
  tell('Counting exactly');
  const exact = buildExactIndex(values);
  const truth = groundTruth(values, scored);
  const training = files.train === undefined ? affordable(offered, exact) : offered;
  const data = { table, source: querySourceOf(table, exact), queries: training };

  const methods = [...METHODS, ...BASELINES].filter((method) => suits(method, values.length));
  const results: Result[] = [];
  const leftOut: Refusal[] = [];
  for (const [at, method] of methods.entries()) {
    tell(`Trying ${method.name} (${at + 1} of ${methods.length})`);
    const label = { method: method.name, family: familyOf(method) };
    try {
      const evaluation = await withProgress('Building', (onProgress) => {
        const build = (): Estimator | Promise<Estimator> =>
          'input' in method
            ? fit(method, data, { bytes, onProgress })
            : buildBaseline(method.name, values, { bytes });
        return evaluate(build, truth, { retainedBytes });
      });
      results.push({ ...label, ...evaluation });
    } catch (error) {
      if (!(error instanceof RangecastError)) throw error;
      leftOut.push({ ...label, reason: error.message });
    }
  }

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
