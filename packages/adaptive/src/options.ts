import type { Box, ColumnKind } from '@rangecast/core';

/** The options of {@link createSTHoles}. */
export interface STHolesOptions {
  /** The number of columns, up to 16. It is needed only if no other option tells it. */
  readonly dimensions?: number;
  /** A name for each column. */
  readonly names?: readonly string[];
  /** What each column holds; `number` by default. Whole numbers and dates are discrete. */
  readonly kinds?: readonly (ColumnKind | undefined)[];
  /** A finite box around the table, for a uniform start. Without it, the histogram starts empty. */
  readonly domain?: Box;
  /** The rows in `domain`; 0 by default. */
  readonly rows?: number;
  /** The table's rows that have a missing value; 0 by default. */
  readonly skippedRows?: number;
  /** The most buckets, up to 10,000; 200 by default. */
  readonly buckets?: number;
  /**
   * The most bytes in the whole stored form, in place of `buckets`. Holes are then snapped inward to
   * a coarse grid and packed, so several times as many fit.
   */
  readonly bytes?: number;
}

/**
 * How a hole's influence falls with the distance t: as at + b, as atⁿ + b, exponentially, or as
 * at² + bt. With `uniform`, holes say nothing of their surroundings.
 */
export type Kernel = 'uniform' | 'linear' | 'polynomial' | 'exponential' | 'quadratic';

/**
 * How a bucket's own rows are spread.
 *
 * - `blended`: in the outermost bucket, a hole's density takes the place of the bucket's near it.
 * - `tilted`: the same, and each bucket leans towards where its rows were seen.
 * - `added`: kernels are laid over an even floor, and take at most half of the rows.
 * - `paper`: the paper's φ as it is written, for study. It is slow, its counts do not add up, and a
 *   wider box may count fewer rows.
 */
export type Density = 'tilted' | 'blended' | 'added' | 'paper';

/** STHoles' `penalty`, the paper's density `gap`, or that gap times the rows that would move. */
export type MergeRule = 'penalty' | 'gap' | 'weighted-gap';

/** The options of {@link createBQHist}. */
export interface BQHistOptions extends STHolesOptions {
  /** `tilted` by default. With the `uniform` kernel it is `blended`, which answers as STHoles does. */
  readonly density?: Density;
  /**
   * `exponential` by default, or `polynomial` if a `degree` is given. `auto` takes whichever has
   * estimated best so far, of all but `quadratic`, and learns more slowly.
   */
  readonly kernel?: Kernel | 'auto';
  /** The degree of the polynomial kernel, from 1 to 100; 2 by default. */
  readonly degree?: number;
  /**
   * Kernels are not used in a bucket if its holes cover this share of it, or under the `paper`
   * density, if the query does. It is 0.5 by default.
   */
  readonly coverThreshold?: number;
  /** Which buckets merge; `penalty` by default. */
  readonly merge?: MergeRule;
}
