// The internal form of a box, and its operations. Users see only `Box`.
import { share, type Axis } from './axis.js';
import type { Bucket } from './estimator.js';

/** A half-open box of positions: see {@link Axis}. */
export interface Region {
  readonly start: readonly number[];
  readonly end: readonly number[];
}

export function isEmpty({ start, end }: Region): boolean {
  return start.some((from, d) => !(from < end[d]));
}

/** Whether two regions, neither of which is empty, share a position. */
export function intersects(a: Region, b: Region): boolean {
  for (let d = 0; d < a.start.length; d++) {
    if (a.start[d] >= b.end[d] || b.start[d] >= a.end[d]) return false;
  }
  return true;
}

export function contains(outer: Region, inner: Region): boolean {
  for (let d = 0; d < outer.start.length; d++) {
    if (inner.start[d] < outer.start[d] || inner.end[d] > outer.end[d]) return false;
  }
  return true;
}

export function containsPoint({ start, end }: Region, point: Float64Array): boolean {
  for (let d = 0; d < point.length; d++) {
    if (point[d] < start[d] || point[d] >= end[d]) return false;
  }
  return true;
}

/** What two regions have in common, which may be empty. */
export function intersection(a: Region, b: Region): Region {
  return {
    start: a.start.map((start, d) => Math.max(start, b.start[d])),
    end: a.end.map((end, d) => Math.min(end, b.end[d])),
  };
}

/** The smallest region around some regions. */
export function hull(regions: readonly Region[]): Region {
  const start = [...regions[0].start];
  const end = [...regions[0].end];
  for (const region of regions) {
    for (let d = 0; d < start.length; d++) {
      start[d] = Math.min(start[d], region.start[d]);
      end[d] = Math.max(end[d], region.end[d]);
    }
  }
  return { start, end };
}

/** The part of a region below a position on column `d`. */
export function below({ start, end }: Region, d: number, position: number): Region {
  return { start, end: end.with(d, position) };
}

/** The part of a region at or above a position on column `d`. */
export function above({ start, end }: Region, d: number, position: number): Region {
  return { start: start.with(d, position), end };
}

/** The region with another range on column `d`. */
export function withRange({ start, end }: Region, d: number, from: number, to: number): Region {
  return { start: start.with(d, from), end: end.with(d, to) };
}

/**
 * The share of `outer` that lies in `region`, or in the part of it that is `within` a box inside
 * `outer`. Volumes themselves would overflow and underflow.
 */
export function volumeShare(region: Region, outer: Region, within = outer): number {
  let product = 1;
  for (let d = 0; d < outer.start.length; d++) {
    const from = Math.max(region.start[d], within.start[d]);
    const to = Math.min(region.end[d], within.end[d]);
    if (from >= to) return 0;
    product *= share(from, to, outer.start[d], outer.end[d]);
  }
  return product;
}

/** The closed box of values that holds the same positions. Adding 0 turns -0 to 0. */
export function boxOf({ start, end }: Region, axes: readonly Axis[]): Pick<Bucket, 'min' | 'max'> {
  return {
    min: axes.map((axis, d) => axis.value(start[d]) + 0),
    max: axes.map((axis, d) => axis.value(axis.before(end[d])) + 0),
  };
}
