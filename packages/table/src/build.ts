import type { TableInput, TableInputOptions } from '@rangecast/core';
import {
  checkBytes,
  checkOptionNames,
  checkType,
  readTableColumns,
  TABLE_INPUT_OPTIONS,
} from '@rangecast/core/internal';
import { fitTable } from './fit/fit-table.js';
import { DEFAULT_TABLE_BYTES, MAX_TABLE_BYTES } from './model.js';
import type { AnyRow } from './readonly-summary.js';
import { openBody, type TableSummary } from './summary.js';

/** The options of {@link buildTable}. */
export interface TableOptions extends TableInputOptions {
  /** The most that `toBytes()` may take: 16,384 by default, and 16 MB at most. */
  readonly bytes?: number;
  /** Called now and then during the build with the share that is done, from 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

/** The type of a table's rows, as far as its own type tells. */
export type RowOf<Input> = Input extends readonly (infer Row)[]
  ? [Row] extends [never]
    ? AnyRow
    : [keyof Row] extends [never]
      ? AnyRow
      : Row
  : Input extends Readonly<Record<string, ArrayLike<unknown>>>
    ? { [Name in keyof Input]: Input[Name][number] }
    : AnyRow;

/**
 * Summarises a whole table, so that any filter on it can be counted. A table that is small enough to
 * fit in the budget is answered exactly.
 *
 * The summary holds real values, such as the commonest names, so it is not anonymous. Leave private
 * columns out with `exclude`.
 *
 * @param table - An object for each row, columns by name, or an Arrow table. It is not changed.
 * @throws `RangecastError` if a column mixes types, or the budget is too small for the columns.
 *
 * @example
 * ```js
 * import { buildTable } from '@rangecast/table';
 *
 * const shop = buildTable([
 *   { colour: 'red', price: 12 },
 *   { colour: 'red', price: 30 },
 *   { colour: null, price: 25 },
 * ]);
 * console.log(shop.count({ colour: 'red', price: { lt: 20 } })); // 1
 * ```
 */
export function buildTable<Input extends TableInput>(
  table: Input,
  options: TableOptions = {},
): TableSummary<RowOf<Input>> {
  checkOptionNames(options, ['bytes', ...TABLE_INPUT_OPTIONS, 'onProgress']);
  const { bytes = DEFAULT_TABLE_BYTES, onProgress } = options;
  checkBytes(bytes, MAX_TABLE_BYTES);
  checkType('onProgress', onProgress, 'function');

  // A build may take several passes, and its progress must not go back.
  let done = 0;
  const body = fitTable(readTableColumns(table, options), bytes, (share) => {
    if (share >= done + 0.01 && share < 1) onProgress?.((done = share));
  });
  onProgress?.(1);
  return openBody(body);
}
