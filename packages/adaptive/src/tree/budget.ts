import { MAX_DEPTH } from '@rangecast/core/internal';
import type { MergeRule } from '../options.js';
import { closestMerge } from './by-gap.js';
import { cheapestMerge } from './by-penalty.js';
import type { Hole } from './hole.js';
import { applyMerge, type Merge } from './merge.js';

/** Merges until the tree fits its budget or is one bucket, and is nested no deeper than can be stored. */
export function mergeToBudget(root: Hole, fits: () => boolean, rule: MergeRule): void {
  const choose = (buckets: readonly Hole[]): Merge =>
    rule === 'penalty' ? cheapestMerge(buckets) : closestMerge(buckets, rule);
  foldBelow(root, MAX_DEPTH / 2);
  while (root.size > 1 && !fits()) applyMerge(choose(root.list()));
}

function foldBelow(parent: Hole, depth: number): void {
  while (depth === 0 && parent.children.length > 0)
    applyMerge({ parent, child: parent.children[0] });
  for (const child of parent.children) foldBelow(child, depth - 1);
}
