import { share } from '@rangecast/core/internal';
import { Line } from './line.js';
import type { FittedBucket } from './bucket.js';
import type { StoredSpline } from './stored-spline.js';

/** Where a position falls on a {@link Cdf}. */
export class CdfPoint {
  /** The number of buckets that lie wholly below it. */
  bucket = 0;
  /** Whether the next bucket has values on both sides of it. If not, `rows` is 0. */
  isInside = false;
  // The numbers start as fractions, so that V8 lays them out as doubles.
  /** The rows that that bucket's line puts below it. */
  rows = 0.5;
  /** The number of that bucket's points that lie wholly below it. */
  points = 0.5;
  /** The share of the next point that does. */
  fraction = 0.5;
}

/** A bucket's fields in the CDF's table. The bundler inlines an enum, but not a constant. */
const enum Field {
  First,
  Step,
  Points,
  Mass,
  Skipped,
  Length,
  Intercept,
  Slope,
  All,
}

/** Enough that a cell of the guide table seldom has a bucket's end in it. */
const CELLS_PER_BUCKET = 8;

/** The estimated cumulative distribution, in rows. */
export class Cdf {
  readonly buckets: readonly FittedBucket[];
  readonly lines: readonly Line[];
  /** The true rows and the lines' masses before each bucket, and last of all their totals. */
  readonly countBefore: Float64Array;
  readonly massBefore: Float64Array;
  /** Each bucket's last position, and then Infinity. */
  private readonly lasts: Float64Array;
  /** For each of some equal cells of the column, the buckets that end in an earlier one. */
  private readonly guide: Uint16Array;
  private readonly origin: number;
  private readonly cellsPerPosition: number;
  /** A row for each bucket, and one that starts at Infinity. */
  private readonly table: Float64Array;
  private readonly isDiscrete: boolean;

  constructor({ axis, buckets, isClamped }: StoredSpline) {
    this.buckets = buckets;
    this.lines = buckets.map((bucket) => new Line().fitTo(bucket, isClamped));
    this.countBefore = new Float64Array(buckets.length + 1);
    this.massBefore = new Float64Array(buckets.length + 1);
    this.lasts = new Float64Array(buckets.length + 1).fill(Infinity);
    this.table = new Float64Array(Field.All * (buckets.length + 1)).fill(Infinity);
    buckets.forEach(({ first, last, values, count, mass }, i) => {
      const { skipped, length, intercept, slope } = this.lines[i];
      const step = (last - first) / (values - 1);
      this.table.set([first, step, values, mass, skipped, length, intercept, slope], Field.All * i);
      this.lasts[i] = last;
      this.countBefore[i + 1] = this.countBefore[i] + count;
      this.massBefore[i + 1] = this.massBefore[i] + mass;
    });
    this.isDiscrete = axis.scale !== 0;

    const cells = CELLS_PER_BUCKET * buckets.length;
    this.origin = buckets.at(0)?.first ?? 0;
    this.cellsPerPosition = cells / ((buckets.at(-1)?.last ?? 0) - this.origin);
    this.guide = new Uint16Array(cells + 2);
    for (let i = 0; i < buckets.length; i++) this.guide[this.cellOf(this.lasts, i) + 1]++;
    for (let cell = 0; cell <= cells; cell++) this.guide[cell + 1] += this.guide[cell];
  }

  /** Finds both ends of a range of positions. */
  locate(range: Float64Array, low: CdfPoint, high: CdfPoint): void {
    this.locateEnd(range, 0, low);
    this.locateEnd(range, 1, high);
  }

  /** It never falls as the position rises. A span that overflows puts all in cell 0, NaN too. */
  private cellOf(positions: Float64Array, at: number): number {
    const cell = (positions[at] - this.origin) * this.cellsPerPosition;
    const last = this.guide.length - 2;
    return cell >= last ? last : cell > 0 ? cell | 0 : 0;
  }

  /** The position is passed in its array, so that V8 does not box it. */
  private locateEnd(range: Float64Array, side: number, point: CdfPoint): void {
    const { table, lasts, guide } = this;
    const position = range[side];
    const cell = this.cellOf(range, side);
    let bucket = guide[cell];
    for (let beyond = guide[cell + 1]; bucket < beyond;) {
      const middle = (bucket + beyond) >> 1;
      if (lasts[middle] < position) bucket = middle + 1;
      else beyond = middle;
    }
    point.bucket = bucket;
    const at = Field.All * bucket;
    const first = table[at + Field.First];
    point.isInside = first < position;
    point.rows = 0;
    if (!point.isInside) return;

    const last = lasts[bucket];
    const step = table[at + Field.Step];
    let points: number;
    let fraction = 0;
    // Within 2^52 of zero, the distance between two whole positions is exact.
    if (this.isDiscrete && last < 2 ** 52 && first > -(2 ** 52)) {
      // A point between two whole positions is shared between them, which keeps COUNT and SUM.
      points = Math.floor((position - 1 - first) / step) + 1;
      fraction = position - first - points * step;
      fraction *= +(fraction > 0);
    } else {
      const gaps = table[at + Field.Points] - 1;
      const steps =
        step < Infinity ? (position - first) / step : share(first, position, first, last) * gaps;
      points = steps < gaps ? Math.ceil(steps) || 1 : gaps;
    }
    point.points = points;
    point.fraction = fraction;
    // The line's `rowsBefore` and `at`, spelt out so that no double is passed to a call.
    const i = points - table[at + Field.Skipped];
    const intercept = table[at + Field.Intercept];
    const slope = table[at + Field.Slope];
    if (i >= table[at + Field.Length]) point.rows = table[at + Field.Mass];
    else if (i >= 0)
      point.rows = i * (intercept + (slope * (i - 1)) / 2) + fraction * (intercept + slope * i);
  }
}
