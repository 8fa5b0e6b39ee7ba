// Finds two classes of rows within each of which the columns are as nearly independent as can be: a
// naive Bayes model, fitted by hard EM (Celeux and Govaert, "A Classification EM Algorithm for
// Clustering", 1992). EM finds only a local optimum, so it starts from each column's halves in turn.
import type { BinnedRows } from './binned-rows.js';
import { T } from './tuning.js';

/** x ln x, of which entropies are made. */
export function xLogX(x: number): number {
  return x < X_LOG_X.length ? X_LOG_X[x] : x * Math.log(x);
}
const X_LOG_X = /* @__PURE__ */ Float64Array.from({ length: 4096 }, (_, x) => x && x * Math.log(x));

/** How well a division explains some counts: the log-likelihood of `left` of `all` falling left. */
export function likelihood(left: number, all: number): number {
  return xLogX(left) + xLogX(all - left) - xLogX(all);
}

export class Bisector {
  /** A row goes left if `bias` and its bins' weights sum to more than 0. */
  readonly weights: Float64Array;
  bias = 0;

  // The sample. A unit is a row, or a group of rows that stay together.
  private units = 0;
  private width = 0;
  /** Each unit's cells, end to end, and where each unit's start. */
  private cells = new Int32Array(0);
  private starts = new Int32Array(1);
  /** The bins that the sample has, in order, and its rows in each bin. */
  private bins: number[] = [];
  private readonly totals: Int32Array;

  // The classes.
  private isLeft = new Uint8Array(0);
  private readonly left: Int32Array;
  private leftUnits = 0;
  private leftCells = 0;

  constructor(private readonly binned: BinnedRows) {
    const bins = binned.offsets[binned.width];
    this.weights = new Float64Array(bins);
    this.totals = new Int32Array(bins);
    this.left = new Int32Array(bins);
  }

  /** Fits the weights to some rows, by some columns. False if it finds no two classes. */
  fitRows(rows: ArrayLike<number>, columns: readonly number[]): boolean {
    const few = Math.min(rows.length, T.M1);
    this.load(
      Array.from({ length: few }, (_, i) => rows[Math.floor((i * rows.length) / few)]),
      columns,
      few,
      (unit) => unit,
    );
    if (!this.search(columns)) return false;
    if (few < rows.length) {
      const weights = this.bins.map((bin) => this.weights[bin]);
      const bins = this.bins;
      this.load(rows, columns, rows.length, (unit) => unit);
      bins.forEach((bin, i) => (this.weights[bin] = weights[i]));
    }
    return this.polish();
  }

  /** The same for groups of rows, each of which goes to one class whole. */
  fitGroups(groups: readonly (readonly number[])[], columns: readonly number[]): boolean {
    let start = 0;
    this.load(
      groups.flat(),
      columns,
      groups.length,
      (unit) => (start += unit > 0 ? groups[unit - 1].length : 0),
    );
    return this.search(columns) && this.polish();
  }

  isGroupLeft(rows: readonly number[], columns: readonly number[]): boolean {
    const { cells, width } = this.binned;
    let score = this.bias;
    for (const row of rows) for (const d of columns) score += this.weights[cells[row * width + d]];
    return score > 0;
  }

  private load(
    rows: ArrayLike<number>,
    columns: readonly number[],
    units: number,
    startOf: (unit: number) => number,
  ): void {
    const { totals } = this;
    for (const bin of this.bins) totals[bin] = this.weights[bin] = 0;
    this.units = units;
    this.width = columns.length;
    if (this.cells.length < rows.length * columns.length)
      this.cells = new Int32Array(rows.length * columns.length);
    if (this.isLeft.length < units) {
      this.isLeft = new Uint8Array(units);
      this.starts = new Int32Array(units + 1);
    }
    for (let unit = 0; unit <= units; unit++) this.starts[unit] = startOf(unit) * columns.length;

    const bins: number[] = [];
    const { cells, width } = this.binned;
    for (let i = 0, at = 0; i < rows.length; i++) {
      for (let c = 0; c < columns.length; c++) {
        const bin = (this.cells[at++] = cells[rows[i] * width + columns[c]]);
        if (totals[bin]++ === 0) bins.push(bin);
      }
    }
    this.bins = bins.sort((a, b) => a - b);
  }

