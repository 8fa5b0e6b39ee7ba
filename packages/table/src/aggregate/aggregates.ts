// The methods of a summary that go beyond a count.
import type { TableColumnInfo } from '@rangecast/core';
import { checkOptionNames, invalidOption } from '@rangecast/core/internal';
import { conditionsOf, createNormalizer, join, noSuchColumn } from '@rangecast/filter/internal';
import type { Filter } from '@rangecast/filter/internal';
import type { Bin, BinOptions, Facet, FacetOptions, Group, TableAggregates } from './answers.js';
import { breakDown } from './breakdown.js';
import type { ClusterMixture, ClusterRows } from './cluster-mixture.js';
import { Distribution } from './distribution.js';
import { roundEdges } from './edges.js';
import { checkKind, checkShare, readBins, readEdges, type NumericAggregate } from './options.js';
import { PartCounter } from './part-counter.js';
import { byRange, byValue, type Partition } from './partition.js';

class Aggregator {
  private readonly places: ReadonlyMap<string, number>;
  private readonly normalize: (where: unknown) => Filter;
  /** By column, once it has been asked: its groups, and the latest of its histograms with round edges. */
  private readonly groupCounters: (PartCounter | undefined)[] = [];
  private readonly binCounters: ({ bins: number; counter: PartCounter } | undefined)[] = [];

  constructor(
    private readonly mixture: ClusterMixture,
    private readonly columns: readonly TableColumnInfo[],
  ) {
    this.places = new Map(columns.map(({ name }, d) => [name, d]));
    this.normalize = createNormalizer(columns);
  }

  /** `undefined` for a column that has no values. */
  distribution(
    aggregate: NumericAggregate,
    name: string,
    where: unknown,
  ): Distribution | undefined {
    const d = this.placeOf(name, aggregate);
    const filter = this.normalize(where);
    if (d === undefined) return undefined;
    const marginal = this.mixture.marginals[d];
    if (marginal.type === 'text') return undefined;
    return new Distribution(marginal, breakDown(this.mixture, d, filter));
  }

  groupBy(name: string, where: unknown): Group[] {
    const d = this.placeOf(name);
    const filter = this.normalize(where);
    if (d === undefined) return [];
    const { groups } = this.groupCounter(d).count(breakDown(this.mixture, d, filter));
    return groups.filter(({ high }) => high > 0);
  }

  histogram(name: string, where: unknown, options: BinOptions): Bin[] {
    const d = this.placeOf(name, 'histogram');
    checkOptionNames(options, ['bins', 'edges']);
    const bins = readBins(options.bins);
    const edges = options.edges === undefined ? undefined : readEdges(options.edges, options.bins);
    const filter = this.normalize(where);
    const marginal = d === undefined ? undefined : this.mixture.marginals[d];
    if (d === undefined || marginal?.type !== 'numeric') return emptyBins(edges ?? []);
    const counter = edges ? this.counter(d, byRange(marginal, edges)) : this.binCounter(d, bins);
    return counter.count(breakDown(this.mixture, d, filter)).bins;
  }

  facets(where: unknown, options: FacetOptions): Record<string, Facet> {
    checkOptionNames(options, ['columns', 'bins']);
    const bins = readBins(options.bins);
    const { columns: names = [...this.places.keys()] } = options;
    if (!Array.isArray(names)) throw invalidOption('columns', names, 'an array of names');

    const whole = this.normalize(where);
    const conditions = conditionsOf(where, this.places).map(({ column, where }) => ({
      column,
      filter: this.normalize(where),
    }));
    const known = new Map<Filter, ClusterRows>();
    const facetOf = (name: string): Facet => {
      const d = this.placeOf(name);
      if (d === undefined) return { count: 0, low: 0, high: 0, groups: [], bins: [] };
      const others = conditions.filter(({ column }) => column !== name).map(({ filter }) => filter);
      const filter = others.length < conditions.length ? join('and', others) : whole;
      return this.binCounter(d, bins).count(breakDown(this.mixture, d, filter, known));
    };
    return Object.fromEntries(Array.from(names, (name: string) => [name, facetOf(name)]));
  }

  /** A table of no objects cannot tell its columns, so it takes any name, and gives `undefined`. */
  private placeOf(name: unknown, aggregate?: NumericAggregate): number | undefined {
    if (typeof name !== 'string') throw invalidOption('The column', name, 'its name');
    if (this.columns.length === 0) return undefined;
    const d = this.places.get(name);
    if (d === undefined) throw noSuchColumn(name, this.columns);
    if (aggregate) checkKind(aggregate, this.columns[d]);
    return d;
  }

  private groupCounter(d: number): PartCounter {
    return (this.groupCounters[d] ??= this.counter(d, byValue(this.mixture.marginals[d])));
  }

  /** Text and booleans have no bins, only groups. */
  private binCounter(d: number, bins: number): PartCounter {
    const marginal = this.mixture.marginals[d];
    if (marginal.type === 'text' || marginal.column.kind === 'boolean') return this.groupCounter(d);
    if (this.binCounters[d]?.bins !== bins) {
      const counter = this.counter(d, byRange(marginal, roundEdges(marginal, bins)));
      this.binCounters[d] = { bins, counter };
    }
    return this.binCounters[d].counter;
  }

  private counter(d: number, partition: Partition): PartCounter {
    return new PartCounter(this.mixture.marginals[d], this.mixture.columns[d], partition);
  }
}

function emptyBins(edges: readonly number[]): Bin[] {
  return edges.slice(1).map((to, i) => ({ from: edges[i], to, count: 0, low: 0, high: 0 }));
}

export function createAggregates<Row>(
  mixture: ClusterMixture,
  columns: readonly TableColumnInfo[],
): TableAggregates<Row> {
  const aggregator = new Aggregator(mixture, columns);
  // Only the type checker knows the row, hence the casts.
  return {
    sum: (column, where) => aggregator.distribution('sum', column, where)?.sum() ?? 0,
    average: (column, where) => aggregator.distribution('average', column, where)?.average(),
    quantile(column, share, where) {
      checkShare(share);
      return aggregator.distribution('quantile', column, where)?.quantile(share);
    },
    groupBy: (column, where) => aggregator.groupBy(column, where) as Group<never>[],
    histogram: (column, where, options = {}) => aggregator.histogram(column, where, options),
    facets: (where, options = {}) => aggregator.facets(where, options) as never,
  };
}
