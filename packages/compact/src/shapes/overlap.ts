// A shape meets a view if its centre lies in the view grown by its half-size. So a leaf's estimate is
// its centres in the view grown by its mean half-size, and its greatest half-size gives the high bound.
import { COUNT, HIGH, LOW, share, snap, type Axis } from '@rangecast/core/internal';
import type { Leaves } from '../leaves.js';
import { SLACK, TURN, type Arc } from './longitudes.js';

/** The cells of the shapes' centres, and the shapes' sizes. */
export interface ShapeLeaves extends Leaves {
  readonly axes: readonly Axis[];
  /** The least and the greatest centre that each leaf can have, by side, as values. */
  readonly centres: Float64Array;
  /** For each leaf and column, the mean half-size and then one that no shape passes. */
  readonly sizes: Float64Array;
}

/** How a view overlaps one leaf's shapes, along one column. */
export class Overlap {
  /** The share of the shapes that goes to the estimate, and to each bound. */
  readonly shares = new Float64Array(3);
  private readonly range = new Float64Array(2);

  constructor(
    private readonly leaves: ShapeLeaves,
    private readonly d: number,
  ) {}

  measure(leaf: number, low: number, high: number): void {
    this.clear();
    this.add(leaf, low, high, 0, 0);
  }

  /** Adds up each copy of an arc, a turn apart, that the leaf's shapes may reach. */
  measureRound(leaf: number, { west, east, turns }: Arc): void {
    const { centres, sizes } = this.leaves;
    if (turns === 0 && east - west >= TURN) {
      this.shares.fill(1);
      return;
    }
    this.clear();
    const reach = Math.min(sizes[4 * leaf + 1], TURN) + SLACK;
    const first = Math.ceil((centres[4 * leaf] - reach - east) / TURN) - turns;
    for (let turn = first; west + turn * TURN <= centres[4 * leaf + 1] + reach; turn++) {
      const eastTurn = turn + turns;
      const [westSlack, eastSlack] = [turn === 0 ? 0 : SLACK, eastTurn === 0 ? 0 : SLACK];
      this.add(leaf, west + turn * TURN, east + eastTurn * TURN, westSlack, eastSlack);
    }
  }

  private clear(): void {
    const { shares } = this;
    shares[COUNT] = shares[LOW] = shares[HIGH] = 0;
  }

  /** A side's slack is how far rounding may have moved it. */
  private add(leaf: number, low: number, high: number, lowSlack: number, highSlack: number): void {
    const { range, shares, d } = this;
    const { axes, centres, sizes, sides, slopes } = this.leaves;
    const at = 4 * leaf + 2 * d;
    const reach = sizes[at + 1];
    if (centres[at + 1] + reach < low - lowSlack || high + highSlack < centres[at] - reach) return;
    shares[HIGH] = 1;
    if (low + lowSlack <= centres[at] && centres[at + 1] <= high - highSlack) {
      shares[COUNT] = shares[LOW] = 1;
      return;
    }
    const halfSize = Math.min(sizes[at], reach);
    range[0] = low - halfSize;
    range[1] = high + halfSize;
    snap(axes[d], range, 0);
    const [start, end] = [sides[at], sides[at + 1]];
    if (!(range[0] < end && start < range[1])) return;
    const from = share(start, Math.max(range[0], start), start, end);
    const to = share(start, Math.min(range[1], end), start, end);
    const inView = (to - from) * (1 + slopes[at >> 1] * (from + to - 1));
    if (inView > 0) shares[COUNT] = Math.min(shares[COUNT] + inView, 1);
  }
}
