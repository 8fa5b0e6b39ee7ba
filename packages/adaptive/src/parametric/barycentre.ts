// A bucket's barycentre is the mean position of its rows, with those in its holes.
import type { Bucket } from '@rangecast/core';
import { listBuckets, type Axis, type Region } from '@rangecast/core/internal';
import { across, positionAt } from '../own-region.js';
import type { Hole } from '../tree/hole.js';

/** An empty bucket's barycentre is its centre. */
function placeOf({ moments, total }: Hole, d: number): number {
  return total > 0 ? moments[d] / total : 0.5;
}

/** A hole's barycentre, in places that run from 0 to 1 across its parent. */
export function barycentreIn(hole: Hole, parent: Region): number[] {
  return hole.start.map((start, d) => {
    const from = across(parent, d, start);
    return from + placeOf(hole, d) * (across(parent, d, hole.end[d]) - from);
  });
}

/** The buckets as users see them, each with its barycentre. */
export function listWithBarycentres(root: Hole, axes: readonly Axis[]): Bucket[] {
  const holes = root.list();
  return listBuckets([root], axes).map((bucket, i) => {
    const barycentre = axes.map((axis, d) => {
      const position = positionAt(holes[i], d, placeOf(holes[i], d));
      const value = axis.value(position - halfStep(axis));
      return Math.min(Math.max(value, bucket.min[d]), bucket.max[d]);
    });
    return { ...bucket, barycentre };
  });
}

/** A whole number takes up the positions from its own to the next, so its middle is this far on. */
export function halfStep({ scale }: Axis): number {
  return scale === 0 ? 0 : 0.5;
}
