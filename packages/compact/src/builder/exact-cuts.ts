// The two cases in which a cut at one exact position is worth its many bits.
import { quarterOf, type Run } from '@rangecast/core/internal';
import { queryWeight } from './workload.js';
import type { Slice } from './moves.js';
import { Kind, type Move } from './draft.js';
import { rowsAt, type Points } from './points.js';

/** About the bits that an exact cut takes beside its count: a double, and a few flags. */
const EXACT_CUT_BITS = 72;

function exactCut({ d: column, rows }: Slice, at: number, gain: number): Move {
  const cost = EXACT_CUT_BITS + Math.log2(rows);
  return {
    kind: Kind.Exact,
    column,
    parts: 1,
    part: 0,
    kept: 0,
    at,
    gain,
    cost,
    priority: gain / cost,
  };
}

/** Trims would take more bits than an exact cut to cross a gap of this many times the data's width. */
const MIN_GAP_RATIO = 2 ** 16;

/** Cuts off the emptiness that a far outlier has left in a cell. */
export function cutOffGap(slice: Slice): Move | undefined {
  const { column, start, end, counts, rows, weight } = slice;
  const minGap = MIN_GAP_RATIO * Math.max(column.robustWidth, quarterOf(counts.min, counts.max));
  const gain = 16 * rows * weight;
  if (quarterOf(start, counts.min) > minGap) return exactCut(slice, counts.min, gain);
  const after = column.axis.after(counts.max);
  return quarterOf(after, end) > minGap ? exactCut(slice, after, gain) : undefined;
}

/** A query for one value has no width, so no gain but this would ever make its cell exact. */
export function cutBesideHeavyValue(points: Points, run: Run, slice: Slice): Move | undefined {
  const { column, d, start, end } = slice;
  if (slice.rows < column.heavyRows) return undefined;
  for (const value of column.heavyValues) {
    const at = value > start ? value : column.axis.after(value);
    if (value < start || at >= end) continue;
    const rows = rowsAt(points, run, d, value);
    if (rows >= column.heavyRows)
      return exactCut(slice, at, 4 * rows * queryWeight(undefined, rows, d, 1));
  }
  return undefined;
}
