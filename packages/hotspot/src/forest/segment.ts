// The first half of the paper's forest: cut the space into equal cells, and drop the empty ones.
import { cellCount, Ruler, slabsOf } from '../grid.js';
import type { Extent, Points } from '../points.js';
import type { Survey, Zone } from './zones.js';

/** A grid of equal cells, cut again at the edges of some zones. */
export interface Segmentation {
  readonly slabs: readonly number[];
  /** The cells that hold points, which are labelled with them. */
  readonly cells: readonly Cell[];
}

interface Cell {
  /** Equal for cells with no zone's edge between them. */
  readonly zone: string;
  readonly at: readonly number[];
  rows: number;
  readonly min: number[];
  readonly max: number[];
}

/** Clustered points leave most of a fine grid empty; this bounds its size. Arbitrary. */
const MOST_CELLS_PER_SEGMENT = 32;

/**
 * A fine grid with at most `mostCells` cells that hold points, cut by as many zones as fit in
 * `mostZoneCells` by themselves.
 */
export function segment(
  points: Points,
  { extent, zones }: Survey,
  mostCells: number,
  mostZoneCells: number,
): Segmentation {
  const gridOf = (side: number): Grid => new Grid(points, extent, zones, side);
  while (!gridOf(1).fits(mostZoneCells)) zones = zones.slice(0, zones.length >> 1);

  let side = 1;
  let tooFine = Math.floor((MOST_CELLS_PER_SEGMENT * mostCells) ** (1 / extent.min.length)) + 1;
  while (mostCells > 1 && tooFine - side > 1) {
    const middle = (side + tooFine) >> 1;
    if (gridOf(middle).fits(mostCells)) side = middle;
    else tooFine = middle;
  }
  return gridOf(side).fill();
}

class Grid {
  private readonly rulers: Ruler[];
  private readonly edges: Float64Array[];
  private readonly slabs: number[];

  constructor(
    private readonly points: Points,
    { min, max }: Extent,
    zones: readonly Zone[],
    side: number,
  ) {
    this.rulers = min.map((low, d) => new Ruler(low, max[d], side));
    this.edges = min.map((_, d) =>
      Float64Array.from(
        zones.flatMap(({ column, start, end }) => (column === d ? [start, end] : [])),
      ).sort(),
    );
    this.slabs = this.edges.map((edges) => side + edges.length);
  }

  /** Whether at most `most` cells hold points. */
  fits(most: number): boolean {
    const isSeen = new Uint8Array(cellCount(this.slabs));
    for (let i = 0; i < this.points.weights.length && most >= 0; i++) {
      const cell = this.cellOf(i);
      most -= 1 - isSeen[cell];
      isSeen[cell] = 1;
    }
    return most >= 0;
  }

  fill(): Segmentation {
    const { positions, weights, labels } = this.points;
    const { slabs } = this;
    const cells: Cell[] = [];
    const placeOfCell = new Int32Array(cellCount(slabs)).fill(-1);
    for (let i = 0; i < weights.length; i++) {
      const index = (labels[i] = this.cellOf(i));
      if (placeOfCell[index] < 0) {
        const point = positions.map((column) => column[i]);
        const at = slabsOf(slabs, index);
        const zone = point.map((position, d) => this.zone(d, position)).join();
        placeOfCell[index] = cells.push({ zone, at, rows: 0, min: point, max: [...point] }) - 1;
      }
      const cell = cells[placeOfCell[index]];
      cell.rows += weights[i];
      for (let d = 0; d < positions.length; d++) {
        if (positions[d][i] < cell.min[d]) cell.min[d] = positions[d][i];
        if (positions[d][i] > cell.max[d]) cell.max[d] = positions[d][i];
      }
    }
    return { slabs, cells };
  }

  /** The slab and the zone both rise with the position, so their sum steps at every cut. */
  private cellOf(point: number): number {
    let cell = 0;
    for (let d = 0; d < this.slabs.length; d++) {
      const position = this.points.positions[d][point];
      cell = cell * this.slabs[d] + this.rulers[d].slab(position) + this.zone(d, position);
    }
    return cell;
  }

  private zone(d: number, position: number): number {
    const edges = this.edges[d];
    let zone = 0;
    while (zone < edges.length && edges[zone] <= position) zone++;
    return zone;
  }
}
