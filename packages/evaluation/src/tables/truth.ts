import type { TableInput, TableInputOptions } from '@rangecast/core';
import type { Where } from '@rangecast/filter';
import { createNormalizer } from '@rangecast/filter/internal';
import { checkQueries } from '../checks.js';
import type { GroundTruth } from '../scoring/index.js';
import { encodeTable } from './dictionary.js';
import { createScan } from './scan.js';

/**
 * Counts the rows that pass each filter by a full scan, once, for any number of estimators to be
 * scored against.
 *
 * @example
 * ```js
 * import { tableTruth } from '@rangecast/evaluation';
 *
 * const shop = { colour: ['red', 'red', 'blue', null], price: [5, 20, 30, 40] };
 * const { truths } = tableTruth(shop, [{ colour: { not: 'red' } }, { price: { gt: 10 } }]);
 * console.log(truths); // [ 1, 3 ]
 * ```
 */
export function tableTruth(
  input: TableInput,
  filters: readonly Where[],
  options: TableInputOptions = {},
): GroundTruth<Where> {
  checkQueries(filters, 'filters');
  const table = encodeTable(input, options);
  const normalize = createNormalizer(table.columns);
  const scan = createScan(table);
  return { queries: filters, truths: filters.map((where) => scan(normalize(where))) };
}
