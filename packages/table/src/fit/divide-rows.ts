// Divides clusters whose rows are at hand.
import type { BinnedRows } from '../model.js';
import { SplitChooser } from './choose-split.js';
import type { Divide } from './source.js';

export function divideRows(binned: BinnedRows): Divide {
  const chooser = new SplitChooser(binned);
  const order = new RowOrder(binned);
  const divide =
    (rows: Int32Array): Divide =>
    (cluster, varied) => {
      const { bins, counts } = cluster;
      const { column, place } = chooser.choose(cluster, rows, varied);
      const [left, right] = order.partition(rows, column, bins[place]);
      // Only the smaller part needs counting.
      const leftCounts =
        left.length <= right.length
          ? order.count(left, bins)
          : order.count(right, bins).map((count, i) => counts[i] - count);
      const split = { place, rows: left.length, counts: leftCounts };
      return { split, parts: [divide(left), divide(right)] };
    };
  return divide(order.rows);
}

/** A table's rows, with each cluster's together. */
export class RowOrder {
  readonly rows: Int32Array;
  private readonly spare: Int32Array;
  private readonly tally: Int32Array;

  constructor(private readonly binned: BinnedRows) {
    this.rows = new Int32Array(binned.cells.length / binned.width || 0);
    for (let row = 0; row < this.rows.length; row++) this.rows[row] = row;
    this.spare = new Int32Array(this.rows.length);
    this.tally = new Int32Array(binned.offsets[binned.width]);
  }

  /** Moves the rows on the left of a cut before the others, and gives both. */
  partition(rows: Int32Array, column: number, firstOnRight: number): [Int32Array, Int32Array] {
    const { cells, width } = this.binned;
    const { spare } = this;
    let lefts = 0;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      // Written to both parts and kept in one, as a branch would be guessed wrong half the time.
      rows[lefts] = spare[i - lefts] = row;
      lefts += Number(cells[row * width + column] < firstOnRight);
    }
    rows.set(spare.subarray(0, rows.length - lefts), lefts);
    return [rows.subarray(0, lefts), rows.subarray(lefts)];
  }

  /** How many of the rows are in each of some bins. */
  count(rows: Int32Array, bins: readonly number[]): number[] {
    const { cells, width } = this.binned;
    const { tally } = this;
    for (const bin of bins) tally[bin] = 0;
    for (let i = 0; i < rows.length; i++) {
      for (let at = rows[i] * width, end = at + width; at < end; at++) tally[cells[at]]++;
    }
    return bins.map((bin) => tally[bin]);
  }
}
