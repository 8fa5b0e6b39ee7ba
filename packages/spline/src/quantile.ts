import type { Axis } from '@rangecast/core/internal';
import { bisect } from './bisect.js';
import { CdfPoint, type Cdf } from './cdf.js';

/**
 * The least position with at least `rows` estimated rows at or below it. It halves its way along
 * the CDF that `count` reads, so that the two agree to the last bit.
 */
export function positionOfRank(cdf: Cdf, axis: Axis, rows: number): number {
  const { buckets, massBefore } = cdf;
  const point = new CdfPoint();
  const isEnough = (position: number): boolean => {
    cdf.locate(Float64Array.of(-Infinity, axis.after(position)), new CdfPoint(), point);
    return massBefore[point.bucket] + point.rows >= rows;
  };
  const { first, last } = buckets[bisect(0, buckets.length - 1, (i) => massBefore[i + 1] >= rows)];
  if (isEnough(first)) return first;

  for (let [short, enough] = [first, last]; ;) {
    const half = short / 2 + enough / 2;
    const middle = axis.scale === 0 ? half : Math.floor(half);
    if (middle <= short || middle >= enough) return enough + 0;
    if (isEnough(middle)) enough = middle;
    else short = middle;
  }
}
