import type { FittedBucket } from './bucket.js';

/** Frequencies on a run of a bucket's points: `intercept + slope * i` at point `skipped + i`. */
export class Line {
  skipped = 0;
  length = 1;
  intercept = 0;
  slope = 0;

  /**
   * Becomes the line over `points` points with this mass, and with its centre at this share of the
   * way from the first: the paper's equations (6), solved in steps from the bucket's low end.
   *
   * If the centre lies outside the middle third or so, that line dips below zero. Clamped, it is
   * fitted to the longest run from the heavy end on which it does not, which keeps COUNT and SUM.
   */
  fit(points: number, mass: number, centre: number, isClamped: boolean): this {
    const mean = centre * (points - 1);
    const fromHeavyEnd = Math.min(mean, points - 1 - mean);
    const length = isClamped ? Math.min(points, Math.floor(3 * fromHeavyEnd) + 2) : points;
    const middle = (length - 1) / 2;
    this.length = length;
    this.skipped = centre > 0.5 ? points - length : 0;
    this.slope =
      length > 1
        ? (12 * mass * (mean - this.skipped - middle)) / (length * (length * length - 1))
        : 0;
    this.intercept = mass / length - this.slope * middle;
    return this;
  }

  fitTo({ values, mass, isRising, centre }: FittedBucket, isClamped: boolean): this {
    return this.fit(values, mass, isRising ? 1 - centre : centre, isClamped);
  }

  /** The frequency of a point of the bucket. */
  at(point: number): number {
    const i = point - this.skipped;
    return i >= 0 && i < this.length ? this.intercept + this.slope * i : 0;
  }

  /** The rows at the bucket's first `points` points. */
  rowsBefore(points: number): number {
    const n = Math.min(Math.max(points - this.skipped, 0), this.length);
    return n * (this.intercept + (this.slope * (n - 1)) / 2);
  }

  /** Over those rows, the sum of their points' numbers. */
  momentBefore(points: number): number {
    const n = Math.min(Math.max(points - this.skipped, 0), this.length);
    const withinRun = ((n * (n - 1)) / 2) * (this.intercept + (this.slope * (2 * n - 1)) / 3);
    return withinRun + this.skipped * this.rowsBefore(points);
  }
}
