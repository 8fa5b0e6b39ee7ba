import type { Bounds, Box, Histogram, TableColumnInfo } from '@rangecast/core';
import { containsRow, union as hullOf } from '@rangecast/geometry';
import { testsOf } from '../decompose/restrict.js';
import { isTest, join } from '../junction.js';
import type { Filter, RangeTest } from '../normal-form.js';
import { createNormalizer } from '../normalize/normalize.js';
import { complement, fromValues, intersection, union } from '../ranges.js';
import { rangeTest } from '../test.js';
import type { Where } from '../where.js';
import { canAnswerIncomplete, shareOfSkipped } from './skipped-rows.js';
import { checkBoxColumns, Cutter, openBox } from './to-boxes.js';

/** Answers "how many rows pass this filter?". With no filter, every row passes. */
export interface FilterEstimator<Row = Record<string, unknown>> {
  /** The estimated number of rows that pass, among all rows, the skipped ones included. */
  count(where?: Where<Row>): number;
  /** `count` as a share of all rows; 0 if there are none. */
  selectivity(where?: Where<Row>): number;
  /** Guaranteed limits on the true count, or `undefined` if the histogram has no guarantee. */
  bounds(where?: Where<Row>): Bounds | undefined;
}

class HistogramFilters implements FilterEstimator {
  private readonly normalize: (where: unknown) => Filter;

  constructor(private readonly histogram: Histogram) {
    // A histogram may have rounded its values without saying so. `tiesOf` tells where it matters.
    this.normalize = createNormalizer(
      histogram.columns.map((column) => ({ ...column, isRounded: true })),
    );
  }

  count(where?: Where): number {
    const { dimensions, rows, skippedRows } = this.histogram;
    const filter = this.normalize(where);
    const cutter = new Cutter(dimensions);
    const complete = this.countIn(cutter.boxes(filter));
    if (skippedRows === 0) return complete;
    const shareOf = (rest: Filter): number => {
      const boxes = cutter.boxes(rest);
      if (rows > 0) return this.countIn(boxes) / rows;
      // With no complete row to go by, any one point will do, and keeps disjoint filters adding up.
      const origin = Array.from({ length: dimensions }, () => [0]);
      return Number(boxes.some((box) => containsRow(box, origin, 0)));
    };
    return complete + skippedRows * shareOfSkipped(filter, cutter, shareOf);
  }

  selectivity(where?: Where): number {
    return this.count(where) / (this.histogram.rows + this.histogram.skippedRows || 1);
  }

  bounds(where?: Where): Bounds | undefined {
    const { dimensions, skippedRows } = this.histogram;
    const filter = this.normalize(where);
    if (!this.histogram.bounds(openBox(dimensions))) return undefined;
    const cutter = new Cutter(dimensions);
    const hasTies = testsOf(filter).some((test) => this.tiesOf(test as RangeTest).length > 0);
    const [surely, maybe] = [false, true].map((passes) =>
      hasTies ? this.settleTies(filter, passes) : filter,
    );
    const inner = this.boundsIn(cutter.boxes(surely));
    const outer = hasTies ? this.boundsIn(cutter.boxes(maybe)) : inner;
    if (skippedRows === 0) return { low: inner.low, high: outer.high };
    return {
      low: inner.low + (canAnswerIncomplete(surely, false, cutter) ? 0 : skippedRows),
      high: outer.high + (canAnswerIncomplete(maybe, true, cutter) ? skippedRows : 0),
    };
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

  /** The filter's values that a rounded cell may only seem to equal, such as a 64-bit id. */
  private tiesOf({ column, ties }: RangeTest): readonly number[] {
    const { isRounded }: TableColumnInfo = this.histogram.columns[column];
    return isRounded ? ties : ties.filter((tie) => Math.abs(tie) > Number.MAX_SAFE_INTEGER);
  }

  /** The filter in which every tie passes, or every tie fails. */
  private settleTies(filter: Filter, passes: boolean): Filter {
    if (!isTest(filter)) {
      const parts = filter.parts.map((part) => this.settleTies(part, passes));
      return join(filter.type, parts);
    }
    const { column, passesEmpty, ranges } = filter as RangeTest;
    const tied = fromValues(this.tiesOf(filter as RangeTest));
    const settled = passes ? union(ranges, tied) : intersection(ranges, complement(tied));
    return rangeTest(column, passesEmpty, settled);
  }
}

/**
 * Lets a histogram that takes boxes be asked with filters, by the names of its columns. A histogram
 * that learns gives its latest answers.
 */
export function withFilters<Row = Record<string, unknown>>(
  histogram: Histogram,
): FilterEstimator<Row> {
  checkBoxColumns((histogram as Partial<Histogram> | undefined)?.columns, 'pass a histogram');
  return new HistogramFilters(histogram);
}
