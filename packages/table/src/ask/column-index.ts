import { treatsValuesAlike, type Test } from '@rangecast/filter/internal';
import { sum } from '../arrays.js';
import type { Marginal } from '../model.js';
import type { Accumulator, Postings } from './postings.js';
import { NumericSelector } from './select-numeric.js';
import { TextSelector } from './select-text.js';
import { Selection, type Mode } from './selection.js';

/** Answers the tests of one column: for the whole table, or for each cluster. */
export class ColumnIndex {
  private readonly binCounts: readonly number[];
  private readonly uncertain: number;
  private readonly misplaced: number;
  private readonly selection: Selection;
  /** Of the column's type, as every test of the column is. */
  private readonly selector: { select(test: Test, mode: Mode): void };

  constructor(
    marginal: Marginal,
    readonly postings: Postings,
  ) {
    this.binCounts = marginal.binCounts;
    this.uncertain = marginal.uncertain;
    this.misplaced = marginal.misplaced;
    this.selection = new Selection(marginal.binCounts.length);
    this.selector =
      marginal.type === 'numeric'
        ? new NumericSelector(marginal, this.selection)
        : new TextSelector(marginal, this.selection);
  }

  /** The rows of the whole table that pass. */
  total(test: Test, mode: Mode): number {
    const { rows, from, to } = this.select(test, mode);
    let total = 0;
    for (let bin = from; bin < to; bin++) total += rows[bin];
    if (mode === 'count') return total;
    const uncertain = this.uncertainFor(test);
    return mode === 'low'
      ? Math.max(total - uncertain, 0)
      : Math.min(total + uncertain, sum(this.binCounts));
  }

  /** The most rows that the clusters may count on the wrong side of any of these tests. */
  slackOf(tests: readonly Test[]): number {
    return (
      this.misplaced + (tests.some((test) => this.uncertainFor(test) > 0) ? this.uncertain : 0)
    );
  }

  /** An uncertain cell is never empty, so it cannot mislead a test that treats all values alike. */
  private uncertainFor(test: Test): number {
    return this.uncertain > 0 && !treatsValuesAlike(test) ? this.uncertain : 0;
  }

  /** Adds each cluster's rows that pass. */
  add(test: Test, mode: Mode, into: Accumulator): void {
    const { binCounts, postings } = this;
    const { rows, from, to } = this.select(test, mode);
    for (let bin = from; bin < to; bin++) {
      if (rows[bin] === 0) continue;
      const isPart = rows[bin] < binCounts[bin];
      if (isPart && mode !== 'count') this.boundPartOfBin(bin, mode, into.sums);
      // The rows become the share of the bin that is still to be added.
      rows[bin] = !isPart ? 1 : mode === 'count' ? rows[bin] / binCounts[bin] : 0;
    }
    postings.add(into, rows, from, to);
  }

  /** Each bin's rows that pass. It is good until the next call of any method. */
  select(test: Test, mode: Mode): Selection {
    this.selection.clear();
    this.selector.select(test, mode);
    return this.selection;
  }

  /** A cluster may have all of a bin's rows that pass, or all of those that fail. */
  private boundPartOfBin(bin: number, mode: 'low' | 'high', sums: Float64Array): void {
    const { starts, clusters, counts } = this.postings;
    const passing = this.selection.rows[bin];
    const failing = this.binCounts[bin] - passing;
    for (let i = starts[bin]; i < starts[bin + 1]; i++) {
      sums[clusters[i]] +=
        mode === 'high' ? Math.min(counts[i], passing) : Math.max(counts[i] - failing, 0);
    }
  }
}
