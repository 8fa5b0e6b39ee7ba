// Counts the rows that pass a filter in each part of a column, with bounds.
import { treatsValuesAlike, type Test } from '@rangecast/filter/internal';
import { sum } from '../arrays.js';
import type { ColumnIndex } from '../ask/column-index.js';
import { ROUNDING } from '../ask/mixture.js';
import type { Marginal } from '../model.js';
import type { Bin, Estimate, Facet, Group } from './answers.js';
import { everyCell, type Breakdown } from './breakdown.js';
import { overlapsOf, type Overlap } from './overlaps.js';
import { EMPTY_PART, OTHER_PART, type Partition } from './partition.js';

/** An estimate for each part. */
type Tally = Record<keyof Estimate, number[]>;

export class PartCounter {
  private readonly size: number;
  /** Of every cell. Most facets need no others, so these are kept. */
  private readonly overlaps: readonly Overlap[];
  /** The parts that are groups, and may have rows in the table. */
  private readonly groups: readonly number[];

  constructor(
    private readonly marginal: Marginal,
    private readonly index: ColumnIndex,
    private readonly partition: Partition,
  ) {
    const { values, edges } = partition;
    this.size = values.length + Math.max(edges.length - 1, 0);
    this.overlaps = overlapsOf(marginal, index, partition, everyCell(marginal, 0));
    const parts = new Set(this.overlaps.map(({ part }) => part));
    if (marginal.strays > 0) parts.add(OTHER_PART);
    this.groups = [...values.keys()].filter((part) => parts.has(part));
  }

  count(breakdown: Breakdown): Facet {
    const { values, edges } = this.partition;
    const tally = this.tally(breakdown);
    tighten(tally, breakdown.total);
    reconcile(tally, breakdown.total.count);

    const { count, low, high } = tally;
    const groups = this.groups.map((i): Group => ({
      value: values[i],
      count: count[i],
      low: low[i],
      high: high[i],
    }));
    const bins: Bin[] = [];
    for (let i = values.length, edge = 0; i < this.size; i++, edge++)
      bins.push({
        from: edges[edge],
        to: edges[edge + 1],
        count: count[i],
        low: low[i],
        high: high[i],
      });
    return { ...breakdown.total, groups: groups.sort((a, b) => b.count - a.count), bins };
  }

  /** Bounds each part twice, by the clusters and by the marginal, as each has slack of its own. */
  private tally({ cases, slack }: Breakdown): Tally {
    const { binCounts } = this.marginal;
    const rows = sum(binCounts);
    const [count, low, high, marginalLow, marginalHigh] = [0, 1, 2, 3, 4].map(() => this.zeros());
    for (const { test, shares, passing, failing, total } of cases) {
      const certain = this.zeros();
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
    return { count, low, high };
  }

  /** The most cells that the marginal may wrongly put in a part, or wrongly leave out of it. */
  private doubtOf(part: number, mayPass: boolean): number {
    const { strays } = this.marginal;
    const { values, ties } = this.partition;
    if (part >= values.length)
      return strays + ties[part - values.length] + ties[part - values.length + 1];
    if (part === OTHER_PART) return strays + (ties[0] ?? 0) + (ties.at(-1) ?? 0);
    // A stray cell is never empty, and a value that fails the filter does so in any row.
    return part !== EMPTY_PART && mayPass ? strays : 0;
  }

  private overlapsOf(test: Test): readonly Overlap[] {
    const passesValues = test.type === 'text' ? test.others : test.ranges.length > 0;
    return test.passesEmpty && passesValues && treatsValuesAlike(test)
      ? this.overlaps
      : overlapsOf(this.marginal, this.index, this.partition, test);
  }

  private zeros(): number[] {
    return new Array<number>(this.size).fill(0);
  }
}

/** The parts add up to the total, so each is bounded by what the others leave of it. */
function tighten({ low, high }: Tally, total: Estimate): void {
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
function reconcile({ count, low, high }: Tally, total: number): void {
  for (let i = 0; i < count.length; i++) {
    const whole = Math.round(count[i]);
    const rounded = Math.abs(count[i] - whole) < ROUNDING * whole ? whole : count[i];
    count[i] = Math.min(Math.max(rounded, low[i]), high[i]);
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
