// Sorts groups of rows into two classes that differ as much as can be: a naive Bayes model, fitted by
// hard EM (Celeux and Govaert, "A Classification EM Algorithm for Clustering and Two Stochastic
// Versions", 1992). EM finds only a local optimum, so it starts from the best column's halves.
import { likelihood } from './entropy.js';
import { sampleIndexes } from './sample.js';

/** More of either gains nothing that can be measured. */
const STARTS = 8;
const ROUNDS = 3;
/** The rows that every bin is taken to have besides its own, so that no weight is infinite. */
const SMOOTHING = 0.3;

/** A group, as the bins of all its rows' cells. */
export type Profile = Int32Array;

export class TwoClasses {
  /** A group goes left if its bins' weights sum to more than 0. */
  private readonly weights: Float64Array;
  /** Each bin's cells, and those on the left. */
  private readonly totals: Int32Array;
  private readonly left: Int32Array;
  /** The bins that have cells, in order. */
  private bins: number[] = [];
  private cells = 0;
  private leftCells = 0;

  /** `columns` are those that the profiles have cells of. */
  constructor(
    private readonly offsets: readonly number[],
    private readonly columns: readonly number[],
  ) {
    const bins = offsets[offsets.length - 1];
    this.weights = new Float64Array(bins);
    this.totals = new Int32Array(bins);
    this.left = new Int32Array(bins);
  }

  fit(profiles: readonly Profile[]): void {
    this.count(profiles);
    let best = { column: 0, gain: -Infinity };
    for (const i of sampleIndexes(this.columns.length, STARTS)) {
      this.halve(this.columns[i]);
      const gain = this.assign(profiles) ? this.gain() : -Infinity;
      if (gain > best.gain) best = { column: this.columns[i], gain };
    }
    this.halve(best.column);
    for (let round = 0; round < ROUNDS && this.assign(profiles); round++) this.estimate();
  }

  isLeft(profile: Profile): boolean {
    const { weights } = this;
    let score = 0;
    for (let i = 0; i < profile.length; i++) score += weights[profile[i]];
    return score > 0;
  }

  private count(profiles: readonly Profile[]): void {
    const { totals } = this;
    for (const bin of this.bins) totals[bin] = this.weights[bin] = 0;
    this.bins = [];
    this.cells = 0;
    for (const profile of profiles) {
      for (let i = 0; i < profile.length; i++)
        if (totals[profile[i]]++ === 0) this.bins.push(profile[i]);
      this.cells += profile.length;
    }
    this.bins.sort((a, b) => a - b);
  }

  /** Sets the weights to send left the groups that lie more than most below a column's median. */
  private halve(column: number): void {
    const { weights, totals, offsets } = this;
    const rows = this.cells / this.columns.length;
    const own = this.bins.filter((bin) => offsets[column] <= bin && bin < offsets[column + 1]);
    let halfway = 0;
    let below = 0;
    while (halfway < own.length && 2 * below + totals[own[halfway]] <= rows)
      below += totals[own[halfway++]];
    for (const bin of this.bins) weights[bin] = 0;
    own.forEach((bin, i) => (weights[bin] = i < halfway ? rows - below : -below));
  }

  /** The E step: gives each group to its likelier class. False if one class gets them all. */
  private assign(profiles: readonly Profile[]): boolean {
    const { left } = this;
    for (const bin of this.bins) left[bin] = 0;
    this.leftCells = 0;
    for (const profile of profiles) {
      if (!this.isLeft(profile)) continue;
      for (let i = 0; i < profile.length; i++) left[profile[i]]++;
      this.leftCells += profile.length;
    }
    return this.leftCells > 0 && this.leftCells < this.cells;
  }

  /** The M step: a bin's weight is the logarithm of how much likelier it is on the left. */
  private estimate(): void {
    const { weights, left, totals } = this;
    const share = this.leftCells / this.cells;
    for (const bin of this.bins) {
      const onLeft = left[bin] + SMOOTHING * share;
      const onRight = totals[bin] + SMOOTHING - onLeft;
      weights[bin] = Math.log((onLeft * (1 - share)) / (onRight * share));
    }
  }

  /** How much the classes tell about the cells, in nats. */
  private gain(): number {
    let gain = -likelihood(this.leftCells, this.cells);
    for (const bin of this.bins) gain += likelihood(this.left[bin], this.totals[bin]);
    return gain;
  }
}
