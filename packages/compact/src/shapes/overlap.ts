// A shape meets a view if its centre lies in the view grown by its half-size. So a leaf's estimate is
// its centres in the view grown by its mean half-size, and its greatest half-size gives the high bound.
import type { Box } from '@rangecast/core';
import { COUNT, HIGH, LOW, share, snap, TURN, type Axis } from '@rangecast/core/internal';
import type { Leaves } from '../leaves.js';
import { meanDensity } from '../linear-density.js';
import { SLACK, type Arc } from './longitudes.js';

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
  /** The view's two sides. Doubles go through arrays, as V8 allocates for one that crosses a call. */
  private readonly view = new Float64Array(2);
  /** How far rounding may have moved each of those. */
  private readonly slack = new Float64Array(2);
  private readonly range = new Float64Array(2);

  constructor(
    private readonly leaves: ShapeLeaves,
    private readonly d: number,
  ) {}

  /** Takes the view that `measure` is to use. */
  aim({ min, max }: Box): void {
    this.view[0] = min[this.d];
    this.view[1] = max[this.d];
  }

  measure(leaf: number): void {
    this.clear();
    this.add(leaf);
  }

  /** Adds up each copy of an arc, a turn apart, that the leaf's shapes may reach. */
  measureRound(leaf: number, { west, east, turns }: Arc): void {
    const { view, slack } = this;
    const { centres, sizes } = this.leaves;
    if (turns === 0 && east - west >= TURN) {
      this.shares.fill(1);
      return;
    }
    this.clear();
    const reach = Math.min(sizes[4 * leaf + 1], TURN) + SLACK;
    const first = Math.ceil((centres[4 * leaf] - reach - east) / TURN) - turns;
    for (let turn = first; west + turn * TURN <= centres[4 * leaf + 1] + reach; turn++) {
      view[0] = west + turn * TURN;
      view[1] = east + (turn + turns) * TURN;
      slack[0] = turn === 0 ? 0 : SLACK;
      slack[1] = turn + turns === 0 ? 0 : SLACK;
      this.add(leaf);
    }
  }

  private clear(): void {
    const { shares } = this;
    shares[COUNT] = shares[LOW] = shares[HIGH] = 0;
  }

  private add(leaf: number): void {
    const { shares, slack } = this;
    const { centres, sizes } = this.leaves;
    const at = 4 * leaf + 2 * this.d;
    const low = this.view[0];
    const high = this.view[1];
    const reach = sizes[at + 1];
    if (centres[at + 1] + reach < low - slack[0] || high + slack[1] < centres[at] - reach) return;
    shares[HIGH] = 1;
    if (low + slack[0] <= centres[at] && centres[at + 1] <= high - slack[1]) {
      shares[COUNT] = shares[LOW] = 1;
    } else this.addEstimate(at);
  }

  private addEstimate(at: number): void {
    const { range, shares } = this;
    const { axes, sizes, sides, slopes } = this.leaves;
    const halfSize = Math.min(sizes[at], sizes[at + 1]);
    range[0] = this.view[0] - halfSize;
    range[1] = this.view[1] + halfSize;
    snap(axes[this.d], range, 0);
    const start = sides[at];
    const end = sides[at + 1];
    if (!(range[0] < end && start < range[1])) return;
    const from = share(start, Math.max(range[0], start), start, end);
    const to = share(start, Math.min(range[1], end), start, end);
    const inView = (to - from) * meanDensity(slopes[at >> 1], from, to);
    if (inView > 0) shares[COUNT] = Math.min(shares[COUNT] + inView, 1);
  }
}
