import type { Box } from '@rangecast/core';
import { share, type Axis } from '@rangecast/core/internal';

/** A half-open box of positions. Side 2d is its start on column d, and side 2d + 1 its end. */
export type Sides = Float64Array;

/** A box, and the rows that it was found to hold. */
export interface Observation {
  readonly box: Sides;
  readonly rows: number;
}

export function isEmpty(box: Sides): boolean {
  return box.some((start, side) => side % 2 === 0 && !(start < box[side + 1]));
}

/** What two boxes have in common, which may be empty. */
export function clip(box: Sides, to: Sides): Sides {
  return box.map((at, side) => (side % 2 ? Math.min(at, to[side]) : Math.max(at, to[side])));
}

export function encloses(outer: Sides, inner: Sides): boolean {
  return inner.every((at, side) => (side % 2 ? at <= outer[side] : at >= outer[side]));
}

/** The share of `box` that lies in the one whose sides begin at `others[at]`. */
export function shareIn(box: Sides, others: Float64Array, at = 0): number {
  let product = 1;
  for (let low = 0; low < box.length; low += 2) {
    const from = Math.max(box[low], others[at + low]);
    const to = Math.min(box[low + 1], others[at + low + 1]);
    if (from >= to) return 0;
    product *= share(from, to, box[low], box[low + 1]);
  }
  return product;
}

/** A share of the distance between two positions, even where all of it would overflow. */
export function partOf(start: number, end: number, fraction: number): number {
  if (end - start < Infinity) return (end - start) * fraction;
  return Math.min(end, Number.MAX_VALUE) * fraction - start * fraction;
}

/** The box with each side moved out by a share of its width. */
export function widen(box: Sides, fraction: number, axes: readonly Axis[]): Sides {
  return box.map((at, side) => {
    const margin = partOf(box[side & ~1], box[side | 1], fraction);
    return at + (side % 2 ? 1 : -1) * (axes[side >> 1].scale ? Math.floor(margin) : margin);
  });
}

/** The closed box of values that holds the same positions. */
export function boxOf(box: Sides, axes: readonly Axis[]): Box & { min: number[]; max: number[] } {
  return {
    min: axes.map((axis, d) => axis.value(box[2 * d]) + 0),
    max: axes.map((axis, d) => axis.value(axis.before(box[2 * d + 1])) + 0),
  };
}
