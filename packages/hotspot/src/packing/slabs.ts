import type { Axis, Region } from '@rangecast/core/internal';

/**
 * Cuts one side of a box into slabs whose edges are positions, so that a packed bucket can be stored
 * as the slabs that it spans. Only basic arithmetic places them, so every engine agrees.
 */
export class Slabs {
  readonly slabs: number;
  private readonly start: number;
  private readonly end: number;
  /** A half if the width would overflow, and otherwise 1, because halving loses the least doubles. */
  private readonly shrink: number;
  private readonly width: number;
  /** Where each slab starts, once a position has been placed. A loader places none. */
  private starts: Float64Array | undefined;

  /** There are fewer slabs than `wanted` if the side has fewer positions. */
  constructor(
    private readonly axis: Axis,
    box: Region,
    d: number,
    wanted: number,
  ) {
    const [start, end] = [box.start[d], Math.min(box.end[d], Number.MAX_VALUE)];
    this.start = start;
    this.end = box.end[d];
    this.shrink = end - start < Infinity ? 1 : 0.5;
    this.width = end * this.shrink - start * this.shrink;
    const positions = axis.after(start) >= this.end ? 1 : axis.scale > 0 ? end - start : Infinity;
    this.slabs = Math.min(wanted, positions);
  }

  /** Where a slab starts, or with `parts`, one of its equal parts. Edges may coincide. */
  edge(index: number, parts = 1): number {
    if (index >= this.slabs * parts) return this.end;
    const offset = this.width * (index / (this.slabs * parts));
    const edge = this.start * this.shrink + (this.axis.scale > 0 ? Math.round(offset) : offset);
    return Math.min(edge / this.shrink, this.end);
  }

  /** The slab that holds a position, or else the nearest. */
  slab(position: number): number {
    const starts = (this.starts ??= this.allStarts());
    const guess = ((position * this.shrink - this.start * this.shrink) / this.width) * this.slabs;
    let slab = guess >= this.slabs ? this.slabs - 1 : guess > 0 ? guess | 0 : 0;
    while (slab > 0 && starts[slab] > position) slab--;
    while (slab + 1 < this.slabs && starts[slab + 1] <= position) slab++;
    return slab;
  }

  /** The same, among `parts` equal parts of each slab. */
  part(position: number, parts: number): number {
    let low = this.slab(position) * parts;
    for (let high = low + parts; high - low > 1;) {
      const middle = low + Math.floor((high - low) / 2);
      if (this.edge(middle, parts) <= position) low = middle;
      else high = middle;
    }
    return low;
  }

  /** How many of `wanted` parts a slab has positions for. */
  partsFor(wanted: number): number {
    if (this.axis.after(this.start) >= this.end) return 1;
    return this.axis.scale > 0 ? Math.min(wanted, Math.ceil(this.width / this.slabs)) : wanted;
  }

  private allStarts(): Float64Array {
    return new Float64Array(this.slabs).map((_, slab) => this.edge(slab));
  }
}
