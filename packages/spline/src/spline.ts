import type { Histogram, Sums } from '@rangecast/core';

/** A histogram of one column, which also answers SUM, AVG and quantiles. */
export interface Spline extends Histogram, Sums {
  /**
   * A guaranteed limit, in rows, on the mean error of `count` over ranges whose ends fall evenly
   * between the least and the greatest value. `undefined` for the `lsls` model, and for
   * `approximate` points.
   */
  readonly meanErrorBound: number | undefined;
  /**
   * The least value that is estimated to have this share of the rows, from 0 to 1, at or below it.
   * 0 and 1 give the true ends. `undefined` if there are no rows.
   */
  quantile(share: number): number | undefined;
}
