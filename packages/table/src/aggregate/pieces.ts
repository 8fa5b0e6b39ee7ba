// Cuts a numeric column's buckets at the ends of a test's ranges.
import { lowerBound, share, snap } from '@rangecast/core/internal';
import type { Ranges } from '@rangecast/filter/internal';
import type { NumericMarginal } from '../model.js';

/** The positions [from, to) of one bucket. */
export interface Piece {
  readonly bucket: number;
  readonly from: number;
  readonly to: number;
  /** The rows to expect in it. */
  readonly rows: number;
}

/** A closed range of values, as a half-open range of positions. */
export function positionsOf({ axis }: NumericMarginal, low: number, high: number): Float64Array {
  const range = Float64Array.of(low, high);
  snap(axis, range, 0);
  return range;
}

/** The parts of the buckets that lie in the ranges, in order. */
export function piecesOf(marginal: NumericMarginal, ranges: Ranges): Piece[] {
  const { axis, starts, ends, counts, rowsPerValue } = marginal;
  const pieces: Piece[] = [];
  for (const [low, high] of joinedPositions(marginal, ranges)) {
    // As in a count, a single value of a sparse column was surely named because it occurs.
    const fewest = axis.after(low) === high ? rowsPerValue : 0;
    const first = Math.max(lowerBound(starts, low) - 1, 0);
    for (let bucket = first; bucket < starts.length && starts[bucket] < high; bucket++) {
      const from = Math.max(low, starts[bucket]);
      const to = Math.min(high, ends[bucket]);
      if (from >= to) continue;
      const even = counts[bucket] * share(from, to, starts[bucket], ends[bucket]);
      pieces.push({ bucket, from, to, rows: Math.min(Math.max(even, fewest), counts[bucket]) });
    }
  }
  return pieces;
}

/** Ranges with no position between them are joined, as `in (5, 6)` covers a bucket of those two. */
function joinedPositions(marginal: NumericMarginal, ranges: Ranges): Float64Array[] {
  const joined: Float64Array[] = [];
  for (let i = 0; i < ranges.length; i += 2) {
    const range = positionsOf(marginal, ranges[i], ranges[i + 1]);
    if (range[0] >= range[1]) continue;
    const last = joined.at(-1);
    if (last && range[0] <= last[1]) last[1] = range[1];
    else joined.push(range);
  }
  return joined;
}
