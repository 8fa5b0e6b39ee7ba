import type { Box } from '@rangecast/geometry';
import type {
  Bounds,
  Bucket,
  Bytes,
  ColumnInfo,
  Histogram,
  HistogramKind,
  SkippedBucket,
} from './estimator.js';
import type { Summary } from './summary.js';

/** The places in {@link BaseHistogram.answer}. */
export const COUNT = 0;
export const LOW = 1;
export const HIGH = 2;

/** The part of a histogram with guaranteed bounds that is the same for every method. */
export abstract class BaseHistogram implements Histogram {
  abstract readonly kind: HistogramKind;
  readonly columns: readonly ColumnInfo[];
  readonly dimensions: number;
  readonly rows: number;
  readonly skippedRows: number;
  readonly skippedBuckets: readonly SkippedBucket[];
  readonly approximate: boolean;

  /**
   * Where `measure` leaves its result. A double that a call returns is boxed on the heap unless
   * the call is inlined, so the work returns nothing and `count` is small enough to inline.
   */
  protected readonly answer = new Float64Array(3);

  constructor({ columns, rows, skippedRows, skippedBuckets = [], approximate = false }: Summary) {
    this.columns = columns;
    this.dimensions = columns.length;
    this.rows = rows;
    this.skippedRows = skippedRows;
    this.skippedBuckets = skippedBuckets;
    this.approximate = approximate;
  }

  count(box: Box): number {
    this.measure(box);
    return this.answer[COUNT];
  }

  selectivity(box: Box): number {
    return this.count(box) / (this.rows + this.skippedRows || 1);
  }

  bounds(box: Box): Bounds | undefined {
    this.measure(box);
    return this.approximate ? undefined : { low: this.answer[LOW], high: this.answer[HIGH] };
  }

  abstract buckets(): Bucket[];
  abstract toBytes(): Bytes;

  /** Checks the query and fills in `answer`. */
  protected abstract measure(box: Box): void;
}
