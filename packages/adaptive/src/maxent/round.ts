// Round positions: multiples of a large power of two. They are short to store, and stay so however
// the box around them changes.
import type { Axis } from '@rangecast/core/internal';

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A share of the distance between two positions, even where all of it would overflow. */
export function partOf(start: number, end: number, fraction: number): number {
  if (end - start < Infinity) return (end - start) * fraction;
  return Math.min(end, Number.MAX_VALUE) * fraction - start * fraction;
}

/** The greatest power of two that is no more than a width; 0 for a subnormal one. */
export function gridOf(width: number): number {
  view.setFloat64(0, Math.min(width, Number.MAX_VALUE));
  view.setUint32(0, view.getUint32(0) & 0x7ff00000);
  view.setUint32(4, 0);
  return view.getFloat64(0);
}

/** The roundest position within `tolerance` of one. It is whole if that one is. */
export function roundNear(position: number, tolerance: number): number {
  const grid = gridOf(tolerance);
  // Only one multiple of 4 grids can be in reach, and some multiple of 2 always is.
  for (const step of [4 * grid, 2 * grid]) {
    const round = Math.round(position / step) * step;
    if (Math.abs(round - position) <= tolerance) return round + 0;
  }
  return position;
}

/** A round position near a share of the way along a range. In a narrow range, it may be an end. */
export function roundAlong(
  start: number,
  end: number,
  fraction: number,
  slack: number,
  axis: Axis,
): number {
  const position =
    fraction <= 1 / 2
      ? start + partOf(start, end, fraction)
      : Math.min(end, Number.MAX_VALUE) - partOf(start, end, 1 - fraction);
  return roundNear(axis.scale ? Math.round(position) : position, partOf(start, end, slack));
}
