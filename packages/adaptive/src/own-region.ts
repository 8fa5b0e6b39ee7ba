// A bucket's own region: its box less its holes.
import {
  above,
  below,
  intersection,
  intersects,
  share,
  volumeShare,
  type NestedBucket,
  type Region,
} from '@rangecast/core/internal';

/** A box with holes in it. What is left is its own region. */
export interface Holed extends Region {
  readonly children: readonly Region[];
}

/** The share of a box that lies in its own region and in `region`. */
export function ownShareIn(box: Holed, region: Region): number {
  let rest = volumeShare(region, box);
  if (rest === 0) return 0;
  for (const child of box.children) rest -= volumeShare(region, box, child);
  return Math.max(rest, 0);
}

/** Under this share of a box, what holes leave of it is taken to be rounding. */
export const NEGLIGIBLE = 1e-9;

/** Whether nothing is left of a region outside some holes, which share no position. */
export function isFilledBy(region: Region, holes: readonly Region[]): boolean {
  const children = holes
    .filter((hole) => intersects(hole, region))
    .map((hole) => intersection(hole, region));
  return ownShareIn({ start: region.start, end: region.end, children }, region) < NEGLIGIBLE;
}

/**
 * Whether a region that meets a bucket takes in all of its own region. Each slab that it leaves out
 * is judged by its own size, because a sliver of a bucket with a far outlier may hold most rows.
 */
export function coversOwn(region: Region, bucket: NestedBucket): boolean {
  const { start, end, children } = bucket;
  return start.every(
    (_, d) =>
      (region.start[d] <= start[d] || isFilledBy(below(bucket, d, region.start[d]), children)) &&
      (region.end[d] >= end[d] || isFilledBy(above(bucket, d, region.end[d]), children)),
  );
}

/** Where a position lies across a region's side, from 0 to 1. */
export function across({ start, end }: Region, d: number, position: number): number {
  return position === end[d] ? 1 : share(start[d], position, start[d], end[d]);
}

/** The position at a place across a region's side, from 0 to 1. */
export function positionAt({ start, end }: Region, d: number, place: number): number {
  if (place <= 0) return start[d];
  if (place >= 1) return end[d];
  const between = start[d] * (1 - place) + Math.min(end[d], Number.MAX_VALUE) * place;
  return Math.min(Math.max(between, start[d]), end[d]);
}
