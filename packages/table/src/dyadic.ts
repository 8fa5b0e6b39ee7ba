// A numeric column's buckets are the leaves of a tree that halves its range at round binary numbers.
// So no edge needs storing, and any two summaries of a column draw their edges from one grid.
import { snap, type Axis } from '@rangecast/core/internal';

/** The step to start from at the root. */
export const GREATEST_STEP = 2 ** 1023;

/** Where a range is halved. */
export interface Cut {
  /** The first position of the upper half. */
  readonly position: number;
  /** The power of two that the cut is a multiple of. The halves' cuts have smaller ones. */
  readonly step: number;
}

const range = /* @__PURE__ */ new Float64Array(2);

/** Cuts [start, end), which has two positions or more, at the roundest value that divides it. */
export function cut(axis: Axis, start: number, end: number, step: number): Cut {
  const first = axis.value(start);
  const last = axis.value(axis.before(end));
  for (; step > 0; step /= 2) {
    // The quotient of a tiny negative number underflows to -0, whose floor is not -1.
    range[0] = range[1] = (Math.floor(last / step) || (last < 0 ? -1 : 0)) * step;
    if (first < range[0] && range[0] <= last) break;
  }
  snap(axis, range, 0);
  return { position: range[0], step };
}
