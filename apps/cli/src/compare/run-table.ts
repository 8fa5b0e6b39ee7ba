import {
  buildTableBaseline,
  conjunctiveWorkload,
  panelWorkload,
  tableTruth,
} from '@rangecast/evaluation';
import type { Where } from '@rangecast/filter';
import { CATALOGUE, familyOf } from '@rangecast/methods/internal';
import type { WholeTable } from '@rangecast/sources/node';
import { readAllFilters } from '../estimate/query.js';
import { tell } from '../terminal.js';
import type { Comparison } from './comparison.js';
import { checkHasRows, tryEach, type Entrant } from './trials.js';
import { checkHasQueries } from './workload.js';

/** That of `build`, so that the summary that is scored is the one that it writes. */
const DEFAULT_BYTES = 16_384;
const FILTERS_PER_WORKLOAD = 1000;

/** Ranks the table summary beside independent columns and a sample. */
export async function runTableComparison(
  path: string,
  { data, options, rows, skippedRows }: WholeTable,
  { bytes = DEFAULT_BYTES, queries }: { readonly bytes?: number; readonly queries?: string },
): Promise<Comparison> {
  checkHasRows(path, rows);
  const columns = Array.from(data.keys(), (name) => ({ name, kind: options.kinds[name] }));
  const filters =
    queries === undefined
      ? [conjunctiveWorkload, panelWorkload].flatMap((draw) =>
          draw(data, { ...options, size: FILTERS_PER_WORKLOAD }),
        )
      : checkHasQueries(queries, await readAllFilters(queries, columns));
  tell('Counting exactly');
  const truth = tableTruth(data, filters, options);

  const { table } = CATALOGUE;
  const entrants: Entrant<Where>[] = [
    {
      method: table.name,
      family: familyOf(table),
      build: (onProgress) => table.build(data, { ...options, bytes, onProgress }),
    },
    ...(['independent', 'sample'] as const).map((method): Entrant<Where> => ({
      method,
      family: 'baseline',
      build: () => buildTableBaseline(method, data, { ...options, bytes }),
    })),
  ];
  const { results, leftOut } = await tryEach(entrants, truth);
  return {
    source: path,
    columns,
    rows,
    skippedRows,
    bytes,
    queries: { count: filters.length, file: queries ?? null },
    training: null,
    truths: truth.truths,
    // On filters, a few estimates that are thousands of times too high would decide a mean.
    ranking: results.sort(
      (a, b) => a.qError.p95 - b.qError.p95 || a.relativeError - b.relativeError,
    ),
    leftOut,
  };
}
