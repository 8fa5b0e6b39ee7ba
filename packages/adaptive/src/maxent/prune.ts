// Merges leaves, to bring a partition within its budget.
import { Heap } from '@rangecast/core/internal';
import type { Partition } from './partition.js';

/**
 * Returns a function that undoes so many more cuts, those that matter least first. A cut matters by
 * the rows that it moves, in units of its node's sampling noise, which is a middle way between
 * absolute and relative error. The partition must be copied before it is changed in another way.
 */
export function pruner(partition: Partition): (cuts: number) => void {
  const { lower, column, lowerShare, size } = partition;
  const rows = partition.rowsByNode();
  const parents = new Int32Array(size);
  const queue = new Heap<number>();
  const offer = (node: number): void => {
    const child = lower[node];
    if (child === 0 || lower[child] > 0 || lower[child + 1] > 0) return;
    const even = partition.shareBelow(node, column[node], partition.cut(node));
    const moved = rows[node] * Math.abs(lowerShare[node] - even);
    queue.push(node, -moved / Math.sqrt(rows[node] + 1));
  };
  for (let node = 0; node < size; node++) {
    if (lower[node] > 0) parents[lower[node]] = parents[lower[node] + 1] = node;
    offer(node);
  }
  return (cuts) => {
    for (; cuts > 0; cuts--) {
      const node = queue.pop();
      if (node === undefined) return;
      lower[node] = 0;
      if (node > 0) offer(parents[node]);
    }
  };
}
