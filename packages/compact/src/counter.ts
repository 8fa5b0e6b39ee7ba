import type { Bounds } from '@rangecast/core';
import { BitmapIndex } from './bitmap-index.js';
import { writeCdf, type Marginal } from './cdf.js';
import type { Leaves } from './leaves.js';
import { meanDensity } from './linear-density.js';

/** Adds up the rows of the leaves in a query, which the caller first writes to `range`. */
export class Counter {
  /** The query's positions, by side. */
  readonly range: Float64Array;
  /** Where `measure` leaves its estimate, as V8 would allocate for one that it returned. */
  readonly estimate = new Float64Array(1);
  /** The CDF at each leaf's sides. */
  readonly sideCdf: Float64Array;
  private readonly rangeCdf: Float64Array;
  private readonly index: BitmapIndex;

  constructor(
    private readonly leaves: Leaves,
    private readonly marginals: readonly Marginal[],
  ) {
    this.range = new Float64Array(2 * marginals.length);
    this.rangeCdf = this.range.slice();
    this.sideCdf = leaves.sides.slice();
    this.writeCdfs(leaves.sides, this.sideCdf);
    this.index = new BitmapIndex(leaves, marginals.length);
  }

  /**
   * Estimates the rows, by integrating each leaf's linear density. A leaf's share is exactly 1 if
   * it is covered and exactly 0 if it is missed, so the estimate lies within the bounds.
   */
  measure(): void {
    const { index, range, rangeCdf, sideCdf } = this;
    const { rowsBefore, slopes } = this.leaves;
    const { candidates } = index;
    const dimensions = range.length >> 1;
    this.writeCdfs(range, rangeCdf);
    const found = index.search(range);
    // Every histogram has two columns. Keeping the query's sides on those at hand saves a tenth.
    const west = rangeCdf[0];
    const east = rangeCdf[1];
    const south = rangeCdf[2];
    const north = rangeCdf[3];
    let estimate = 0;
    this.estimate[0] = index.covered[0];
    for (let i = 0; i < found; i++) {
      const leaf = candidates[i];
      const first = Math.imul(leaf, dimensions);
      const at = first << 1;
      let share =
        shareOf(sideCdf[at], sideCdf[at + 1], slopes[first], west, east) *
        shareOf(sideCdf[at + 2], sideCdf[at + 3], slopes[first + 1], south, north);
      for (let d = 2; d < dimensions; d++) share *= this.shareAlong(leaf, d);
      if (share <= 1) estimate += share * (rowsBefore[leaf + 1] - rowsBefore[leaf]);
      else this.addAwkwardLeaf(leaf);
    }
    this.estimate[0] += estimate;
  }

  /** The rows in the leaves that the query covers, and in those that it meets. */
  bounds(): Bounds {
    const { index, range } = this;
    const { rowsBefore, sides } = this.leaves;
    const found = index.search(range);
    let low = index.covered[0];
    let high = low;
    for (let i = 0; i < found; i++) {
      const leaf = index.candidates[i];
      let isCovered = 1;
      let isMet = 1;
      for (let side = 0; side < range.length; side += 2) {
        const start = sides[leaf * range.length + side];
        const end = sides[leaf * range.length + side + 1];
        isCovered &= +(range[side] <= start) & +(end <= range[side + 1]);
        isMet &= +(range[side] < end) & +(start < range[side + 1]);
      }
      const rows = rowsBefore[leaf + 1] - rowsBefore[leaf];
      low += isCovered * rows;
      high += isMet * rows;
    }
    return { low, high };
  }

  /** Adds a leaf whose share came to NaN, or was rounded to over 1. */
  private addAwkwardLeaf(leaf: number): void {
    const { rowsBefore } = this.leaves;
    let share = 1;
    for (let d = 0; 2 * d < this.range.length; d++) share *= this.shareAlong(leaf, d);
    this.estimate[0] += Math.min(share, 1) * (rowsBefore[leaf + 1] - rowsBefore[leaf]);
  }

  /** After `measure`, the query's share of a leaf along one column. */
  shareAlong(leaf: number, d: number): number {
    const { range, rangeCdf, sideCdf } = this;
    const at = leaf * range.length + 2 * d;
    // If the CDF cannot tell the leaf's ends apart, its rows are all at the top.
    if (sideCdf[at] === sideCdf[at + 1]) {
      const top = this.leaves.sides[at + 1];
      return +(range[2 * d] < top && top <= range[2 * d + 1]);
    }
    const slope = this.leaves.slopes[at >> 1];
    const share = shareOf(
      sideCdf[at],
      sideCdf[at + 1],
      slope,
      rangeCdf[2 * d],
      rangeCdf[2 * d + 1],
    );
    return share >= 0 ? share : 0;
  }

  private writeCdfs(sides: Float64Array, into: Float64Array): void {
    const { marginals } = this;
    for (let at = 0, d = 0; at < sides.length; at += 2, d++) {
      if (d === marginals.length) d = 0;
      writeCdf(marginals[d], sides, at, into);
      writeCdf(marginals[d], sides, at + 1, into);
    }
  }
}

/**
 * The integral from `low` to `high` of a linear density that adds up to 1 from `start` to `end`. It
 * is NaN if those two are equal, and may overflow to NaN where it should be 0.
 */
function shareOf(start: number, end: number, slope: number, low: number, high: number): number {
  // Arithmetic stands in for branches, which the processor would guess wrong half the time.
  const isCutLow = +(low > start);
  const isCutHigh = +(high < end);
  const from = (isCutLow * (low - start)) / (end - start);
  const to = (isCutHigh * (high - start)) / (end - start) + (1 - isCutHigh);
  const within = 0.5 * (to - from + Math.abs(to - from));
  return within * meanDensity(slope, from, to);
}
