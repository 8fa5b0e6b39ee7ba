import type { Axis } from '../axis.js';
import type { Bucket } from '../estimator.js';
import { boxOf, type Region } from '../region.js';

/** A bucket with holes. Its children lie within it, and share no position with each other. */
export interface NestedBucket extends Region {
  /** The rows in its own region: its box less its children's boxes. */
  readonly count: number;
  readonly children: readonly NestedBucket[];
  /** More buckets within it, which are not holes: they lie on top of whatever else is there. */
  readonly overlays?: readonly NestedBucket[];
}

/** Deeper than any builder nests, and shallow enough for recursion. */
export const MAX_DEPTH = 1000;

/** The buckets as users see them: closed boxes of values, each followed by its descendants. */
export function listBuckets(roots: readonly NestedBucket[], axes: readonly Axis[]): Bucket[] {
  const list: Bucket[] = [];
  const visit = (bucket: NestedBucket, depth: number): void => {
    list.push({ ...boxOf(bucket, axes), count: bucket.count, depth });
    for (const child of bucket.children) visit(child, depth + 1);
  };
  for (const root of roots) visit(root, 0);
  return list;
}
