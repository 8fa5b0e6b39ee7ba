import { RangecastError, type TableInput, type TableInputOptions } from '@rangecast/core';
import type { Where } from '@rangecast/filter';
import { shuffler } from 'd3-array';
import { streamOf, type Random } from '../papers/draws.js';
import { checkWorkload, type WorkloadOptions } from '../scoring/workloads.js';
import { conjunctiveFilter } from './conjunctive.js';
import { encodeTable, type EncodedColumn } from './dictionary.js';
import { panelFilter } from './panel.js';

/** The options of {@link conjunctiveWorkload} and {@link panelWorkload}. */
export interface TableWorkloadOptions extends WorkloadOptions, TableInputOptions {}

/**
 * Filters that test one to all of the columns, up to 16, with ranges and equalities. Many pass few
 * rows, so they are hard to estimate. The recipe is that of Wang, Qu, Wu, Wang and Zhou, "Are We
 * Ready for Learned Cardinality Estimation?", 2021.
 */
export function conjunctiveWorkload(
  input: TableInput,
  options: TableWorkloadOptions = {},
): Where[] {
  return drawFilters('conjunctive', conjunctiveFilter, input, options);
}

/** Filters as people set them in a panel: one to four tests, with `in`, `not`, `OR` and nulls. */
export function panelWorkload(input: TableInput, options: TableWorkloadOptions = {}): Where[] {
  return drawFilters('panel', panelFilter, input, options);
}

/** `draw` is given the columns in a new order each time, and tests the first few. */
function drawFilters(
  name: string,
  draw: (columns: readonly EncodedColumn[], random: Random) => Where,
  input: TableInput,
  options: TableWorkloadOptions,
): Where[] {
  const { rows, columns } = encodeTable(input, options, ['size', 'seed']);
  const { size, seed } = checkWorkload(options);
  if (rows === 0 || columns.length === 0) {
    throw new RangecastError(
      'INVALID_COLUMNS',
      `The table has no ${rows === 0 ? 'rows' : 'columns'}, so there is nothing to draw filters from; pass at least one.`,
    );
  }
  const random = streamOf(name, seed);
  const shuffle = shuffler(random);
  return Array.from({ length: size }, () => draw(shuffle([...columns]), random));
}
