import { MAX_DEPTH } from '@rangecast/core/internal';
import type { Settings } from '../stored-state.js';
import { closestMerge } from './by-gap.js';
import { cheapestMerge } from './by-penalty.js';
import type { Hole } from './hole.js';
import { mergeRound } from './in-rounds.js';
import { applyMerge } from './merge.js';

/** Merges until the tree fits its budget or is one bucket, and is nested no deeper than can be stored. */
export function mergeToBudget(root: Hole, fits: () => boolean, { merge, budget }: Settings): void {
  foldBelow(root, MAX_DEPTH / 2);
  while (root.size > 1 && !fits()) {
    if (merge !== 'penalty') applyMerge(closestMerge(root.list(), merge));
    else if (budget.unit === 'bytes') mergeRound(root, fits);
    else applyMerge(cheapestMerge(root.list()));
  }
}

function foldBelow(parent: Hole, depth: number): void {
  if (parent.size <= depth + 1) return;
  while (depth === 0 && parent.children.length > 0)
    applyMerge({ parent, child: parent.children[0] });
  for (const child of parent.children) foldBelow(child, depth - 1);
}
