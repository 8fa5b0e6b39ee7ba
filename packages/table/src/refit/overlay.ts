// Lays the buckets of several marginals over each other. All are nodes of one dyadic tree, so any
// two are apart, or one is inside the other. A wide bucket is shared out among what lies inside it.
import { lowerBound, share, type Axis } from '@rangecast/core/internal';
import { addTo } from '../arrays.js';
import { cut, GREATEST_STEP } from '../dyadic.js';

/** Rows that lie somewhere in the positions [start, end). */
export interface Range {
  readonly start: number;
  readonly end: number;
  readonly rows: number;
}

export interface Overlay<Wide> {
  /** The wide buckets, in pieces. Two pieces are the same node or apart, and none has a point inside. */
  readonly pieces: readonly (Range & { readonly whole: Wide })[];
  /** As in `Tally`. */
  readonly guessed: ReadonlyMap<number, number>;
}

/** A bucket at the edge of its part may fill only some of its node. From this share, it stands for it. */
const FILLED = 0.5;

/** `points` are the positions, in order, at which rows are known to be. `root` spans everything. */
export function overlay<Wide extends Range>(
  axis: Axis,
  root: readonly [start: number, end: number],
  wides: readonly Wide[],
  points: Float64Array,
): Overlay<Wide> {
  type Piece = Overlay<Wide>['pieces'][number];
  const pieces: Piece[] = [];
  const guessed = new Map<number, number>();

  function descend(inside: readonly Piece[], start: number, end: number, step: number): void {
    if (inside.length === 0) return;
    const isFinest =
      axis.after(start) === end ||
      (!(points[lowerBound(points, start)] < end) &&
        inside.every((piece) => share(piece.start, piece.end, start, end) > FILLED));
    if (isFinest) {
      for (const piece of inside) pieces.push({ ...piece, start, end });
      return;
    }

    const { position, step: nextStep } = cut(axis, start, end, step);
    const [left, right]: Piece[][] = [[], []];
    // What rounding takes from one piece goes to the next.
    let carried = 0;
    for (const piece of inside) {
      if (piece.end <= position || position <= piece.start) {
        (piece.end <= position ? left : right).push(piece);
        continue;
      }
      const even = piece.rows * share(piece.start, position, piece.start, piece.end) + carried;
      const rows = Math.min(Math.max(Math.round(even), 0), piece.rows);
      carried = even - rows;
      if (rows > 0) left.push({ ...piece, end: position, rows });
      if (rows < piece.rows) right.push({ ...piece, start: position, rows: piece.rows - rows });
      addTo(guessed, position, piece.rows);
    }
    descend(left, start, position, nextStep);
    descend(right, position, end, nextStep);
  }

  const wholes = wides.map((whole) => ({
    start: whole.start,
    end: whole.end,
    rows: whole.rows,
    whole,
  }));
  descend(wholes, ...root, GREATEST_STEP);
  return { pieces, guessed };
}
