import type { Region } from '@rangecast/core/internal';
import type { Points } from './method.js';

export const MAX_TILES = 2 ** 21;

/** An even grid over the space. Its tiles are whole cells, numbered with the first column fastest. */
export class Grid {
  /** How far apart the numbers of two neighbouring tiles are, along each column. */
  readonly strides: number[] = [];
  readonly tiles: number = 1;

  constructor(
    private readonly cells: readonly number[],
    /** The tiles along each column. */
    readonly sides: readonly number[],
  ) {
    for (const side of sides) {
      this.strides.push(this.tiles);
      this.tiles *= side;
    }
  }

  /** A tile's place along column `d`. */
  place(tile: number, d: number): number {
    return Math.floor(tile / this.strides[d]) % this.sides[d];
  }

  /** The first cell of the tiles at a place along column `d`. */
  edge(place: number, d: number): number {
    return Math.ceil((place * this.cells[d]) / this.sides[d]);
  }

  /** The cells of a block of tiles. */
  region({ start, end }: Region): Region {
    return {
      start: start.map((place, d) => this.edge(place, d)),
      end: end.map((place, d) => this.edge(place, d)),
    };
  }

  /** The tile of each point, and the rows in each tile. */
  tally({ columns, weights }: Points): { tileOf: Uint32Array; counts: Float64Array } {
    const tileOf = new Uint32Array(weights.length);
    columns.forEach((column, d) => {
      const [side, cells, stride] = [this.sides[d], this.cells[d], this.strides[d]];
      for (let i = 0; i < column.length; i++) {
        tileOf[i] += (((column[i] * side) / cells) | 0) * stride;
      }
    });
    const counts = new Float64Array(this.tiles);
    for (let i = 0; i < tileOf.length; i++) counts[tileOf[i]] += weights[i];
    return { tileOf, counts };
  }
}

/**
 * The tiles that suit so many buckets. A finer grid spends them on a few dense spots, and a coarser
 * one runs out of places to put them. A small table is spared a grid that it cannot fill.
 */
export function tilesFor(buckets: number, { weights }: Points): number {
  return Math.min(64 * buckets, 256 * weights.length, MAX_TILES);
}

/** A grid of about so many tiles. What a column of few cells cannot use goes to the others. */
export function gridOf(cells: readonly number[], tiles: number): Grid {
  const sides = [...cells];
  const narrowestFirst = cells.map((_, d) => d).sort((a, b) => cells[a] - cells[b]);
  narrowestFirst.forEach((d, i) => {
    sides[d] = Math.min(cells[d], Math.max(1, Math.round(tiles ** (1 / (cells.length - i)))));
    tiles /= sides[d];
  });
  return new Grid(cells, sides);
}
