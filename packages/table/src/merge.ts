import { checkBytes, checkOptionNames, invalidOption } from '@rangecast/core/internal';
import { bodyOf, decodeBody } from './format/read-table.js';
import { MAX_TABLE_BYTES } from './model.js';
import { type AnyRow, type ReadonlyTableSummary } from './readonly-summary.js';
import { refitTable } from './refit/refit-table.js';
import { openBody, type TableSummary } from './summary.js';

/** The options of {@link mergeTables}. */
export interface MergeOptions {
  /** The most that `toBytes()` may take. By default, the greatest of the parts' budgets. */
  readonly bytes?: number;
}

/**
 * Makes one summary of the rows of several, such as a table's months or shards. The parts need the
 * same columns, in any order. The bounds of the result hold, but are wider than a build's.
 *
 * @throws `RangecastError` if the parts' columns differ, or the budget is too small for them.
 *
 * @example
 * ```js
 * import { buildTable, mergeTables } from '@rangecast/table';
 *
 * const january = buildTable({ colour: ['red', 'blue'] });
 * const february = buildTable({ colour: ['red', 'green'] });
 * console.log(mergeTables([january, february]).count({ colour: 'red' })); // 2
 * ```
 */
export function mergeTables<Row = AnyRow>(
  summaries: readonly ReadonlyTableSummary<Row>[],
  options: MergeOptions = {},
): TableSummary<Row> {
  if (!Array.isArray(summaries) || summaries.length === 0) {
    throw invalidOption('The parts', summaries, 'an array of one or more table summaries');
  }
  checkOptionNames(options, ['bytes']);
  const parts = Array.from(summaries, (summary: Partial<ReadonlyTableSummary> | undefined, i) => {
    if (summary?.kind !== 'table' || !summary.toBytes) {
      throw invalidOption(`Part ${i + 1}`, summary, 'a summary from buildTable or loadTable');
    }
    return decodeBody(bodyOf(summary.toBytes()));
  });
  const { bytes = parts.reduce((most, { budget }) => Math.max(most, budget), 0) } = options;
  checkBytes(bytes, MAX_TABLE_BYTES);
  return openBody(refitTable({ parts, bytes }));
}
