import { lowerBound, share, snap } from '@rangecast/core/internal';
import {
  certainRanges,
  possibleRanges,
  type Ranges,
  type RangeTest,
} from '@rangecast/filter/internal';
import { runningTotals } from '../arrays.js';
import { EMPTY_BIN, FIRST_NUMERIC_BIN, INFINITY_BIN, MINUS_INFINITY_BIN } from '../model.js';
import type { NumericMarginal } from '../model.js';
import type { Mode, Selection } from './selection.js';

const snapped = /* @__PURE__ */ new Float64Array(2);

/** Finds each bin's rows that pass a test of a numeric column. */
export class NumericSelector {
  /** The rows before each bucket, and before each bin, of those that have a position. */
  private readonly ranks: Float64Array;
  private readonly binRanks: Float64Array;
  private readonly starts: Float64Array;
  private readonly ends: Float64Array;

  /** The bucket that the ranges so far cover in part, and the share of it that they cover. */
  private partBucket = -1;
  private partShare = 0;

  constructor(
    private readonly marginal: NumericMarginal,
    private readonly selection: Selection,
  ) {
    const { counts, binCounts } = marginal;
    this.starts = Float64Array.from(marginal.starts);
    this.ends = Float64Array.from(marginal.ends);
    this.ranks = Float64Array.from(runningTotals(counts));
    this.binRanks = Float64Array.from(runningTotals([...binCounts].fill(0, 0, FIRST_NUMERIC_BIN)));
  }

  select(test: RangeTest, mode: Mode): void {
    const { selection } = this;
    const { binCounts } = this.marginal;
    const ranges =
      mode === 'count' ? test.ranges : mode === 'low' ? certainRanges(test) : possibleRanges(test);
    if (test.passesEmpty) selection.add(EMPTY_BIN, binCounts[EMPTY_BIN]);
    if (ranges.length === 0) return;
    if (ranges[0] === -Infinity) selection.add(MINUS_INFINITY_BIN, binCounts[MINUS_INFINITY_BIN]);
    if (ranges[ranges.length - 1] === Infinity)
      selection.add(INFINITY_BIN, binCounts[INFINITY_BIN]);
    this.addRanges(ranges, mode);
    this.endPart(mode);
  }

  /** Ranges with no position between them are joined first, as `in (5, 6)` covers a bucket of those two. */
  private addRanges(ranges: Ranges, mode: Mode): void {
    let from = -Infinity;
    let to = -Infinity;
    for (let i = 0; i < ranges.length; i += 2) {
      snapped[0] = ranges[i];
      snapped[1] = ranges[i + 1];
      snap(this.marginal.axis, snapped, 0);
      if (snapped[0] >= snapped[1]) continue;
      if (snapped[0] > to) {
        if (from < to) this.addPositions(from, to, mode);
        if (this.marginal.rowsPerValue > 0) this.weighPoint(to, snapped[0], -1, mode);
        from = snapped[0];
      }
      to = snapped[1];
    }
    if (from < to) this.addPositions(from, to, mode);
  }

  private addPositions(from: number, to: number, mode: Mode): void {
    const { starts, ends } = this;
    // The buckets [first, last) lie wholly in the range. The one at either side may lie partly in it.
    const first = lowerBound(starts, from);
    let last = lowerBound(starts, to);
    const isLastCut = last > first && ends[last - 1] > to;
    if (isLastCut) last--;

    if (first > 0 && ends[first - 1] > from) {
      this.addPart(
        first - 1,
        share(from, Math.min(to, ends[first - 1]), starts[first - 1], ends[first - 1]),
        mode,
      );
    }
    if (first < last) this.addBuckets(first, last);
    if (isLastCut) this.addPart(last, share(starts[last], to, starts[last], ends[last]), mode);
    if (this.marginal.rowsPerValue > 0) this.weighPoint(from, to, 1, mode);
  }

  private addBuckets(first: number, last: number): void {
    const { ranks, binRanks, selection } = this;
    const { bins } = this.marginal;
    for (let bin = bins[first], rank = ranks[first]; bin <= bins[last - 1]; bin++) {
      const next = binRanks[bin + 1] < ranks[last] ? binRanks[bin + 1] : ranks[last];
      selection.add(bin, next - rank);
      rank = next;
    }
  }

  /**
   * In a sparse column, a single value that passes (`sign` 1) or fails (-1) was surely named because
   * it occurs. So it counts as an average value, in place of its even share of the bucket.
   */
  private weighPoint(from: number, to: number, sign: number, mode: Mode): void {
    const { starts, ends } = this;
    const { axis, counts, rowsPerValue } = this.marginal;
    const bucket = lowerBound(starts, to) - 1;
    if (axis.after(from) !== to || bucket < 0 || ends[bucket] < to) return;
    const even = share(from, to, starts[bucket], ends[bucket]);
    if (even < 1)
      this.addPart(bucket, sign * Math.max(rowsPerValue / counts[bucket] - even, 0), mode);
  }

  private addPart(bucket: number, share: number, mode: Mode): void {
    if (bucket !== this.partBucket) this.endPart(mode);
    this.partBucket = bucket;
    this.partShare += share;
  }

  private endPart(mode: Mode): void {
    const { partBucket, partShare } = this;
    if (partBucket < 0) return;
    const { bins, counts } = this.marginal;
    const share = mode === 'count' ? Math.min(Math.max(partShare, 0), 1) : Number(mode === 'high');
    this.selection.add(bins[partBucket], share * counts[partBucket]);
    this.partBucket = -1;
    this.partShare = 0;
  }
}
