// Breaks the rows that pass a filter down by the bins of one column. One pass over the column's
// postings gives every bin, and every aggregate is then read from the bins and the column's marginal.
import type { Bounds } from '@rangecast/core';
import { casesOf, passes, rangeTest, textTest } from '@rangecast/filter/internal';
import type { Filter, Test } from '@rangecast/filter/internal';
import type { Postings } from '../ask/postings.js';
import { UNLISTED_BIN, type Marginal } from '../model.js';
import type { Estimate } from './answers.js';
import type { ClusterMixture, ClusterRows } from './cluster-mixture.js';

/** The rows that pass a test of the column and a filter on the others. The figures are of the latter alone. */
interface Case {
  readonly test: Test;
  /** By bin: the share of its rows that is expected to pass, and the most that can pass and fail. */
  readonly shares: readonly number[];
  readonly passing: readonly number[];
  readonly failing: readonly number[];
  readonly total: Bounds;
}

export interface Breakdown {
  /** They share no row, and together hold those that pass the filter. */
  readonly cases: readonly Case[];
  readonly total: Estimate;
  /** The most rows by which the cases' bins may be wrong, all together. */
  readonly slack: number;
}

/** The test that every cell of a column passes. */
export function everyCell({ type }: Marginal, column: number): Test {
  return type === 'text'
    ? textTest(column, true, true)
    : rangeTest(column, true, [-Infinity, Infinity]);
}

/** @param known - The clusters' rows under the filters that were met so far, which columns can share. */
export function breakDown(
  mixture: ClusterMixture,
  column: number,
  filter: Filter,
  known = new Map<Filter, ClusterRows>(),
): Breakdown {
  const marginal = mixture.marginals[column];
  const { postings } = mixture.columns[column];
  const any = everyCell(marginal, column);
  const divided = casesOf(filter, any) ??
    casesOf(withoutPatterns(filter, marginal, column), any) ??
      // The column is then taken to be independent of the filter within a cluster. The bounds still hold.
      [{ test: any, rest: filter }];

  const isWhole = divided[0]?.rest === filter;
  if (isWhole && !known.has(filter)) known.set(filter, mixture.byCluster(filter));
  return {
    cases: divided.map(({ test, rest }) =>
      byBin(marginal, postings, test, known.get(rest) ?? mixture.byCluster(rest)),
    ),
    total: known.get(filter)?.total ?? { count: mixture.count(filter), ...mixture.bounds(filter) },
    slack: mixture.slackAround(column, filter),
  };
}

/** Where a column lists all its values, a pattern is as good as a list of those that it passes. */
function withoutPatterns(filter: Filter, marginal: Marginal, column: number): Filter {
  if (marginal.type !== 'text' || marginal.binCounts[UNLISTED_BIN] > 0) return filter;
  if ('parts' in filter) {
    const parts = filter.parts.map((part) => withoutPatterns(part, marginal, column));
    return { ...filter, parts };
  }
  if (filter.column !== column) return filter;
  const values = marginal.dictionary.filter((value) => passes(filter, value));
  return textTest(column, filter.passesEmpty, false, new Set(values));
}

/** From each cluster's rows that pass, each bin's. The limits are Fréchet's, as for an AND. */
function byBin({ binCounts }: Marginal, postings: Postings, test: Test, rows: ClusterRows): Case {
  const { starts, clusters, counts } = postings;
  const { shares, passing, failing, total } = rows;
  const bins = { shares: [] as number[], passing: [] as number[], failing: [] as number[] };
  for (let bin = 0; bin < binCounts.length; bin++) {
    let expected = 0;
    let mostPassing = 0;
    let mostFailing = 0;
    for (let i = starts[bin], end = starts[bin + 1]; i < end; i++) {
      const c = clusters[i];
      expected += shares[c] * counts[i];
      mostPassing += least(counts[i], passing[c]);
      mostFailing += least(counts[i], failing[c]);
    }
    // So that a bin that is known exactly has no error from rounding.
    expected = Math.min(Math.max(expected, binCounts[bin] - mostFailing), mostPassing);
    bins.shares.push(expected / (binCounts[bin] || 1));
    bins.passing.push(mostPassing);
    bins.failing.push(mostFailing);
  }
  return { test, shares: bins.shares, passing: bins.passing, failing: bins.failing, total };
}

/** Of two counts. `Math.min` is a branch, which the processor would often guess wrong. */
function least(a: number, b: number): number {
  return b + ((a - b) & ((a - b) >> 31));
}
