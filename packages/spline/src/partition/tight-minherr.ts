import { firstAbove } from '@rangecast/core/internal';
import { MinHerr } from './minherr.js';

/** The even samples of a bucket's error from which its rough cost is taken. */
const SAMPLES = 32;

/**
 * The paper's objective (27), over the column's span. Objective (31) adds up the errors at a range's
 * two ends. When both ends are in one bucket they partly cancel, and this takes that off.
 */
export class TightMinHerr extends MinHerr {
  private readonly samples = new Float64Array(SAMPLES);

  override cost(from: number, to: number): number {
    const area = super.cost(from, to);
    if (to - from === 1) return area;
    const spacing = this.widthOf(from, to) / (to - from - 1);
    // The error changes only at the true values and at the evenly spread ones.
    const edges: number[] = [];
    for (let i = from; i < to; i++) edges.push(this.widthOf(from, i + 1), (i - from) * spacing);
    edges.sort((a, b) => a - b);
    const steps = edges.slice(1).map((end, i) => ({
      error: this.errorAt(from, to, (edges[i] + end) / 2),
      width: end - edges[i],
    }));
    steps.sort((a, b) => a.error - b.error);
    return (
      area *
      this.keptShare(
        from,
        to,
        steps.map(({ error }) => error),
        (i) => steps[i].width,
      )
    );
  }

  override roughCost(from: number, to: number): number {
    if (2 * (to - from) <= SAMPLES) return this.cost(from, to);
    const area = super.roughCost(from, to);
    const { samples } = this;
    const width = this.widthOf(from, to) / SAMPLES;
    for (let i = 0; i < SAMPLES; i++) samples[i] = this.errorAt(from, to, (i + 0.5) * width);
    return area * this.keptShare(from, to, samples.sort(), () => width);
  }

  /** The error in the cumulative count, this far into the bucket that `line` was last fitted to. */
  private errorAt(from: number, to: number, offset: number): number {
    const { places, before } = this.data;
    const points = Math.floor((offset / this.widthOf(from, to)) * (to - from - 1)) + 1;
    const rows = before[firstAbove(places, places[from] + offset, from, to)] - before[from];
    return this.line.rowsBefore(points) - rows;
  }

  /**
   * The share of (31) that (27) keeps, from the bucket's errors and the width of each. A range inside
   * the bucket is off by the difference of two errors. The paper adds those up in quadratic time; with
   * the errors in ascending order, one pass does it.
   */
  private keptShare(
    from: number,
    to: number,
    errors: ArrayLike<number>,
    widthAt: (i: number) => number,
  ): number {
    let [area, within, widthBelow, errorBelow] = [0, 0, 0, 0];
    for (let i = 0; i < errors.length; i++) {
      const width = widthAt(i);
      area += Math.abs(errors[i]) * width;
      within += (errors[i] * widthBelow - errorBelow) * width;
      widthBelow += width;
      errorBelow += errors[i] * width;
    }
    if (!(area > 0)) return 1;
    return 1 - (this.widthOf(from, to) - within / area) / this.widthOf(0, this.data.length);
  }

  private widthOf(from: number, to: number): number {
    return this.data.places[to - 1] - this.data.places[from];
  }
}
