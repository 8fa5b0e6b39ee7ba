import type { Box, Bucket, Bytes } from '@rangecast/core';
import {
  BaseHistogram,
  COUNT,
  HIGH,
  invalidOption,
  locate,
  LOW,
  seal,
  unseal,
  type Axis,
  type Summary,
} from '@rangecast/core/internal';
import { Cdf, CdfPoint } from './cdf.js';
import { positionOfRank } from './quantile.js';
import type { Spline } from './spline.js';
import { readSpline, writeSpline, type StoredSpline } from './stored-spline.js';
import { strayExcess } from './stray-excess.js';
import { Totals } from './totals.js';

/** Counted in this, 2^53 of the greatest double do not overflow. */
const LARGE_UNIT = 2 ** 60;

export class SplineHistogram extends BaseHistogram implements Spline {
  readonly kind = 'spline';
  readonly meanErrorBound: number | undefined;
  private readonly axes: readonly [Axis];
  private readonly cdf: Cdf;
  private readonly totals: Totals;
  private readonly largeTotals: Totals;
  /** Whether each bucket's frequencies are all 0 or more, and add up to its rows. */
  private readonly isSound: boolean;
  private readonly range = new Float64Array(2);
  private readonly low = new CdfPoint();
  private readonly high = new CdfPoint();

  constructor(
    summary: Summary,
    private readonly stored: StoredSpline,
  ) {
    super(summary);
    this.meanErrorBound = this.approximate ? undefined : stored.meanErrorBound;
    this.axes = [stored.axis];
    this.cdf = new Cdf(stored);
    this.totals = new Totals(stored, this.cdf, 1);
    this.largeTotals = new Totals(stored, this.cdf, LARGE_UNIT);
    this.isSound = stored.isClamped && stored.model !== 'lsls';
  }

  sum(box: Box): number {
    if (this.count(box) === 0 && (this.isSound || this.answer[HIGH] === 0)) return 0;
    return this.total(1);
  }

  average(box: Box): number | undefined {
    const count = this.count(box);
    if (count === 0) return undefined;
    const average = this.total(count);
    // Rounding, or a line below zero, could put it outside the range or the buckets that it meets.
    const { axis, buckets } = this.stored;
    const least = Math.max(this.range[0], buckets[this.low.bucket].first);
    const { last } = buckets[this.high.bucket - Number(!this.high.isInside)];
    const most = this.range[1] > last ? last : axis.before(this.range[1]);
    return Math.min(Math.max(average, axis.value(least)), axis.value(most)) + 0;
  }

  quantile(share: number): number | undefined {
    if (!(Number.isFinite(share) && share >= 0 && share <= 1)) {
      throw invalidOption('The share', share, 'a number from 0 to 1');
    }
    const { axis, buckets } = this.stored;
    if (buckets.length === 0) return undefined;
    if (share === 0) return axis.value(buckets[0].first);
    if (share === 1) return axis.value(buckets[buckets.length - 1].last);
    const rank = share * this.cdf.massBefore[buckets.length];
    return axis.value(positionOfRank(this.cdf, axis, rank));
  }

  buckets(): Bucket[] {
    const { axis, buckets } = this.stored;
    return buckets.map(({ first, last, count }) => ({
      min: [axis.value(first)],
      max: [axis.value(last)],
      count,
      depth: 0,
    }));
  }

  toBytes(): Bytes {
    return sealSpline(this, this.stored);
  }

  protected measure(box: Box): void {
    const { answer, cdf, range, low, high } = this;
    if (!locate(box, this.axes, range)) {
      answer.fill(0);
      return;
    }
    cdf.locate(range, low, high);
    const { countBefore, massBefore } = cdf;
    const covered = countBefore[high.bucket] - countBefore[low.bucket + +low.isInside];
    const certain = covered > 0 ? covered : 0;
    const possible = countBefore[high.bucket + +high.isInside] - countBefore[low.bucket];
    let count = massBefore[high.bucket] - massBefore[low.bucket] + (high.rows - low.rows);
    // If it is sound, only rounding can put the count outside the bounds.
    if (count < certain && this.isSound) count = certain;
    if (count > possible && this.isSound) count = possible;
    answer[COUNT] = count;
    answer[LOW] = certain;
    answer[HIGH] = possible;
  }

  /** The sum over the range last measured, divided by `divisor`, even where the sum overflows. */
  private total(divisor: number): number {
    const { axis } = this.stored;
    const excess = axis.strays.length > 0 ? strayExcess(axis, this.cdf, this.range) : 0;
    const sum = this.totals.between(this.low, this.high) - excess;
    if (Number.isFinite(sum)) return sum / divisor;
    return (this.largeTotals.between(this.low, this.high) / divisor) * LARGE_UNIT;
  }
}

export function sealSpline(summary: Summary, stored: StoredSpline): Bytes {
  return seal('spline', summary, (writer) => writeSpline(writer, stored, summary.rows));
}

/**
 * Opens what a spline's `toBytes` wrote.
 *
 * @throws `RangecastError` if the bytes are cut short, damaged, of another kind or from a later
 * release.
 */
export function loadSpline(bytes: Uint8Array | ArrayBuffer): Spline {
  return unseal(
    bytes,
    'spline',
    (reader, summary) => new SplineHistogram(summary, readSpline(reader, summary)),
  );
}
