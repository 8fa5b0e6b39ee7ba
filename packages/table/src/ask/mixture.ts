import type { Bounds } from '@rangecast/core';
import {
  decompose,
  FRECHET,
  hasTest,
  hasTies,
  testsByColumn,
  type Decomposition,
  type Filter,
} from '@rangecast/filter/internal';
import { sum } from '../arrays.js';
import type { StoredTable } from '../format/stored-table.js';
import { averagesValues, hasSlack } from '../model.js';
import { ColumnIndex } from './column-index.js';
import { invert } from './postings.js';
import { ROUNDING } from './rounding.js';

/** Answers filters from the clusters, taking the columns to be independent within each. */
export class Mixture {
  readonly rows: number;
  readonly columns: readonly ColumnIndex[];
  /** Whether each column takes a value that it does not list for an average one. */
  private readonly averages: readonly boolean[];
  private readonly hasSlack: boolean;
  /** Each cluster's rows, and 1 over that. */
  readonly sizes: Float64Array;
  protected readonly inverses: Float64Array;
  /** With these for weights and inverses, an accumulator adds plain counts. */
  private readonly ones: Float64Array;
  /** Room for a number for each cluster. A part of a filter uses only those after its whole's. */
  private readonly registers: Float64Array[] = [];

  constructor({ rows, marginals, clusters }: StoredTable) {
    this.rows = rows;
    this.columns = invert(marginals, clusters).map(
      (postings, d) => new ColumnIndex(marginals[d], postings),
    );
    this.averages = marginals.map(averagesValues);
    this.hasSlack = marginals.some(hasSlack);
    this.sizes = Float64Array.from(clusters.map((cluster) => cluster.rows));
    this.inverses = this.sizes.map((size) => 1 / (size || 1));
    this.ones = this.sizes.map(() => 1);
  }

  count(filter: Filter): number {
    if (!('parts' in filter)) return this.columns[filter.column].total(filter, 'count');
    const sums = this.clear(0);
    const form = decompose(filter);
    this.estimate(form, this.sizes, sums, 1);
    let count = sum(sums);
    // With average values, a column's atoms need not quite add up, and may stray past the bounds.
    if (form !== filter && hasTest(filter, ({ column }) => this.averages[column])) {
      const { low, high } = this.bounds(filter, form);
      count = Math.min(Math.max(count, low), high);
    }
    // So that rounding never takes an estimate outside its bounds, which are whole.
    const whole = Math.abs(Math.round(count));
    return Math.abs(count - whole) < ROUNDING * this.rows ? whole : count;
  }

  /** The clusters know more of how columns go together, and the marginals more of each alone. */
  bounds(filter: Filter, decomposed?: Decomposition): Bounds {
    let low = this.boundByMarginals(filter, 'low');
    let high = this.boundByMarginals(filter, 'high');
    const slack = this.slackOf(filter);
    const tighten = (form: Decomposition): void => {
      low = Math.max(low, sum(this.boundByCluster(form, 'low', 0)) - slack);
      high = Math.min(high, sum(this.boundByCluster(form, 'high', 0)) + slack);
    };
    tighten(filter);
    // The inequalities lose what parts that test one column have in common. A decomposition keeps
    // that, which makes a summary that holds every row exact, but it knows nothing of ties.
    const form =
      low < high && !hasTest(filter, hasTies) ? (decomposed ?? decompose(filter)) : filter;
    if (form !== filter) tighten(form);
    return { low, high };
  }

  /** The most rows for which the clusters may have a wrong cell among those that a filter tests. */
  protected slackOf(filter: Filter): number {
    if (!this.hasSlack) return 0;
    return sum(testsByColumn(filter).map((tests) => this.columns[tests[0].column].slackOf(tests)));
  }

  /** Adds to `sums` the share of each cluster's `weights` that is expected to pass. */
  protected estimate(
    filter: Decomposition,
    weights: Float64Array,
    sums: Float64Array,
    free: number,
  ): void {
    if (!('parts' in filter)) {
      this.columns[filter.column].add(filter, 'count', {
        sums,
        weights,
        inverses: this.inverses,
      });
      return;
    }
    const { type, parts } = filter;
    if (type === 'sum') {
      for (const part of parts) this.estimate(part, weights, sums, free);
    } else if (type === 'and') {
      this.estimateAll(parts, weights, sums, free);
    } else {
      // What fails each part is what the next is asked of.
      const failed = this.clear(free);
      failed.set(weights);
      for (const part of parts) {
        const passed = this.clear(free + 1);
        this.estimate(part, failed, passed, free + 2);
        for (let c = 0; c < sums.length; c++) {
          sums[c] += passed[c];
          failed[c] -= passed[c];
        }
      }
    }
  }

  /** What passes each part is what the next is asked of. Text goes first, as it rules out the most clusters. */
  private estimateAll(
    parts: readonly Decomposition[],
    weights: Float64Array,
    sums: Float64Array,
    free: number,
  ): void {
    if (parts.length === 0) for (let c = 0; c < sums.length; c++) sums[c] += weights[c];
    for (let turn = 0, left = parts.length; left > 0; turn++) {
      for (const part of parts) {
        if ((part.type === 'text') !== (turn === 0)) continue;
        const passed = --left === 0 ? sums : this.clear(free + (left % 2));
        this.estimate(part, weights, passed, free + 2);
        weights = passed;
      }
    }
  }

  protected boundByCluster(
    filter: Decomposition,
    mode: 'low' | 'high',
    free: number,
  ): Float64Array {
    const { sizes, ones } = this;
    const sums = this.clear(free);
    if (!('parts' in filter)) {
      this.columns[filter.column].add(filter, mode, { sums, weights: ones, inverses: ones });
      return sums;
    }
    const join = FRECHET[mode][filter.type];
    if (filter.type === 'and') sums.set(sizes);
    for (const part of filter.parts) {
      const rows = this.boundByCluster(part, mode, free + 1);
      for (let c = 0; c < sums.length; c++) sums[c] = join(sums[c], rows[c], sizes[c]);
    }
    return sums;
  }

  protected boundByMarginals(filter: Filter, mode: 'low' | 'high'): number {
    if (!('parts' in filter)) return this.columns[filter.column].total(filter, mode);
    const join = FRECHET[mode][filter.type];
    return filter.parts.reduce(
      (rows, part) => join(rows, this.boundByMarginals(part, mode), this.rows),
      filter.type === 'and' ? this.rows : 0,
    );
  }

  private clear(register: number): Float64Array {
    while (this.registers.length <= register)
      this.registers.push(new Float64Array(this.sizes.length));
    return this.registers[register].fill(0);
  }
}
