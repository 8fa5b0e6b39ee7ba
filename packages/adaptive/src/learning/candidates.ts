// Before any row is seen: which buckets a query meets, and the hole that it would drill in each.
import {
  above,
  below,
  contains,
  intersection,
  intersects,
  volumeShare,
  type Region,
} from '@rangecast/core/internal';
import type { Hole } from '../tree/hole.js';
import type { CandidateIndex } from './candidate-index.js';
import { snapInward } from './snap.js';
import type { PositionSum } from './position-sum.js';

/** The paper's candidate hole, and the rows in the part of an own region that a query covers. */
export interface Candidate {
  /** A box within the query that cuts no child, if there is one. */
  readonly hole: Region | undefined;
  readonly inner: readonly BucketCandidate[];
  /** Over `inner`, once a row has come. */
  index?: CandidateIndex;
  /** The rows in that part. */
  seen: number;
  /** Those of them that are in `hole`. */
  inHole: number;
  /** If `hole` is snapped: the hole that there would be otherwise, and the rows in that. */
  readonly unsnapped?: { readonly hole: Region; rows: number } | undefined;
  /** Under the tilted density, where they lie, once there are any. */
  sums?: { readonly inHole: PositionSum; readonly elsewhere: PositionSum };
}

export interface BucketCandidate extends Candidate {
  readonly bucket: Hole;
}

/** For all that is outside the root. Its one child, if the query meets it, is the root. */
export interface RootCandidate extends Candidate {
  readonly query: Region;
  /** The bounding box of the rows seen outside the root; inverted while there are none. */
  readonly outside: { readonly start: number[]; readonly end: number[] };
}

export function findCandidates(
  root: Hole | undefined,
  query: Region,
  isSnapped = false,
): RootCandidate {
  const outside = { start: query.start.map(() => Infinity), end: query.end.map(() => -Infinity) };
  const met = root && intersects(root, query) ? [root] : [];
  const inner = candidatesIn(met, query, isSnapped);
  return { hole: shrink(query, met), inner, seen: 0, inHole: 0, query, outside };
}

function candidatesIn(
  buckets: readonly Hole[],
  query: Region,
  isSnapped: boolean,
): BucketCandidate[] {
  const candidates = buckets.map((bucket) => {
    const met = bucket.children.filter((child) => intersects(child, query));
    const box = intersection(query, bucket);
    const hole = shrink(isSnapped ? snapInward(box, bucket) : box, met);
    const exact = isSnapped ? shrink(box, met) : undefined;
    const unsnapped = exact && { hole: exact, rows: 0 };
    const inner = candidatesIn(met, query, isSnapped);
    return { hole, inner, seen: 0, inHole: 0, bucket, unsnapped };
  });
  // A row is tried against each in turn, so the fullest come first.
  return candidates.sort((a, b) => b.bucket.total - a.bucket.total);
}

/** While a child partly overlaps the box, pulls in the face that shuts one out at the least loss. */
export function shrink(box: Region, children: readonly Region[]): Region | undefined {
  for (;;) {
    let best: Region | undefined;
    let most = -1;
    const consider = (smaller: Region): void => {
      const kept = volumeShare(smaller, box);
      if (kept > most) [best, most] = [smaller, kept];
    };
    const { start, end } = box;
    for (const child of children) {
      if (contains(child, box)) return undefined;
      if (!intersects(child, box) || contains(box, child)) continue;
      for (let d = 0; d < start.length; d++) {
        if (child.start[d] > start[d]) consider(below(box, d, child.start[d]));
        if (child.end[d] < end[d]) consider(above(box, d, child.end[d]));
      }
    }
    if (!best) return box;
    box = best;
  }
}
