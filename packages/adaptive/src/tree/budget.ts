import { MAX_DEPTH } from '@rangecast/core/internal';
import { closestMerge } from './by-gap.js';
import { cheapestMerge } from './by-penalty.js';
import type { Hole } from './hole.js';
import { applyMerge } from './merge.js';

/** Merges until the tree has at most `most` buckets, nested no deeper than can be stored. */
export function mergeToBudget(root: Hole, most: number, rule: 'penalty' | 'gap'): void {
  const choose = rule === 'gap' ? closestMerge : cheapestMerge;
  for (let buckets = root.list(); buckets.length > most; buckets = root.list()) {
    applyMerge(choose(buckets));
  }
  foldBelow(root, MAX_DEPTH / 2);
}

function foldBelow(parent: Hole, depth: number): void {
  while (depth === 0 && parent.children.length > 0)
    applyMerge({ parent, child: parent.children[0] });
  for (const child of parent.children) foldBelow(child, depth - 1);
}
