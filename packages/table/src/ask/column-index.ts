import type { Test } from '@rangecast/filter/internal';
import type { Marginal } from '../model.js';
import type { Mode } from './mode.js';
import type { Postings } from './postings.js';
import { NumericSelector } from './select-numeric.js';
import { selectText } from './select-text.js';

/** Answers the tests of one column: for the whole table, and then for each cluster. */
export class ColumnIndex {
  /** Each bin's rows that pass the latest test. */
  private readonly passing: Float64Array;
  private readonly numeric: NumericSelector | undefined;

  constructor(
    private readonly marginal: Marginal,
    private readonly postings: Postings,
  ) {
    this.passing = new Float64Array(marginal.binCounts.length);
    if (marginal.type === 'numeric') this.numeric = new NumericSelector(marginal, this.passing);
  }

  /** The rows of the whole table that pass. */
  total(test: Test, mode: Mode): number {
    const { passing } = this;
    this.select(test, mode);
    let total = 0;
    for (let bin = 0; bin < passing.length; bin++) total += passing[bin];
    return total;
  }

  /** Adds each cluster's rows that pass to its place in `rows`. */
  addByCluster(test: Test, mode: Mode, rows: Float64Array): void {
    const { passing, postings } = this;
    const { binCounts } = this.marginal;
    this.select(test, mode);
    for (let bin = 0; bin < passing.length; bin++) {
      if (passing[bin] === 0) continue;
      if (passing[bin] < binCounts[bin]) {
        this.addPartOfBin(bin, mode, rows);
      } else {
        const first = bin;
        while (bin + 1 < passing.length && passing[bin + 1] >= binCounts[bin + 1]) bin++;
        postings.addBins(rows, first, bin + 1);
      }
    }
  }

  private select(test: Test, mode: Mode): void {
    const { marginal } = this;
    if (test.type === 'ranges') this.numeric?.select(test, mode);
    else if (marginal.type === 'text') selectText(marginal, test, mode, this.passing);
  }

  /** A cluster likely has its share of a bin's passing rows. It may have all of them, or all the others. */
  private addPartOfBin(bin: number, mode: Mode, rows: Float64Array): void {
    const { starts, clusters, counts } = this.postings;
    const passing = this.passing[bin];
    const all = this.marginal.binCounts[bin];
    if (mode === 'count')
      return this.postings.addSlice(rows, starts[bin], starts[bin + 1], passing / all);
    for (let i = starts[bin]; i < starts[bin + 1]; i++) {
      rows[clusters[i]] +=
        mode === 'high' ? Math.min(counts[i], passing) : Math.max(counts[i] - (all - passing), 0);
    }
  }
}
