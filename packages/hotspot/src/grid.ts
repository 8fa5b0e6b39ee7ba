import type { Region } from '@rangecast/core/internal';
import type { Cluster, Points } from './points.js';

/** Cuts a column into slabs. A position outside them falls in the nearest. */
export interface Scale {
  readonly slabs: number;
  slab(position: number): number;
}

/** Cuts [min, max] into equal slabs. */
export class EquiWidthSlabs implements Scale {
  /** A half if the width would overflow, and otherwise 1, because halving loses the least doubles. */
  private readonly shrink: number;
  private readonly origin: number;
  private readonly width: number;

  constructor(
    min: number,
    max: number,
    readonly slabs: number,
  ) {
    this.shrink = max - min < Infinity ? 1 : 0.5;
    this.origin = min * this.shrink;
    this.width = max * this.shrink - this.origin || 1;
  }

  /** Where a position lies: 0 at min and 1 at max. */
  along(position: number): number {
    return (position * this.shrink - this.origin) / this.width;
  }

  slab(position: number): number {
    const slab = this.along(position) * this.slabs;
    return slab >= this.slabs ? this.slabs - 1 : slab > 0 ? slab | 0 : 0;
  }
}

/** A grid with `slabs` a side over a cluster's box. */
export function gridOver({ min, max }: Cluster, slabs: readonly number[]): Scale[] {
  return slabs.map((count, d) => new EquiWidthSlabs(min[d], max[d], count));
}

/**
 * Labels each of a cluster's points with its cell of a grid, in which the last column varies
 * fastest, and returns each cell's rows.
 */
export function rowsPerCell(
  { positions, weights, labels }: Points,
  { from, to }: Cluster,
  grid: readonly Scale[],
): Float64Array {
  labels.fill(0, from, to);
  for (const [d, column] of positions.entries()) {
    const scale = grid[d];
    for (let i = from; i < to; i++) labels[i] = labels[i] * scale.slabs + scale.slab(column[i]);
  }
  const rows = new Float64Array(cellCount(grid.map(({ slabs }) => slabs)));
  for (let i = from; i < to; i++) rows[labels[i]] += weights[i];
  return rows;
}

export function cellCount(slabs: readonly number[]): number {
  return slabs.reduce((product, count) => product * count, 1);
}

/** Whether `test` holds for a cell of a block of slabs. It stops at the first that passes. */
export function someCell(
  slabs: readonly number[],
  { start, end }: Region,
  test: (cell: number) => boolean,
): boolean {
  const search = (d: number, prefix: number): boolean => {
    for (let cell = prefix + start[d]; cell < prefix + end[d]; cell++) {
      if (d + 1 < slabs.length ? search(d + 1, cell * slabs[d + 1]) : test(cell)) return true;
    }
    return false;
  };
  return search(0, 0);
}

export function forEachCell(
  slabs: readonly number[],
  block: Region,
  visit: (cell: number) => void,
): void {
  someCell(slabs, block, (cell) => {
    visit(cell);
    return false;
  });
}

/** The block of one cell. */
export function blockOf(slabs: readonly number[], cell: number): Region {
  const start = slabs.map(() => 0);
  for (let d = slabs.length - 1; d >= 0; d--) {
    start[d] = cell % slabs[d];
    cell = (cell - start[d]) / slabs[d];
  }
  return { start, end: start.map((slab) => slab + 1) };
}
