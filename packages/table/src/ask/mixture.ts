import type { Bounds } from '@rangecast/core';
import { decompose, type Decomposition, type Filter } from '@rangecast/filter/internal';
import type { StoredTable } from '../format/stored-table.js';
import { ColumnIndex } from './column-index.js';
import type { Mode } from './mode.js';
import { invert } from './postings.js';

type Join = (a: number, b: number, rows: number) => number;

/**
 * Fréchet's inequalities: of some rows, `a` pass one filter and `b` another. These many pass both
 * or either, at the least and at the most, however the two filters are related.
 */
const FRECHET: Record<'low' | 'high', Record<'and' | 'or', Join>> = {
  low: { and: (a, b, rows) => Math.max(a + b - rows, 0), or: (a, b) => Math.max(a, b) },
  high: { and: (a, b) => Math.min(a, b), or: (a, b, rows) => Math.min(a + b, rows) },
};

/** An estimate that is this near a whole number, for its size, is off only by rounding. */
const ROUNDING = 1e-12;

/** Answers filters from the clusters, taking the columns to be independent within each. */
export class Mixture {
  private readonly rows: number;
  private readonly columns: readonly ColumnIndex[];
  /** Each cluster's rows, and 1 over that. */
  private readonly sizes: Float64Array;
  private readonly inverses: Float64Array;
  /** For each depth of a filter, room for a number of rows in every cluster. */
  private readonly registers: Float64Array[] = [];

  constructor({ rows, marginals, clusters }: StoredTable) {
    this.rows = rows;
    this.columns = invert(marginals, clusters).map(
      (postings, d) => new ColumnIndex(marginals[d], postings),
    );
    this.sizes = Float64Array.from(clusters.map((cluster) => cluster.rows));
    this.inverses = this.sizes.map((size) => 1 / (size || 1));
  }

  count(filter: Filter): number {
    const count =
      'parts' in filter
        ? sum(this.estimate(decompose(filter), 0))
        : this.columns[filter.column].total(filter, 'count');
    // So that rounding never takes an estimate outside its bounds, which are whole.
    const whole = Math.round(count);
    return Math.abs(count - whole) < ROUNDING * this.rows ? whole : count;
  }

  /** The clusters know more of how columns go together, and the marginals more of each alone. */
  bounds(filter: Filter): Bounds {
    return {
      low: Math.max(
        sum(this.boundByCluster(filter, 'low', 0)),
        this.boundByMarginals(filter, 'low'),
      ),
      high: Math.min(
        sum(this.boundByCluster(filter, 'high', 0)),
        this.boundByMarginals(filter, 'high'),
      ),
    };
  }

  /** Each cluster's rows that are expected to pass. */
  private estimate(filter: Decomposition, depth: number): Float64Array {
    if (!('parts' in filter) || filter.parts.length === 0)
      return this.evaluateLeaf(filter, 'count', depth);
    const { inverses } = this;
    const { type, parts } = filter;
    const rows = this.estimate(parts[0], depth);
    for (let i = 1; i < parts.length; i++) {
      const other = this.estimate(parts[i], depth + 1);
      if (type === 'and') for (let c = 0; c < rows.length; c++) rows[c] *= other[c] * inverses[c];
      else if (type === 'sum') for (let c = 0; c < rows.length; c++) rows[c] += other[c];
      else for (let c = 0; c < rows.length; c++) rows[c] += other[c] * (1 - rows[c] * inverses[c]);
    }
    return rows;
  }

  private boundByCluster(filter: Filter, mode: 'low' | 'high', depth: number): Float64Array {
    if (!('parts' in filter) || filter.parts.length === 0)
      return this.evaluateLeaf(filter, mode, depth);
    const join = FRECHET[mode][filter.type];
    const rows = this.boundByCluster(filter.parts[0], mode, depth);
    for (const part of filter.parts.slice(1)) {
      const other = this.boundByCluster(part, mode, depth + 1);
      for (let c = 0; c < rows.length; c++) rows[c] = join(rows[c], other[c], this.sizes[c]);
    }
    return rows;
  }

  private boundByMarginals(filter: Filter, mode: 'low' | 'high'): number {
    if (!('parts' in filter)) return this.columns[filter.column].total(filter, mode);
    const join = FRECHET[mode][filter.type];
    return filter.parts.reduce(
      (rows, part) => join(rows, this.boundByMarginals(part, mode), this.rows),
      filter.type === 'and' ? this.rows : 0,
    );
  }

  /** Each cluster's rows that pass a test, or a junction of no parts. */
  private evaluateLeaf(filter: Decomposition, mode: Mode, depth: number): Float64Array {
    if (depth === this.registers.length) this.registers.push(new Float64Array(this.sizes.length));
    const rows = this.registers[depth].fill(0);
    if (!('parts' in filter)) this.columns[filter.column].addByCluster(filter, mode, rows);
    else if (filter.type === 'and') rows.set(this.sizes);
    return rows;
  }
}

function sum(rows: Float64Array): number {
  let total = 0;
  for (let c = 0; c < rows.length; c++) total += rows[c];
  return total;
}
