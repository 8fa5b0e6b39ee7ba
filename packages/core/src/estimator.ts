import type { Box } from '@rangecast/geometry';
import type { Rounding } from './rounding.js';

/** Limits that a true count never passes. */
export interface Bounds {
  /** At least this many rows are in the box. */
  readonly low: number;
  /** At most this many rows are in the box. */
  readonly high: number;
}

/** Anything that answers "how many rows fall in this box?". */
export interface Estimator {
  /** The number of columns. */
  readonly dimensions: number;
  /** The rows summarised; for an estimator that learns from feedback, its current total. */
  readonly rows: number;
  /** The rows left out for a missing or non-finite value. */
  readonly skippedRows: number;
  /** The estimated number of rows in the box, from 0 to `rows`. */
  count(box: Box): number;
  /** `count` as a share of all rows, the skipped ones included; 0 if there are none. */
  selectivity(box: Box): number;
  /** Guaranteed limits on the true count, or `undefined` if the estimator has no guarantee. */
  bounds(box: Box): Bounds | undefined;
  /** The stored form, which the estimator's own package loads. */
  toBytes(): Uint8Array;
}

/** What a column holds. Dates and timestamps are milliseconds since 1970 in UTC, and booleans 0 and 1. */
export type ColumnKind = 'number' | 'integer' | 'date' | 'timestamp' | 'boolean';

/** A column's description, which is stored with the estimator. */
export interface ColumnInfo extends Rounding {
  /** The name given when building; `c0`, `c1` and so on by default. */
  readonly name: string;
  /** What the column holds. */
  readonly kind: ColumnKind;
}

/** Some of the skipped rows. A box never counts them, but a filter may. */
export interface SkippedBucket {
  /** The number of rows. */
  readonly rows: number;
  /** For each column, how many of them have an empty cell. */
  readonly emptyRows: readonly number[];
  /** For each column, no value is below this. It is Infinity if there are no values. */
  readonly min: readonly number[];
  /** For each column, no value is above this. It is -Infinity if there are no values. */
  readonly max: readonly number[];
}

/** A region of a histogram, for drawing. */
export interface Bucket {
  /** The low corner. */
  readonly min: readonly number[];
  /** The high corner. */
  readonly max: readonly number[];
  /** The rows in this bucket and in none of the buckets nested in it. */
  readonly count: number;
  /** The number of buckets that it is nested in. */
  readonly depth: number;
  /** The mean of the rows in the box, nested buckets' too. Only BQHist gives it, unless its density is `added`. */
  readonly barycentre?: readonly number[];
}

/** The estimators that have a stored form. */
export type HistogramKind =
  | 'combined'
  | 'hotspot'
  | 'spline'
  | 'stholes'
  | 'bqhist'
  | 'compact'
  | 'maxent'
  | 'table'
  | 'shapes';

/**
 * Bytes in a buffer of their own, as `Blob` and `fetch` ask. It is `Uint8Array<ArrayBuffer>`, spelt
 * so that TypeScript before 5.7 reads it too.
 */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** An {@link Estimator} of Rangecast's own, which can also describe itself. */
export interface Histogram extends Estimator {
  /** The method. */
  readonly kind: HistogramKind;
  /** The columns, in the order that a box lists them. */
  readonly columns: readonly ColumnInfo[];
  /** What is known of the skipped rows. Those in no bucket may hold anything. */
  readonly skippedBuckets?: readonly SkippedBucket[];
  /** The buckets, each followed by those nested in it. */
  buckets(): Bucket[];
  /** The stored form, which the method's own package loads. */
  toBytes(): Bytes;
}

/** A value in a column. A row with `null`, `undefined`, NaN or ±Infinity in it is skipped. */
export type Value = number | bigint | Date | null | undefined;

/** The options that every builder takes. */
export interface BuildOptions {
  /** A name for each column. */
  readonly names?: readonly string[];
  /** What each column holds. By default, this is told from the values. */
  readonly kinds?: readonly (ColumnKind | undefined)[];
  /** For each column, whether its values are only the doubles nearest to its source's. */
  readonly rounded?: readonly boolean[];
  /** For each column, whether its values are the shortest decimals of 32-bit floats. */
  readonly float32?: readonly boolean[];
  /** Describes the skipped rows in place of their points, as a database's cells do. */
  readonly skippedBuckets?: readonly SkippedBucket[];
  /** The number of rows that each point stands for: whole numbers that sum to 2^53 at most. */
  readonly weights?: ArrayLike<number | bigint>;
  /**
   * Says that the points only stand near the rows, as a database's cells do. The histogram then
   * gives no bounds.
   */
  readonly approximate?: boolean;
  /** Called now and then during the build with the share that is done, from 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

/** What a spline answers beyond a count, and so do splines that were combined. */
export interface Sums {
  /** The estimated sum of the values in the range; 0 if it has none. */
  sum(box: Box): number;
  /** The estimated mean of the values in the range, or `undefined` if its count is 0. */
  average(box: Box): number | undefined;
}
