// STHoles' merges for a budget in bytes. Such a tree has many buckets, and a query adds several, so
// one search finds a round of merges. Of siblings it weighs only neighbours: two that touch, and
// whose bounding box cuts no third.
import {
  contains,
  firstAbove,
  hull,
  intersects,
  volumeShare,
  type Region,
} from '@rangecast/core/internal';
import { foldPenalty, penalty } from './by-penalty.js';
import type { Hole } from './hole.js';
import { applyMerge, rowsTaken, type Merge } from './merge.js';

/** The merges that a round finds: about as many as a query calls for. */
const ROUND = 16;

/** The cheapest merges so far, in order. Of equal penalties, the first to be offered comes first. */
class Shortlist {
  readonly merges: Merge[] = [];
  /** What a merge must cost less than. */
  limit = Infinity;
  private readonly penalties: number[] = [];

  add(merge: Merge, cost: number): void {
    const { merges, penalties } = this;
    const at = firstAbove(penalties, cost);
    merges.splice(at, 0, merge);
    penalties.splice(at, 0, cost);
    if (merges.length < ROUND) return;
    merges.length = penalties.length = ROUND;
    this.limit = penalties[ROUND - 1];
  }
}

/** The cheapest merges of a child with its parent or with a neighbour, in order. */
function cheapMerges(buckets: readonly Hole[]): Merge[] {
  const shortlist = new Shortlist();
  for (const parent of buckets) {
    for (const child of parent.children) {
      const cost = foldPenalty(parent, child);
      if (cost < shortlist.limit) shortlist.add({ parent, child }, cost);
    }
  }
  for (const parent of buckets) if (parent.children.length > 1) addNeighbours(parent, shortlist);
  return shortlist.merges;
}

/** Sweeps the children along the first column. */
function addNeighbours(parent: Hole, shortlist: Shortlist): void {
  const children = parent.children.toSorted((a, b) => a.start[0] - b.start[0]);
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    const [f1, v1] = [child.count, child.ownVolume];
    for (let j = i + 1; j < children.length && children[j].start[0] <= child.end[0]; j++) {
      const sibling = children[j];
      const f2 = sibling.count;
      const v2 = sibling.ownVolume;
      // The floor under a penalty that `cheapestMerge` uses.
      if (Math.abs(f1 * v2 - f2 * v1) >= shortlist.limit * Math.max(v1, v2)) continue;
      if (!touch(child, sibling)) continue;
      const taken = takenBy(hull([child, sibling]), parent, children, i);
      if (taken === undefined) continue;
      const cost = penalty(f1, v1, f2, v2, rowsTaken(parent, taken), taken);
      if (cost < shortlist.limit) shortlist.add({ parent, child, sibling }, cost);
    }
  }
}

/**
 * The share of a parent that a box takes from its own region, unless the box cuts a child. The
 * children are in order of their starts, and the box starts where the one at `first` does.
 */
function takenBy(
  box: Region,
  parent: Hole,
  children: readonly Hole[],
  first: number,
): number | undefined {
  let covered = 0;
  let last = first;
  while (last + 1 < children.length && children[last + 1].start[0] < box.end[0]) last++;
  // From there backwards, a child that is cut tends to be met soonest.
  for (let i = last; i >= 0; i--) {
    if (!intersects(children[i], box)) continue;
    if (!contains(box, children[i])) return undefined;
    covered += children[i].share;
  }
  return Math.max(volumeShare(box, parent) - covered, 0);
}

function touch(a: Hole, b: Hole): boolean {
  for (let d = 0; d < a.start.length; d++) {
    if (a.start[d] > b.end[d] || b.start[d] > a.end[d]) return false;
  }
  return true;
}

/** Makes a round's merges until the tree fits, but for those whose buckets an earlier one changed. */
export function mergeRound(root: Hole, fits: () => boolean): void {
  const gone = new Set<Hole | undefined>();
  const grown = new Set<Hole>();
  for (const merge of cheapMerges(root.list())) {
    const { parent, child, sibling = child } = merge;
    const isStale = (hole: Hole): boolean =>
      gone.has(hole) || grown.has(hole) || hole.parent !== parent;
    if (gone.has(parent) || isStale(child) || isStale(sibling)) continue;
    applyMerge(merge);
    if (fits()) return;
    gone.add(child).add(sibling);
    grown.add(parent);
  }
}
