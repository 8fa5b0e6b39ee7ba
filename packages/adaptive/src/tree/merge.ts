import { contains, hull, intersects, volumeShare, type Region } from '@rangecast/core/internal';
import { fitTilt, massIn } from '../parametric/tilt.js';
import { Hole, portion } from './hole.js';

/** A child into its parent, or two siblings into one. */
export interface Merge {
  readonly parent: Hole;
  readonly child: Hole;
  readonly sibling?: Hole;
}

/** What merging two siblings would make. */
export interface Span extends Region {
  /** The share of the parent's box that it takes from the parent's own region. */
  readonly taken: number;
}

/** The bounding box of two siblings, grown until it cuts no other. */
export function spanOf(parent: Hole, child: Hole, sibling: Hole): Span {
  let box = hull([child, sibling]);
  let covered = 0;
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    covered = 0;
    for (const other of parent.children) {
      if (!intersects(other, box)) continue;
      covered += other.share;
      if (contains(box, other)) continue;
      box = hull([box, other]);
      hasGrown = true;
    }
  }
  const taken = Math.max(volumeShare(box, parent) - covered, 0);
  return { start: box.start, end: box.end, taken };
}

/** The parent's rows in a share of its box that is taken from its own region. */
export function rowsTaken({ count, ownShare }: Hole, taken: number): number {
  return taken < ownShare ? count * (taken / ownShare) : count;
}

export function applyMerge({ parent, child, sibling }: Merge): void {
  if (!sibling) {
    fold(parent, child);
    return;
  }
  const span = spanOf(parent, child, sibling);
  if (contains(span, parent)) {
    fold(parent, child);
    fold(parent, sibling);
    return;
  }
  const rows = portion(parent.count, span.taken, parent.ownShare);
  const inside = parent.children.filter((other) => intersects(other, span));
  const children = inside.flatMap((other) =>
    other === child || other === sibling ? other.children : [other],
  );
  const merged = new Hole(span, child.count + sibling.count + rows, children);
  if (child.tilt ?? sibling.tilt) {
    const masses = [child, sibling].map((bucket) => massIn(bucket, bucket.count));
    merged.tilt = fitTilt(merged, [...masses, massIn(parent, rows, span)]);
  }
  parent.count -= rows;
  parent.replace(inside, [merged]);
}

function fold(parent: Hole, child: Hole): void {
  const masses =
    (parent.tilt ?? child.tilt) && [parent, child].map((bucket) => massIn(bucket, bucket.count));
  parent.count += child.count;
  parent.replace([child], child.children);
  if (masses) parent.tilt = fitTilt(parent, masses, parent.tilt);
}
