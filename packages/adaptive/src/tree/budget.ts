import { MAX_DEPTH } from '@rangecast/core/internal';
import { closestMerge } from './by-gap.js';
import { cheapestMerge } from './by-penalty.js';
import type { Hole } from './hole.js';
import { applyMerge } from './merge.js';

/** Merges until the tree fits its budget or is one bucket, and is nested no deeper than can be stored. */
export function mergeToBudget(root: Hole, fits: () => boolean, rule: 'penalty' | 'gap'): void {
  const choose = rule === 'gap' ? closestMerge : cheapestMerge;
  foldBelow(root, MAX_DEPTH / 2);
  while (root.size > 1 && !fits()) applyMerge(choose(root.list()));
}

function foldBelow(parent: Hole, depth: number): void {
  while (depth === 0 && parent.children.length > 0)
    applyMerge({ parent, child: parent.children[0] });
  for (const child of parent.children) foldBelow(child, depth - 1);
}
