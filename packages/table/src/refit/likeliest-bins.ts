// Finds the bins of a summary that a text column's values belong in, going by some new rows. The other
// cells of a row tell which clusters it is likely to be in, and those tell which bins go with it.
import { lowerBound } from '@rangecast/core/internal';
import type { TableColumn } from '@rangecast/core/internal';
import { invert, type Postings } from '../ask/postings.js';
import type { StoredTable } from '../format/stored-table.js';
import { binOffsets, FIRST_TEXT_BIN } from '../model.js';
import { createLocator } from './locate.js';

/** A cluster is taken to have this many average rows besides its own, so that no odds are infinite. */
const SMOOTHING = 1;
/** A cluster that is less likely than this, beside a row's likeliest, is passed over. */
const NEGLIGIBLE = 0.02;
/** The share of a value's rows that are allowed to be unlike its bin's. */
const OUTLIERS = 0.05;
/** A value is judged by no more of its rows than this. */
const MOST_ROWS_EACH = 16;
/** A value leaves its bin only for one under which its rows' log-likelihood is this much higher. */
const STAYING_ODDS = 6;

export class BinClassifier {
  private readonly postings: readonly Postings[];
  private readonly offsets: readonly number[];
  /** Each column's bin, for each row of the sample. */
  private readonly bins: readonly Int32Array[];
  private readonly priors: Float64Array;

  constructor(
    private readonly table: StoredTable,
    private readonly sample: readonly TableColumn[],
  ) {
    const { marginals, clusters } = table;
    this.postings = invert(marginals, clusters);
    this.offsets = binOffsets(marginals);
    this.bins = marginals.map((marginal, d) => {
      const locate = createLocator(marginal);
      return Int32Array.from<number | string | null>(
        sample[d].values,
        (value) => locate(value).bin,
      );
    });
    this.priors = Float64Array.from(
      clusters,
      ({ rows }) => Math.log(rows) - (marginals.length - 1) * Math.log(rows + SMOOTHING),
    );
  }

  /**
   * The likeliest bin of each value of column `d`, given its old bin, which is negative if it has none.
   * Unless values `mayMove`, one that has a bin stays in it.
   */
  classify(
    d: number,
    values: readonly string[],
    oldBins: readonly number[],
    mayMove: boolean,
  ): number[] {
    const rowsOf = new Map<unknown, number[]>(values.map((value) => [value, []]));
    this.sample[d].values.forEach((value, row) => rowsOf.get(value)?.push(row));
    const { length } = this.table.marginals[d].binCounts;
    return values.map((value, i) => {
      const rows = rowsOf.get(value)?.slice(0, MOST_ROWS_EACH) ?? [];
      if (oldBins[i] >= 0 && (!mayMove || rows.length === 0)) return oldBins[i];
      const scores = new Float64Array(length);
      for (const row of rows) {
        this.liftsOf(row, d).forEach((lift, bin) => {
          if (lift > 0) scores[bin] += Math.log(1 + lift / OUTLIERS);
        });
      }
      if (oldBins[i] >= 0) scores[oldBins[i]] += STAYING_ODDS;
      let best = length - 1;
      for (let bin = FIRST_TEXT_BIN; bin < length; bin++)
        if (scores[bin] > scores[best]) best = bin;
      return best;
    });
  }

  /** How many times likelier each bin of column `d` is, given a row's other cells. */
  private liftsOf(row: number, d: number): Float64Array {
    const { rows: all, marginals, clusters } = this.table;
    const { binCounts } = marginals[d];
    const lifts = new Float64Array(binCounts.length);
    for (const { cluster, chance } of this.clustersOf(row, d)) {
      const { rows, bins, counts } = clusters[cluster];
      for (let i = lowerBound(bins, this.offsets[d]); bins[i] < this.offsets[d + 1]; i++) {
        const bin = bins[i] - this.offsets[d];
        lifts[bin] += (chance * counts[i] * all) / (rows * binCounts[bin]);
      }
    }
    return lifts;
  }

  /** The clusters that a row may be in, by Bayes' rule on all its cells but one. */
  private clustersOf(row: number, without: number): { cluster: number; chance: number }[] {
    const { rows, marginals } = this.table;
    const scores = this.priors.slice();
    this.postings.forEach(({ starts, clusters, counts }, d) => {
      if (d === without) return;
      const bin = this.bins[d][row];
      const prior = (SMOOTHING * marginals[d].binCounts[bin]) / rows;
      for (let i = starts[bin]; i < starts[bin + 1]; i++)
        scores[clusters[i]] += Math.log(1 + counts[i] / prior);
    });
    const best = scores.reduce((a, b) => Math.max(a, b));
    const likely: { cluster: number; chance: number }[] = [];
    let total = 0;
    scores.forEach((score, cluster) => {
      if (score - best < Math.log(NEGLIGIBLE)) return;
      likely.push({ cluster, chance: Math.exp(score - best) });
      total += Math.exp(score - best);
    });
    return likely.map(({ cluster, chance }) => ({ cluster, chance: chance / total }));
  }
}
