import { share } from '@rangecast/core/internal';
import type { Partition } from './partition.js';

/** The share of a marginal that is spread evenly, so that rows may yet be found anywhere. */
const EVEN = 1 / 64;

/**
 * How a prior's rows lie along one column, which every leaf's are taken to follow. Columns that are
 * spiky and independent would otherwise need a leaf for each combination of spikes.
 */
export class Marginal {
  private readonly edges: Float64Array;
  /** The share of the rows below each edge. */
  private readonly levels: Float64Array;

  /** `pieces` is a partition of the column alone. */
  constructor(readonly pieces: Partition) {
    const rows = pieces.rowsByNode();
    const leaves = pieces
      .leaves()
      .sort((a, b) => (pieces.start(a, 0) < pieces.start(b, 0) ? -1 : 1));
    const [start, end] = pieces.box(0);
    let below = 0;
    this.edges = Float64Array.from([start, ...leaves.map((leaf) => pieces.end(leaf, 0))]);
    this.levels = this.edges.map((edge, at) => {
      if (at > 0) below += rows[leaves[at - 1]] / pieces.rows;
      return below + EVEN * share(start, edge, start, end);
    });
  }

  /**
   * Replaces the position at `array[at]` by its level, which rises with it: by about 1 from one end
   * of the column to the other, and at that rate beyond them.
   */
  level(array: Float64Array, at: number): void {
    const { edges, levels } = this;
    const position = array[at];
    let low = 0;
    let high = edges.length - 1;
    if (position <= edges[low] || position >= edges[high]) {
      const end = position <= edges[low] ? low : high;
      const beyond = (position - edges[end]) / (edges[high] - edges[low]);
      array[at] = levels[end] + (beyond || 0);
      return;
    }
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (edges[middle] <= position) low = middle;
      else high = middle;
    }
    const rise =
      (levels[high] - levels[low]) * share(edges[low], position, edges[low], edges[high]);
    array[at] = Math.min(levels[low] + rise, levels[high]);
  }
}

/** For each column, or for none. */
export type Marginals = readonly Marginal[];

/** Fills `levels` for a box's sides. With no marginals, they are the positions themselves. */
export function levelsOf(box: Float64Array, marginals: Marginals, levels: Float64Array): void {
  for (let side = 0; side < box.length; side++) {
    levels[side] = box[side];
    if (marginals.length > 0) marginals[side >> 1].level(levels, side);
  }
}
