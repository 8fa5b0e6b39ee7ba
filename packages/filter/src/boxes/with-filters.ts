import type { Bounds, Box, ColumnInfo, Histogram, TableColumnInfo } from '@rangecast/core';
import { refuseShapes } from '@rangecast/core/internal';
import { containsRow, union as hullOf } from '@rangecast/geometry';
import { certainRanges, hasTies, possibleRanges, rangeTest } from '../column-test.js';
import { decompose } from '../decompose/decompose.js';
import { hasTest, isTest, join } from '../junction.js';
import type { Filter, Ranges, RangeTest } from '../normal-form.js';
import { createNormalizer } from '../normalize/normalize.js';
import type { Where } from '../where.js';
import { boundsInBucket, shareInBucket, type Marginal } from './skipped-buckets.js';
import { checkBoxColumns, Cutter, narrow, openBox } from './to-boxes.js';
import { canAnswerIncomplete, shareOfUnknown } from './unknown-rows.js';

/** Answers "how many rows pass this filter?". With no filter, every row passes. */
export interface FilterEstimator<Row = Record<string, unknown>> {
  /** The estimated number of rows that pass, among all rows, the skipped ones included. */
  count(where?: Where<Row>): number;
  /** `count` as a share of all rows; 0 if there are none. */
  selectivity(where?: Where<Row>): number;
  /** Guaranteed limits on the true count, or `undefined` if the histogram has no guarantee. */
  bounds(where?: Where<Row>): Bounds | undefined;
}

/** More than the relative error of a sum over all the boxes of a filter. */
const ROUNDING = 1e-12;
/** So that a huge estimate stays that of its boxes. */
const MAX_NUDGE = 1e-7;

/** The filter in which each test has the ranges that `settle` gives it, and no ties. */
function settleTies(filter: Filter, settle: (test: RangeTest) => Ranges): Filter {
  if (isTest(filter))
    return rangeTest(filter.column, filter.passesEmpty, settle(filter as RangeTest));
  const parts = filter.parts.map((part) => settleTies(part, settle));
  return join(filter.type, parts);
}

/** With no rows, a histogram's kinds are a guess, so its columns take a value of any type. */
export function askedColumns({
  columns,
  rows,
  skippedRows,
}: Histogram): readonly (ColumnInfo & TableColumnInfo)[] {
  return rows + skippedRows > 0 ? columns : columns.map((column) => ({ ...column, isEmpty: true }));
}

class HistogramFilters implements FilterEstimator {
  private readonly normalizeFilled: (where: unknown) => Filter;

  constructor(private readonly histogram: Histogram) {
    // A builder rounds a bigint past 2^53 without saying so.
    this.normalizeFilled = createNormalizer(histogram.columns, Number.MAX_SAFE_INTEGER + 1);
  }

  count(where?: Where): number {
    const { dimensions, skippedBuckets = [] } = this.histogram;
    const filter = this.normalize(where);
    const cutter = new Cutter(dimensions);
    let count = this.countIn(cutter.boxes(filter));
    const parts = skippedBuckets.length > 0 ? decompose(filter) : filter;
    for (const bucket of skippedBuckets) {
      const { low, high } = boundsInBucket(filter, bucket);
      const estimate = low < high ? bucket.rows * shareInBucket(parts, bucket, this.marginal) : low;
      count += Math.min(Math.max(estimate, low), high);
    }
    const { unknownRows } = this;
    if (unknownRows > 0) {
      count +=
        unknownRows * shareOfUnknown(filter, cutter, (rest) => this.shareOf(cutter.boxes(rest)));
    }
    // So that rounding never takes an estimate outside its bounds, which are whole.
    const whole = Math.round(count);
    return Math.abs(count - whole) < Math.min(ROUNDING * count, MAX_NUDGE) ? whole : count;
  }

  selectivity(where?: Where): number {
    return this.count(where) / (this.histogram.rows + this.histogram.skippedRows || 1);
  }

  bounds(where?: Where): Bounds | undefined {
    const { dimensions, skippedBuckets = [] } = this.histogram;
    const filter = this.normalize(where);
    if (!this.histogram.bounds(openBox(dimensions))) return undefined;
    const cutter = new Cutter(dimensions);
    const isInDoubt = hasTest(filter, hasTies);
    const [surely, maybe] = [certainRanges, possibleRanges].map((settle) =>
      isInDoubt ? settleTies(filter, settle) : filter,
    );
    let { low, high } = this.boundsIn(cutter.boxes(surely));
    if (isInDoubt) high = this.boundsIn(cutter.boxes(maybe)).high;
    for (const bucket of skippedBuckets) {
      low += boundsInBucket(surely, bucket).low;
      high += boundsInBucket(maybe, bucket).high;
    }
    const { unknownRows } = this;
    if (unknownRows > 0 && !canAnswerIncomplete(surely, false, cutter)) low += unknownRows;
    if (unknownRows > 0 && canAnswerIncomplete(maybe, true, cutter)) high += unknownRows;
    return { low, high };
  }

  private normalize(where: unknown): Filter {
    const columns = askedColumns(this.histogram);
    return (columns[0].isEmpty ? createNormalizer(columns) : this.normalizeFilled)(where);
  }

  /** The skipped rows that are in no bucket. */
  private get unknownRows(): number {
    const { skippedRows, skippedBuckets = [] } = this.histogram;
    return skippedBuckets.reduce((rest, { rows }) => rest - rows, skippedRows);
  }

  private readonly marginal: Marginal = (column, ranges) =>
    this.countIn(narrow([openBox(this.histogram.dimensions)], rangeTest(column, false, ranges)));

  /** The share of the complete rows that are in some boxes. */
  private shareOf(boxes: readonly Box[]): number {
    const { dimensions, rows } = this.histogram;
    if (rows > 0) return this.countIn(boxes) / rows;
    // With no complete row to go by, any one point will do, and keeps disjoint filters adding up.
    const origin = Array.from({ length: dimensions }, () => [0]);
    return Number(boxes.some((box) => containsRow(box, origin, 0)));
  }

  private countIn(boxes: readonly Box[]): number {
    const sum = boxes.reduce((total, box) => total + this.histogram.count(box), 0);
    return Math.min(sum, this.histogram.rows);
  }

  private boundsIn(boxes: readonly Box[]): Bounds {
    const boundsOf = (box: Box): Bounds => this.histogram.bounds(box) as Bounds;
    let [low, high] = [0, 0];
    for (const bounds of boxes.map(boundsOf)) {
      low += bounds.low;
      high += bounds.high;
    }
    // A bucket that meets several boxes is in the high bound of each, but once in their hull's.
    if (boxes.length > 1) high = Math.min(high, boundsOf(boxes.reduce(hullOf)).high);
    return { low, high };
  }
}

/**
 * Lets a histogram that takes boxes be asked with filters, by the names of its columns. A histogram
 * that learns gives its latest answers.
 *
 * @throws `RangecastError` for a summary of shapes, whose counts do not add up over a filter's boxes.
 */
export function withFilters<Row = Record<string, unknown>>(
  histogram: Histogram,
): FilterEstimator<Row> {
  checkBoxColumns((histogram as Partial<Histogram> | undefined)?.columns, 'pass a histogram');
  refuseShapes(histogram, 'ask with one box, and not with a filter');
  return new HistogramFilters(histogram);
}
