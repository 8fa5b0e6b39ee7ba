import { firstAbove } from '@rangecast/core/internal';
import type { StoredTable } from '../format/stored-table.js';
import { binOffsets, LEAF } from '../model.js';

/** Gives the cluster that a summary's cuts lead a row to. The row is each column's own bin. */
export function createRouter({
  marginals,
  cuts,
}: StoredTable): (bins: ArrayLike<number>) => number {
  const offsets = binOffsets(marginals);
  const columns = cuts.map((cut) => firstAbove(offsets, cut) - 1);
  /** For a leaf, its cluster; for any other node, where its right part starts. */
  const links = new Int32Array(cuts.length);
  const open: number[] = [];
  for (let node = 0, leaves = 0; node < cuts.length; node++) {
    if (cuts[node] !== LEAF) {
      open.push(node);
      continue;
    }
    links[node] = leaves++;
    const parent = open.pop();
    if (parent !== undefined) links[parent] = node + 1;
  }
  return (bins) => {
    let node = 0;
    while (cuts[node] !== LEAF) {
      const column = columns[node];
      node = offsets[column] + bins[column] < cuts[node] ? node + 1 : links[node];
    }
    return links[node];
  };
}
