import type { Axis } from '@rangecast/core/internal';
import type { Cdf, CdfPoint } from './cdf.js';
import { centreDenominator, type FittedBucket } from './bucket.js';
import { RangeSums } from './range-sums.js';
import type { StoredSpline } from './stored-spline.js';

/** The estimated sums of a column's values. */
export class Totals {
  private readonly axis: Axis;
  private readonly bucketSums: RangeSums;

  constructor(
    { axis, model, buckets }: StoredSpline,
    private readonly cdf: Cdf,
    /** What the sums are counted in: 1, or a power of two at which none overflows. */
    private readonly unit: number,
  ) {
    this.axis = axis;
    const sums = buckets.map((bucket) => {
      const { first, last, mass, isRising, centre } = bucket;
      const denominator = centreDenominator(bucket, model, axis.scale !== 0);
      const span = mass * this.width(bucket);
      const moment =
        denominator > 0 ? Math.round(centre * denominator) * (span / denominator) : centre * span;
      return isRising ? this.sumOf(mass, last, -moment) : this.sumOf(mass, first, moment);
    });
    this.bucketSums = new RangeSums(sums);
  }

  /** The sum of the values between two points of the CDF. */
  between(low: CdfPoint, high: CdfPoint): number {
    if (low.isInside && low.bucket === high.bucket) return this.below(high) - this.below(low);
    const covered = low.bucket + Number(low.isInside);
    const above = this.bucketSums.between(low.bucket, covered) - this.below(low);
    return above + this.bucketSums.between(covered, high.bucket) + this.below(high);
  }

  /** The sum of the values below a point, in the bucket that it falls in. */
  private below({ isInside, bucket: index, rows, points, fraction }: CdfPoint): number {
    if (!isInside) return 0;
    const bucket = this.cdf.buckets[index];
    const line = this.cdf.lines[index];
    const step = this.width(bucket) / (bucket.values - 1);
    // The partial rows are at the whole position below their point.
    const partial = fraction * line.at(points) * (points * step + (fraction - 1) / this.unit);
    return this.sumOf(rows, bucket.first, step * line.momentBefore(points) + partial);
  }

  private width({ first, last }: FittedBucket): number {
    return last / this.unit - first / this.unit;
  }

  /**
   * The sum of the values of some rows, from the sum of their distances above a position. Whole
   * numbers stay exact until the division.
   */
  private sumOf(rows: number, position: number, moment: number): number {
    const { scale, origin, stride } = this.axis;
    return (rows * ((origin + position * stride) / this.unit) + moment * stride) / (scale || 1);
  }
}