  /** Tries the starts, and leaves the weights of the best. */
  private search(columns: readonly number[]): boolean {
    const { weights, bins } = this;
    let best = { score: -Infinity, bias: 0, weights: [] as number[] };
    const starts = Math.min(columns.length, T.starts);
    for (let start = 0; start < starts; start++) {
      // A wide table tries only some columns, and other ones each time.
      const column =
        columns[(Math.floor((start * columns.length) / starts) + bins.length) % columns.length];
      if (!this.halve(column)) continue;
      this.clear();
      this.assign();
      for (let round = 0; round < T.rounds && this.isDivided(); round++) {
        this.estimate();
        if (!this.assign()) break;
      }
      const score = this.isDivided() ? this.score() : -Infinity;
      if (score > best.score)
        best = { score, bias: this.bias, weights: bins.map((bin) => weights[bin]) };
    }
    if (best.score === -Infinity) return false;
    bins.forEach((bin, i) => (weights[bin] = best.weights[i]));
    this.bias = best.bias;
    return true;
  }

  private polish(): boolean {
    this.clear();
    this.assign();
    for (let round = 0; round < T.last && this.isDivided(); round++) {
      this.estimate();
      if (!this.assign()) break;
    }
    return this.isDivided();
  }

  /** Sets the weights to cut a column at its median. False if the sample has one bin of it. */
  private halve(column: number): boolean {
    const { weights, totals } = this;
    const { offsets } = this.binned;
    const rows = this.starts[this.units] / this.width;
    let before = 0;
    let below = 0;
    for (const bin of this.bins) {
      weights[bin] = 0;
      if (bin < offsets[column] || bin >= offsets[column + 1]) continue;
      const isBelow = 2 * before + totals[bin] <= rows;
      weights[bin] = isBelow ? 1 : -1;
      before += totals[bin];
      if (isBelow) below = before;
    }
    // So that groups divide even if every one of them leans to the heavier side.
    this.bias = 0;
    for (const bin of this.bins)
      if (weights[bin] !== 0) weights[bin] = weights[bin] > 0 ? rows - below : -below;
    return below < rows;
  }

  private clear(): void {
    for (const bin of this.bins) this.left[bin] = 0;
    this.isLeft.fill(0, 0, this.units);
    this.leftUnits = this.leftCells = 0;
  }

  private isDivided(): boolean {
    return this.leftUnits > 0 && this.leftUnits < this.units;
  }

  /** The E step: gives each unit to its likelier class. False if none moves. */
  private assign(): boolean {
    const { cells, starts, weights, isLeft, left, units, bias } = this;
    let hasMoved = false;
    for (let unit = 0; unit < units; unit++) {
      const from = starts[unit];
      const to = starts[unit + 1];
      let score = bias;
      for (let i = from; i < to; i++) score += weights[cells[i]];
      const move = Number(score > 0) - isLeft[unit];
      if (move === 0) continue;
      hasMoved = true;
      isLeft[unit] += move;
      this.leftUnits += move;
      this.leftCells += move * (to - from);
      for (let i = from; i < to; i++) left[cells[i]] += move;
    }
    return hasMoved;
  }

  /** The M step: a bin's weight is the logarithm of how much likelier it is on the left. */
  private estimate(): void {
    const { bins, weights, left, totals } = this;
    const leftShare = this.leftCells / this.starts[this.units];
    const odds = leftShare / (1 - leftShare);
    for (let i = 0; i < bins.length; i++) {
      const bin = bins[i];
      const onLeft = left[bin] + T.alpha * leftShare;
      weights[bin] = Math.log(onLeft / ((totals[bin] + T.alpha - onLeft) * odds));
    }
    this.bias = T.prior * Math.log(this.leftUnits / (this.units - this.leftUnits));
  }

  /** The gain in log-likelihood, for the bits that the counts would take. */
  private score(): number {
    const { bins, left, totals, width } = this;
    let gain =
      likelihood(this.leftUnits, this.units) -
      width * likelihood(this.leftCells / width, this.starts[this.units] / width);
    let bits = T.base ?? 4;
    for (let i = 0; i < bins.length; i++) {
      const [onLeft, all] = [left[bins[i]], totals[bins[i]]];
      gain += likelihood(onLeft, all);
      bits +=
        onLeft === 0 || onLeft === all
          ? (T.pure ?? 0.7)
          : 2 + (32 - Math.clz32(Math.min(onLeft, all - onLeft))) / 2;
    }
    return gain / bits ** T.crit;
  }
}
