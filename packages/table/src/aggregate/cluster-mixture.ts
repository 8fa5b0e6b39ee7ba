import { decompose, hasTest, hasTies, type Filter } from '@rangecast/filter/internal';
import { sum } from '../arrays.js';
import { Mixture } from '../ask/mixture.js';
import type { StoredTable } from '../format/stored-table.js';
import type { Marginal } from '../model.js';
import type { Estimate } from './answers.js';

/** The rows that pass a filter, cluster by cluster. */
export interface ClusterRows {
  /** The share of each cluster that is expected to pass. */
  readonly shares: Float64Array;
  /** The most of each cluster's rows that can pass, and that can fail. */
  readonly passing: Int32Array;
  readonly failing: Int32Array;
  /** In the whole table. Unlike those of the clusters, its bounds allow for slack. */
  readonly total: Estimate;
}

/** A mixture that also tells what each cluster adds to an answer. A page that only counts has no need of it. */
export class ClusterMixture extends Mixture {
  readonly marginals: readonly Marginal[];

  constructor(table: StoredTable) {
    super(table);
    this.marginals = table.marginals;
  }

  byCluster(filter: Filter): ClusterRows {
    const { sizes, inverses } = this;
    const form = decompose(filter);
    const shares = new Float64Array(sizes.length);
    this.estimate(form, sizes, shares, 0);
    const passing = new Int32Array(this.boundByCluster(filter, 'high', 0));
    const least = new Int32Array(this.boundByCluster(filter, 'low', 0));
    if (form !== filter && !hasTest(filter, hasTies)) {
      this.boundByCluster(form, 'high', 0).forEach(
        (n, c) => (passing[c] = Math.min(passing[c], n)),
      );
      this.boundByCluster(form, 'low', 0).forEach((n, c) => (least[c] = Math.max(least[c], n)));
    }
    const failing = new Int32Array(sizes.length);
    for (let c = 0; c < sizes.length; c++) {
      failing[c] = sizes[c] - least[c];
      // Checkpoints are subtracted, and rounding may leave a crumb where there are no rows.
      shares[c] = Math.min(Math.max(shares[c], least[c]), passing[c]) * inverses[c];
    }

    const slack = this.slackOf(filter);
    const total = {
      count: this.count(filter),
      low: Math.max(this.boundByMarginals(filter, 'low'), sum(least) - slack),
      high: Math.min(this.boundByMarginals(filter, 'high'), sum(passing) + slack),
    };
    return { shares, passing, failing, total };
  }

  /** The most rows that the clusters may misjudge, by a filter's tests of the other columns or by their bin in this one. */
  slackAround(column: number, filter: Filter): number {
    return this.slackOf(withoutColumn(filter, column)) + this.marginals[column].misplaced;
  }
}

/** The tests of the other columns. What they pass together means nothing. */
function withoutColumn(filter: Filter, column: number): Filter {
  if ('parts' in filter)
    return { ...filter, parts: filter.parts.map((part) => withoutColumn(part, column)) };
  return filter.column === column ? { type: 'and', parts: [] } : filter;
}
