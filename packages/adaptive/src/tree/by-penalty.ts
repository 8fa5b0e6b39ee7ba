// STHoles' choice of merge: the one that changes the estimates least.
import { hull } from '@rangecast/core/internal';
import { NEGLIGIBLE, ownShareIn } from '../own-region.js';
import type { Hole } from './hole.js';
import { rowsTaken, spanOf, type Merge } from './merge.js';

/** The rows that move if parts with these rows (f) and volumes (v) take one density. */
export function penalty(f1: number, v1: number, f2: number, v2: number, f3 = 0, v3 = 0): number {
  const rows = f1 + f2 + f3;
  const volume = v1 + v2 + v3;
  // Parts too thin to measure may be far apart, so their rows are taken to move.
  if (volume === 0) return rows;
  return (
    Math.abs(f1 - rows * (v1 / volume)) +
    Math.abs(f2 - rows * (v2 / volume)) +
    Math.abs(f3 - rows * (v3 / volume))
  );
}

/** The penalty of merging a child into its parent. */
export function foldPenalty(parent: Hole, child: Hole): number {
  return penalty(parent.count, parent.ownShare, child.count, child.ownVolume);
}

/** A floor under the penalty of two siblings that take at least `taken`, less rounding. */
function leastPenalty(
  f1: number,
  v1: number,
  f2: number,
  v2: number,
  parent: Hole,
  taken: number,
): number {
  const floor = taken - NEGLIGIBLE;
  return floor > 0 ? penalty(f1, v1, f2, v2, rowsTaken(parent, floor), floor) : 0;
}

/** Of equal penalties, the first in preorder wins, and a parent and child come before siblings. */
export function cheapestMerge(buckets: readonly Hole[]): Merge {
  let best: Merge = { parent: buckets[0], child: buckets[1] };
  let least = Infinity;
  for (const parent of buckets) {
    for (const child of parent.children) {
      const cost = foldPenalty(parent, child);
      if (cost >= least) continue;
      least = cost;
      best = { parent, child };
    }
  }

  for (const parent of buckets) {
    const { children } = parent;
    if (children.length < 2 || least === 0) continue;
    const rows = children.map((child) => child.count);
    const volumes = children.map((child) => child.ownVolume);
    for (let i = 0; i < children.length; i++) {
      const f1 = rows[i];
      const v1 = volumes[i];
      for (let j = i + 1; j < children.length; j++) {
        const f2 = rows[j];
        const v2 = volumes[j];
        // Whatever density the two take, the rows that move are at least the smaller one's volume
        // times the difference of their densities. That rules out most pairs before their span.
        if (Math.abs(f1 * v2 - f2 * v1) > least * (v1 > v2 ? v1 : v2)) continue;
        const child = children[i];
        const sibling = children[j];
        // A penalty grows with what is taken from the parent, so a floor under that rules out most
        // of the rest: first the floor that is remembered, then a fresh one.
        const remembered = (child.between.get(sibling) ?? 0) - parent.lost;
        if (leastPenalty(f1, v1, f2, v2, parent, remembered) > least) continue;
        const fresh = ownShareIn(parent, hull([child, sibling]));
        child.between.set(sibling, fresh + parent.lost);
        if (leastPenalty(f1, v1, f2, v2, parent, fresh) > least) continue;

        const { taken } = spanOf(parent, child, sibling);
        const cost = penalty(f1, v1, f2, v2, rowsTaken(parent, taken), taken);
        if (cost >= least) continue;
        least = cost;
        best = { parent, child, sibling };
      }
    }
  }
  return best;
}
