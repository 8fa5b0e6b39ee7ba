// Divides clusters that are made of new rows and of the parts' old clusters.
import { lowerBound } from '@rangecast/core/internal';
import { greatestOf, sum } from '../arrays.js';
import { SAMPLED_ROWS, SplitChooser } from '../fit/choose-split.js';
import { RowOrder } from '../fit/divide-rows.js';
import { gainOf } from '../fit/entropy.js';
import { sampleIndexes } from '../fit/sample.js';
import type { Divide, Division } from '../fit/source.js';
import { divide, variedColumns, type BinnedRows, type Cluster, type Span } from '../model.js';
import { drawBins } from './draw-rows.js';
import { nextStep, type Guide } from './guide.js';
import { apportion, type Random } from './random.js';

/** What a cluster is made of. */
export interface Members {
  /** The base's clusters, or pieces of them; and the other parts'. */
  readonly base: readonly Cluster[];
  readonly others: readonly Cluster[];
  /** The new rows. */
  readonly rows: Int32Array;
  readonly guide?: Guide;
}

/** A cut, with the guides of its two sides. */
interface Cut extends Pick<Span, 'column'> {
  readonly place: number;
  readonly parts?: readonly [Guide, Guide];
}

/** The guide is followed unless this share of a cluster's rows is new to it, and another cut gains this many times as much. */
const NEW_SHARE = 0.05;
const ADVANTAGE = 2;

export class PoolDivider {
  readonly order: RowOrder;
  private readonly sample: BinnedRows;
  private readonly sampleRows = Int32Array.from({ length: SAMPLED_ROWS }, (_, row) => row);
  private readonly chooser: SplitChooser;
  /** Each bin's place in the list of the cluster at hand. */
  private readonly places: Int32Array;

  constructor(
    private readonly batch: BinnedRows,
    private readonly random: Random,
  ) {
    this.order = new RowOrder(batch);
    this.sample = { ...batch, cells: new Uint32Array(SAMPLED_ROWS * batch.width) };
    this.chooser = new SplitChooser(this.sample);
    this.places = new Int32Array(batch.offsets[batch.width]);
  }

  dividing(members: Members): Divide {
    return (cluster, varied) => {
      const { base, others, rows, guide } = members;
      // One old cluster has nothing more to tell.
      if (rows.length === 0 && base.length + others.length === 1) return undefined;
      const step = guide && nextStep(guide, cluster, this.batch.offsets);
      const sizes = base.map((old) => old.rows);
      const settled = step ? sum(sizes) : greatestOf(sizes);
      if (settled > (1 - NEW_SHARE) * cluster.rows) return step && this.cut(cluster, members, step);

      const choice = this.chooser.choose(cluster, this.drawSample(cluster, members), varied);
      const chosen = this.cut(cluster, members, choice);
      if (!step) return chosen;
      const guided = this.cut(cluster, members, step);
      const gain = ({ split }: Division): number => gainOf(cluster, split, this.batch.width);
      // Each cut reorders the rows, so only the last one holds.
      return gain(chosen) > ADVANTAGE * gain(guided) ? this.cut(cluster, members, choice) : guided;
    };
  }

  /** Fills the sample with new rows and made-up ones, in proportion. */
  private drawSample(cluster: Cluster, { base, others, rows }: Members): Int32Array {
    const { cells, width } = this.sample;
    const size = Math.min(cluster.rows, SAMPLED_ROWS);
    const taken = sampleIndexes(rows.length, Math.round((size * rows.length) / cluster.rows));
    taken.forEach((i, at) => {
      cells.set(this.batch.cells.subarray(rows[i] * width, (rows[i] + 1) * width), at * width);
    });
    const rest = cells.subarray(taken.length * width);
    drawBins(base.concat(others), size - taken.length, rest, this.random);
    return this.sampleRows.subarray(0, size);
  }

  private cut({ bins }: Cluster, members: Members, { column, place, parts }: Cut): Division {
    const firstOnRight = bins[place];
    const misplaced = new Array<number>(this.batch.width).fill(0);
    const [base, others] = [members.base, members.others].map((clusters) => {
      const sides: [Cluster[], Cluster[]] = [[], []];
      for (const old of clusters) this.assign(old, column, firstOnRight, sides, misplaced);
      return sides;
    });
    const rows = this.order.partition(members.rows, column, firstOnRight);

    const counts = this.order.count(rows[0], bins);
    bins.forEach((bin, i) => (this.places[bin] = i));
    let leftRows = rows[0].length;
    for (const old of base[0].concat(others[0])) {
      leftRows += old.rows;
      for (let i = 0; i < old.bins.length; i++) counts[this.places[old.bins[i]]] += old.counts[i];
    }
    const side = (at: number): Divide =>
      this.dividing({
        base: base[at],
        others: others[at],
        rows: rows[at],
        guide: parts?.[at] ?? members.guide,
      });
    return { split: { place, rows: leftRows, counts }, parts: [side(0), side(1)], misplaced };
  }

  /** Puts an old cluster on its side of a cut. If it lies on both, its other columns are shared evenly. */
  private assign(
    old: Cluster,
    column: number,
    firstOnRight: number,
    sides: [Cluster[], Cluster[]],
    misplaced: number[],
  ): void {
    const { offsets } = this.batch;
    const place = lowerBound(old.bins, firstOnRight);
    let rows = 0;
    for (let i = place - 1; old.bins[i] >= offsets[column]; i--) rows += old.counts[i];
    if (rows === 0 || rows === old.rows) {
      sides[rows === 0 ? 1 : 0].push(old);
      return;
    }

    const counts = old.counts.map(() => rows);
    for (const { column: d, from, to } of variedColumns(old, offsets)) {
      if (d === column) {
        for (let i = from; i < to; i++) counts[i] = i < place ? old.counts[i] : 0;
      } else {
        apportion(old.counts, [from, to], rows, this.random).forEach(
          (n, i) => (counts[from + i] = n),
        );
        // The smaller side may have only wrong cells, each of which is to be swapped with another.
        misplaced[d] += 2 * Math.min(rows, old.rows - rows);
      }
    }
    divide(old, { place, rows, counts }).forEach((piece, side) => sides[side].push(piece));
  }
}
