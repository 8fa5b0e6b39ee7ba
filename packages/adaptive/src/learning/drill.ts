import { contains, hull, intersection, intersects, type Region } from '@rangecast/core/internal';
import { coversOwn, isFilledBy } from '../own-region.js';
import { fitTilt } from '../parametric/tilt.js';
import { Hole } from '../tree/hole.js';
import { applyMerge } from '../tree/merge.js';
import type { RootCandidate, BucketCandidate } from './candidates.js';
import { unsnapIfCrowded } from './snap.js';

/** Drills the candidate holes, once their rows are all counted, and returns the root. */
export function drill(root: Hole | undefined, candidates: RootCandidate): Hole | undefined {
  for (const each of candidates.inner) drillBucket(each, candidates.query, each.bucket.total);
  return candidates.seen > 0 ? grow(root, candidates) : root;
}

/**
 * Drills a bucket's descendants and then the bucket, and returns the rows that they gain.
 *
 * Rows that turn up in one place were thought to be somewhere else. They are taken from the nearest
 * own region that the query has not wholly seen, so that the table's total does not drift.
 */
function drillBucket(candidate: BucketCandidate, query: Region, rows: number): number {
  const { bucket, hole, seen, inHole, sums } = unsnapIfCrowded(candidate, rows);
  // Drilling a child may take it away, so what depends on the children is settled first.
  const isAllSeen = coversOwn(query, bucket);
  const isAllTaken = hole !== undefined && isAllSeen && coversOwn(hole, bucket);
  const gained = candidate.inner.reduce((sum, child) => sum + drillBucket(child, query, rows), 0);
  const before = bucket.count;
  const count = isAllSeen ? seen : Math.max(before - gained, seen);
  bucket.count = count;

  if (hole && count > 0 && !contains(hole, bucket)) {
    const drilled = drillHole(bucket, hole, inHole);
    if (sums && drilled) drilled.tilt = fitTilt(drilled, [sums.inHole]);
    if (sums && isAllSeen) bucket.tilt = fitTilt(bucket, [sums.elsewhere]);
    // The hole is all of the bucket's own region, so the bucket has nothing left to say.
    if (isAllTaken && bucket.parent) applyMerge({ parent: bucket.parent, child: bucket });
  } else if (sums && isAllSeen) bucket.tilt = fitTilt(bucket, [sums.inHole, sums.elsewhere]);
  return gained + (count - before);
}

/** Moves some of a bucket's rows to a new child, in a box that cuts none of its children, and returns it. */
export function drillHole(bucket: Hole, box: Region, rows: number): Hole | undefined {
  const enclosed = bucket.children.filter((child) => intersects(child, box));
  if (rows === 0 && enclosed.length > 0 && isFilledBy(box, enclosed)) return undefined;
  bucket.count -= rows;
  const hole = new Hole(box, rows, enclosed);
  bucket.replace(enclosed, [hole]);
  return hole;
}

/** Grows the root to the rows seen outside it, rather than to the query, whose sides may be open. */
function grow(root: Hole | undefined, { hole, outside, seen, inHole }: RootCandidate): Hole {
  if (!root) return new Hole(outside, seen);
  const grown = enlarge(root, hull([root, outside]), seen);
  if (hole && inHole > 0 && !intersects(hole, root)) {
    drillHole(grown, intersection(hole, outside), inHole);
  }
  return grown;
}

/** A larger root. The old one stays as a hole, so that its rows are not spread over the new space. */
export function enlarge(root: Hole, box: Region, rows: number): Hole {
  return new Hole(box, rows, root.count > 0 ? [root] : root.children);
}
