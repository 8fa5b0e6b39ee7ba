import { share } from '@rangecast/core/internal';
import type { KdNodes, Marginal } from './kd-nodes.js';

/**
 * The share of a marginal that is spread evenly, so that rows may yet be found anywhere.
 * Its size is arbitrary, but saved files depend on it.
 */
const UNIFORM_SHARE = 1 / 64;

/** A marginal whose CDF is linear within each leaf of a k-d tree over its column alone. */
export class MarginalHistogram implements Marginal {
  private readonly edges: Float64Array;
  /** The share of the rows below each edge. */
  private readonly cdfs: Float64Array;

  constructor(readonly kdTree: KdNodes) {
    const rows = kdTree.rowsByNode();
    const leaves = kdTree
      .leaves()
      .sort((a, b) => (kdTree.start(a, 0) < kdTree.start(b, 0) ? -1 : 1));
    const [start, end] = [kdTree.start(0, 0), kdTree.end(0, 0)];
    let below = 0;
    this.edges = Float64Array.from([start, ...leaves.map((leaf) => kdTree.end(leaf, 0))]);
    this.cdfs = this.edges.map((edge, at) => {
      if (at > 0) below += rows[leaves[at - 1]] / kdTree.rows;
      return below + UNIFORM_SHARE * share(start, edge, start, end);
    });
  }

  cdf(array: Float64Array, at: number): void {
    const { edges, cdfs } = this;
    const position = array[at];
    let low = 0;
    let high = edges.length - 1;
    if (position <= edges[low] || position >= edges[high]) {
      const end = position <= edges[low] ? low : high;
      const beyond = (position - edges[end]) / (edges[high] - edges[low]);
      array[at] = cdfs[end] + (beyond || 0);
      return;
    }
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (edges[middle] <= position) low = middle;
      else high = middle;
    }
    const rise = (cdfs[high] - cdfs[low]) * share(edges[low], position, edges[low], edges[high]);
    array[at] = Math.min(cdfs[low] + rise, cdfs[high]);
  }
}
