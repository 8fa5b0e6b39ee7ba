// How many of the rows that a histogram skipped, but described in a bucket, pass a filter.
import type { Bounds, SkippedBucket } from '@rangecast/core';
import { share } from '@rangecast/core/internal';
import { FRECHET } from '../frechet.js';
import type { Decomposition, Filter, Ranges, RangeTest } from '../normal-form.js';
import { includes, intersection } from '../ranges.js';

/** The estimated number of complete rows whose value in a column is in some ranges. */
export type Marginal = (column: number, ranges: Ranges) => number;

/** The part of a bucket's range of values that passes a test, and whether that is all of it. */
function passing({ column, ranges }: RangeTest, { min, max }: SkippedBucket): [Ranges, boolean] {
  const part = min[column] > max[column] ? [] : intersection(ranges, [min[column], max[column]]);
  return [part, part[0] === min[column] && part[1] === max[column]];
}

/** These hold however the columns depend on each other. */
export function boundsInBucket(filter: Filter, bucket: SkippedBucket): Bounds {
  const { rows, emptyRows } = bucket;
  if ('parts' in filter) {
    let [low, high] = filter.type === 'and' ? [rows, rows] : [0, 0];
    for (const part of filter.parts) {
      const inner = boundsInBucket(part, bucket);
      low = FRECHET.low[filter.type](low, inner.low, rows);
      high = FRECHET.high[filter.type](high, inner.high, rows);
    }
    return { low, high };
  }
  const [part, isAll] = passing(filter as RangeTest, bucket);
  const filled = rows - emptyRows[filter.column];
  const empty = filter.passesEmpty ? rows - filled : 0;
  return { low: empty + (isAll ? filled : 0), high: empty + (part.length > 0 ? filled : 0) };
}

/** The share of the span from `min` to `max` that lies in ranges within it. */
function evenShare(ranges: Ranges, min: number, max: number): number {
  // With an infinite end there is no middle, and any one point keeps disjoint filters adding up.
  if (min === -Infinity || max === Infinity) {
    return Number(includes(ranges, Math.min(Math.max(0, min), max)));
  }
  let sum = 0;
  for (let i = 0; i < ranges.length; i += 2) sum += share(ranges[i], ranges[i + 1], min, max);
  return sum;
}

/**
 * The estimated share of a bucket's rows that pass. Its columns are taken to be independent, and
 * each one's values to lie as those of the complete rows do, with one more row spread evenly.
 */
export function shareInBucket(
  filter: Decomposition,
  bucket: SkippedBucket,
  marginal: Marginal,
): number {
  if ('parts' in filter) {
    const shares = filter.parts.map((part) => shareInBucket(part, bucket, marginal));
    if (filter.type === 'and') return shares.reduce((all, next) => all * next, 1);
    return shares.reduce((any, next) => any + next * (filter.type === 'or' ? 1 - any : 1), 0);
  }
  const { column, passesEmpty } = filter;
  const [part, isAll] = passing(filter as RangeTest, bucket);
  const [min, max] = [bucket.min[column], bucket.max[column]];
  const ofValues =
    isAll || part.length === 0
      ? Number(isAll)
      : (marginal(column, part) + evenShare(part, min, max)) / (marginal(column, [min, max]) + 1);
  const empty = bucket.emptyRows[column] / bucket.rows;
  return (passesEmpty ? empty : 0) + (1 - empty) * Math.min(ofValues, 1);
}
