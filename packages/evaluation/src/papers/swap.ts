import { RangecastError, type Columns } from '@rangecast/core';
import { checkOptionNames } from '@rangecast/core/internal';
import { range, shuffler } from 'd3-array';
import { checkBetween } from '../checks.js';
import { readPoints } from '../scoring/points.js';
import { streamOf } from './draws.js';

/** The options of {@link swapRows}. */
export interface SwapOptions {
  /** The share of the rows to swap, from 0 to 1; a half by default. */
  readonly share?: number;
  /** A whole number that fixes the result; 1 by default. */
  readonly seed?: number;
}

/**
 * Makes a table on its way from `before` to `after`: a random share of the first's rows are gone,
 * and that share of the second's have come. For one seed, a greater share swaps the same rows and
 * more, so rising shares are batches of one change. Rows with a missing value are left out.
 */
export function swapRows(
  before: Columns,
  after: Columns,
  options: SwapOptions = {},
): Float64Array[] {
  checkOptionNames(options, ['share', 'seed']);
  const { share = 0.5, seed = 1 } = options;
  checkBetween('share', share, 0, 1);
  const [old, fresh] = [before, after].map((columns) => readPoints('swap', columns).values);
  if (old.length !== fresh.length) {
    throw new RangecastError(
      'DIMENSION_MISMATCH',
      `The tables have ${old.length} and ${fresh.length} columns; pass two with the same columns.`,
    );
  }

  const shuffle = shuffler(streamOf('swap', seed));
  const pick = ([{ length }]: Float64Array[], part: number): number[] =>
    shuffle(range(length)).slice(0, Math.round(part * length));
  const [staying, coming] = [pick(old, 1 - share), pick(fresh, share)];
  return old.map((_, d) =>
    Float64Array.from([
      ...staying.map((row) => old[d][row]),
      ...coming.map((row) => fresh[d][row]),
    ]),
  );
}
