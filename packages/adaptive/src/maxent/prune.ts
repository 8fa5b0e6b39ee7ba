// Merges leaves, to bring a tree within its budget.
import { Heap } from '@rangecast/core/internal';
import type { KdTree } from './kd-tree.js';

/**
 * What a cut is worth: Hellinger's distance between the rows as it divides them and as they would
 * be `expected` without it. That is in units of sampling noise, a middle way between absolute and
 * relative error.
 */
export function hellingerGain(rows: number, lowerShare: number, expected: number): number {
  const below = Math.sqrt(lowerShare) - Math.sqrt(expected);
  const above = Math.sqrt(1 - lowerShare) - Math.sqrt(1 - expected);
  return (rows * Math.sqrt(below * below + above * above)) / Math.sqrt(rows + 1);
}

/** A tree with so many fewer cuts: those worth least are undone. The old tree is used up. */
export function prune(kdTree: KdTree, cuts: number): KdTree {
  const { lower, lowerShare, size } = kdTree;
  const rows = kdTree.rowsByNode();
  const parents = new Int32Array(size);
  const queue = new Heap<number>();
  const offer = (node: number): void => {
    const child = lower[node];
    if (child === 0 || lower[child] > 0 || lower[child + 1] > 0) return;
    queue.push(node, -hellingerGain(rows[node], lowerShare[node], kdTree.evenShare(node)));
  };
  for (const node of kdTree.nodes()) {
    if (lower[node] > 0) parents[lower[node]] = parents[lower[node] + 1] = node;
    offer(node);
  }
  for (; cuts > 0; cuts--) {
    const node = queue.pop();
    if (node === undefined) break;
    lower[node] = 0;
    if (node > 0) offer(parents[node]);
  }
  return kdTree.copy();
}
