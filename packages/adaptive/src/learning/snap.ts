import { lineAbove, lineBelow, stepIn, type Region } from '@rangecast/core/internal';
import type { BucketCandidate } from './candidates.js';

/**
 * A hole's side is 8 to 16 steps of its grid. A finer grid leaves room for fewer buckets, and a
 * coarser one gives up more of what the query saw.
 */
const STEPS = 8;

/**
 * The largest box in a region whose edges lie on a coarse grid, or on the bucket's, and so are
 * short to store. It goes inward, because a hole's rows are known only within the query.
 */
export function snapInward({ start, end }: Region, bucket: Region): Region {
  const steps = start.map((from, d) => stepIn(from, end[d], STEPS));
  return {
    start: start.map((from, d) => (from === bucket.start[d] ? from : lineAbove(from, steps[d]))),
    end: end.map((to, d) => (to === bucket.end[d] ? to : lineBelow(to, steps[d]))),
  };
}

/** An exact hole takes the bits of several snapped ones, so it must win this share of the table. */
const WORTH_EXACT = 0.01;

/**
 * Takes back a snap that shut out most of the rows seen, as when a common value is the query's limit.
 * The table has `rows`.
 */
export function unsnapIfCrowded(candidate: BucketCandidate, rows: number): BucketCandidate {
  const { unsnapped, inHole } = candidate;
  if (!unsnapped || unsnapped.rows - inHole <= Math.max(inHole, WORTH_EXACT * rows))
    return candidate;
  return { ...candidate, hole: unsnapped.hole, inHole: unsnapped.rows, sums: undefined };
}
