// Chooses where to divide a cluster: by the test of one column that tells the most about the others,
// for the bits that the two parts' counts would take.
import type { BinnedRows, Cluster, Span } from '../model.js';
import { likelihood } from './entropy.js';
import { sampleIndexes } from './sample.js';

/** A choice is made from this many rows, among this many columns, at about this many cuts in each. More of any gains under 1%. */
export const SAMPLED_ROWS = 1024;
const COLUMNS_TRIED = 16;
const CUTS_TRIED = 8;
/** About what naming a cut takes, and a bin whose rows all go one way. */
const CUT_BITS = 6;
const BIN_BITS = 0.6;

export interface Choice {
  readonly column: number;
  /** As in `Split`. */
  readonly place: number;
  readonly score: number;
}

export class SplitChooser {
  /** Each bin's place in the list of the cluster at hand. */
  private readonly places: Int32Array;
  /** The sample, row by row, as places. It has only the columns that vary. */
  private readonly cells: Int32Array;
  private size = 0;
  private width = 0;
  /** The places that the sample has rows in. */
  private present: number[] = [];
  /** By place: the sample's rows, and those on the left of a cut. */
  private readonly totals: Int32Array;
  private readonly left: Int32Array;
  /** The sample's rows in each bin of one column, as linked lists. */
  private readonly firstRow: Int32Array;
  private readonly nextRow: Int32Array;
  private calls = 0;

  constructor(private readonly binned: BinnedRows) {
    const bins = binned.offsets[binned.width];
    this.places = new Int32Array(bins);
    this.totals = new Int32Array(bins);
    this.left = new Int32Array(bins);
    this.firstRow = new Int32Array(bins);
    this.cells = new Int32Array(SAMPLED_ROWS * binned.width);
    this.nextRow = new Int32Array(SAMPLED_ROWS);
  }

  /** `varied` are the columns in which the cluster has more than one bin. */
  choose(cluster: Cluster, rows: Int32Array, varied: readonly Span[]): Choice {
    this.sample(cluster, rows, varied);
    // A wide table tries only some columns, and other ones each time.
    this.calls++;
    const tried = sampleIndexes(varied.length, COLUMNS_TRIED).map(
      (i) => (i + this.calls) % varied.length,
    );
    const choices = Array.from(tried, (at) => this.sweep(at, varied[at]));
    return choices.reduce((best, choice) => (choice.score > best.score ? choice : best));
  }

  private sample({ bins }: Cluster, rows: Int32Array, varied: readonly Span[]): void {
    const { places, totals, cells } = this;
    const { cells: all, width } = this.binned;
    for (let i = 0; i < bins.length; i++) places[bins[i]] = i;
    totals.fill(0, 0, bins.length);
    const sample = sampleIndexes(rows.length, SAMPLED_ROWS);
    for (let i = 0, at = 0; i < sample.length; i++) {
      const start = rows[sample[i]] * width;
      for (let c = 0; c < varied.length; c++)
        totals[(cells[at++] = places[all[start + varied[c].column]])]++;
    }
    this.size = sample.length;
    this.width = varied.length;
    this.present = [];
    for (let place = 0; place < bins.length; place++)
      if (totals[place] > 0) this.present.push(place);
  }

  /** Moves the sample to the left, one bin of a column at a time, and gives the best cut on the way. */
  private sweep(at: number, { column, from, to }: Span): Choice {
    const { cells, width, size, totals, left, firstRow, nextRow, present } = this;
    firstRow.fill(-1, from, to);
    for (let row = 0; row < size; row++) {
      nextRow[row] = firstRow[cells[row * width + at]];
      firstRow[cells[row * width + at]] = row;
    }
    for (let i = 0; i < present.length; i++) left[present[i]] = 0;

    let best = { column, place: from + 1, score: -Infinity };
    // Among many bins, a cut is scored only if it lies a stride on, or just before a heavy bin.
    const stride = to - from > CUTS_TRIED ? size / CUTS_TRIED : 0;
    for (let place = from + 1, rows = 0, scored = -size; place < to; place++) {
      if (totals[place - 1] === 0) continue;
      rows += totals[place - 1];
      if (rows === size) break;
      for (let row = firstRow[place - 1]; row >= 0; row = nextRow[row]) {
        for (let i = row * width, end = i + width; i < end; i++) left[cells[i]]++;
      }
      if (rows + totals[place] - scored < stride) continue;
      scored = rows;
      const score = this.score(rows);
      if (score > best.score) best = { column, place, score };
    }
    return best;
  }

  /** The gain in log-likelihood, for about the bits that the counts would take. */
  private score(rows: number): number {
    const { present, totals, left } = this;
    let gain = (1 - this.width) * likelihood(rows, this.size);
    let bits = CUT_BITS + BIN_BITS * present.length;
    for (let i = 0; i < present.length; i++) {
      const onLeft = left[present[i]];
      const all = totals[present[i]];
      if (onLeft === 0 || onLeft === all) continue;
      gain += likelihood(onLeft, all);
      bits += 32 - Math.clz32(Math.min(onLeft, all - onLeft));
    }
    return gain / bits;
  }
}
