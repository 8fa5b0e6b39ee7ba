// Counts the rows that pass a filter in each part of a column, with bounds.
import { treatsValuesAlike, type Test } from '@rangecast/filter/internal';
import { sum } from '../arrays.js';
import type { ColumnIndex } from '../ask/column-index.js';
import { ROUNDING, snapToWhole } from '../ask/rounding.js';
import type { Marginal } from '../model.js';
import type { Bin, Estimate, Facet, Group } from './answers.js';
import { everyCell, type Breakdown } from './breakdown.js';
import { largestFirst } from './largest-first.js';
import { overlapsOf, type Overlap } from './overlaps.js';
import { EMPTY_PART, OTHER_PART, type Partition } from './partition.js';

/** An estimate for each part. */
type Estimates = Record<keyof Estimate, Float64Array>;

/** With the bounds that the marginal alone gives, and each part's cells that certainly pass one case's test. */
type Workspace = Estimates & Record<'marginalLow' | 'marginalHigh' | 'certain', Float64Array>;

export class PartCounter {
  private readonly size: number;
  /** Of every cell. Most facets need no others, so these are kept. */
  private readonly overlaps: readonly Overlap[];
  /** The parts that are groups, and may have rows in the table. */
  private readonly groups: readonly number[];
  private readonly rows: number;
  private readonly workspace: Workspace;

  constructor(
    private readonly marginal: Marginal,
    private readonly index: ColumnIndex,
    private readonly partition: Partition,
  ) {
    const { values, edges } = partition;
    this.size = values.length + Math.max(edges.length - 1, 0);
    this.overlaps = overlapsOf(marginal, index, partition, everyCell(marginal, 0));
    const parts = new Set(this.overlaps.map(({ part }) => part));
    if (marginal.uncertain > 0) parts.add(OTHER_PART);
    this.groups = [...values.keys()].filter((part) => parts.has(part));
    this.rows = sum(marginal.binCounts);
    const [count, low, high, marginalLow, marginalHigh, certain] = Array.from(
      { length: 6 },
      () => new Float64Array(this.size),
    );
    this.workspace = { count, low, high, marginalLow, marginalHigh, certain };
  }

  count(breakdown: Breakdown): Facet {
    const { values, edges } = this.partition;
    const { total } = breakdown;
    this.addUp(breakdown);
    tighten(this.workspace, total);
    reconcile(this.workspace, total.count);

    // With `| 0`, the engine need not allocate a double for each bound.
    const { count, low, high } = this.workspace;
    const groups: Group[] = [];
    for (const i of largestFirst(this.groups, count))
      groups.push({ value: values[i], count: count[i], low: low[i] | 0, high: high[i] | 0 });
    const bins: Bin[] = [];
    for (let i = values.length, edge = 0; i < this.size; i++, edge++)
      bins.push({
        from: edges[edge],
        to: edges[edge + 1],
        count: count[i],
        low: low[i] | 0,
        high: high[i] | 0,
      });
    return { count: total.count, low: total.low, high: total.high, groups, bins };
  }

  /** Bounds each part twice, by the clusters and by the marginal, as each has slack of its own. */
  private addUp({ cases, slack }: Breakdown): void {
    const { rows, workspace } = this;
    const { count, low, high, marginalLow, marginalHigh, certain } = workspace;
    for (const parts of [count, low, high, marginalLow, marginalHigh]) parts.fill(0);
    for (const { test, shares, passing, failing, total } of cases) {
      certain.fill(0);
      for (const overlap of this.overlapsOf(test)) {
        const { part, bin } = overlap;
        count[part] += shares[bin] * overlap.count;
        low[part] += Math.max(overlap.low - failing[bin], 0);
        high[part] += Math.min(overlap.high, passing[bin]);
        certain[part] += overlap.low;
        marginalHigh[part] += overlap.high;
      }
      for (let part = 0; part < this.size; part++)
        marginalLow[part] += Math.max(certain[part] + total.low - rows, 0);
    }
    for (let part = 0; part < this.size; part++) {
      const doubt = this.doubtOf(part, marginalHigh[part] > 0);
      low[part] = Math.max(Math.max(low[part] - slack, marginalLow[part]) - doubt, 0);
      high[part] = Math.min(high[part] + slack, marginalHigh[part]) + doubt;
    }
  }

  /** The most cells that the marginal may wrongly put in a part, or wrongly leave out of it. */
  private doubtOf(part: number, mayPass: boolean): number {
    const { uncertain } = this.marginal;
    const { values, ties } = this.partition;
    if (part >= values.length)
      return uncertain + ties[part - values.length] + ties[part - values.length + 1];
    if (part === OTHER_PART) return uncertain + (ties[0] ?? 0) + (ties.at(-1) ?? 0);
    // An uncertain cell is never empty, and a value that fails the filter does so in any row.
    return part !== EMPTY_PART && mayPass ? uncertain : 0;
  }

  private overlapsOf(test: Test): readonly Overlap[] {
    const passesValues = test.type === 'text' ? test.others : test.ranges.length > 0;
    return test.passesEmpty && passesValues && treatsValuesAlike(test)
      ? this.overlaps
      : overlapsOf(this.marginal, this.index, this.partition, test);
  }
}

/** The parts add up to the total, so each is bounded by what the others leave of it. */
function tighten({ low, high }: Estimates, total: Estimate): void {
  const mostSpare = total.high - sum(low);
  const mostMissing = sum(high) - total.low;
  for (let i = 0; i < low.length; i++) {
    const fewest = Math.max(low[i], high[i] - mostMissing);
    high[i] = Math.min(high[i], low[i] + mostSpare);
    low[i] = fewest;
  }
}

/**
 * Brings the counts within their bounds, and makes them add up to `total`. They differ from it by
 * more than rounding only where a filter names unlisted values, or is too large to decompose.
 */
function reconcile({ count, low, high }: Estimates, total: number): void {
  for (let i = 0; i < count.length; i++) {
    count[i] = Math.min(Math.max(snapToWhole(count[i]), low[i]), high[i]);
  }
  const missing = total - sum(count);
  if (Math.abs(missing) <= ROUNDING * total) return;

  const rooms = count.map((rows, i) => (missing > 0 ? high[i] - rows : rows - low[i]));
  // If the bounds leave too little room they give way, which makes them no less true.
  const hasRoom = sum(rooms) >= Math.abs(missing);
  const weights = hasRoom ? rooms : missing > 0 ? high : count;
  const step = missing / (sum(weights) || 1);
  for (let i = 0; i < count.length; i++) {
    count[i] = Math.max(count[i] + step * weights[i], 0);
    if (hasRoom) count[i] = Math.min(Math.max(count[i], low[i]), high[i]);
    low[i] = Math.min(low[i], Math.floor(count[i]));
    high[i] = Math.max(high[i], Math.ceil(count[i]));
  }
}
