import { lineAbove, lineBelow, stepIn, type Region } from '@rangecast/core/internal';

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
