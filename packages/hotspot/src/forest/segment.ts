// The first half of the paper's forest: cut the space into equal cells, and drop the empty ones.
import type { Box } from '@rangecast/core';
import type { Region } from '@rangecast/core/internal';
import { blockOf, cellCount, EquiWidthSlabs, type Scale } from '../grid.js';
import type { Points } from '../points.js';
import type { ColumnStats, Stratum } from './strata.js';

/** A grid of equal cells, cut again at the edges of some strata. */
export interface Segmentation {
  readonly slabs: readonly number[];
  /** The cells that hold points, which are labelled with them. */
  readonly cells: readonly Segment[];
}

/** A block of cells, and the bounding box of its points. */
export interface Segment extends Region, Box {
  /** Equal for cells with no stratum's edge between them. */
  readonly stratum: string;
  readonly rows: number;
}

interface Cell extends Segment {
  rows: number;
  readonly min: number[];
  readonly max: number[];
}

/** Clustered points leave most of a fine grid empty; this bounds its size. Arbitrary. */
const MOST_CELLS_PER_SEGMENT = 32;

/** A segmentation, with the cells along its grid's side and the strata that cut it. */
interface FineSegmentation extends Segmentation {
  readonly side: number;
  readonly strata: readonly Stratum[];
}

/**
 * A fine grid with at most `mostCells` cells that hold points, cut by as many strata as fit in
 * `mostStratumCells` by themselves.
 */
export function segment(
  points: Points,
  { extent, strata }: ColumnStats,
  mostCells: number,
  mostStratumCells: number,
  scaleOf = equalSlabs(extent),
): FineSegmentation {
  const gridOf = (side: number): Grid => new Grid(points, scaleOf, strata, side);
  while (!gridOf(1).fits(mostStratumCells)) strata = strata.slice(0, strata.length >> 1);

  let side = 1;
  let tooFine = Math.floor((MOST_CELLS_PER_SEGMENT * mostCells) ** (1 / extent.min.length)) + 1;
  while (mostCells > 1 && tooFine - side > 1) {
    const middle = (side + tooFine) >> 1;
    if (gridOf(middle).fits(mostCells)) side = middle;
    else tooFine = middle;
  }
  return { ...gridOf(side).fill(), side, strata };
}

/** The paper's own cut: at most `mostCells` equal cells, counting the empty ones. */
export function equalSegments(points: Points, extent: Box, mostCells: number): Segmentation {
  const dimensions = extent.min.length;
  let side = 1;
  while ((side + 1) ** dimensions <= mostCells) side++;
  return new Grid(points, equalSlabs(extent), [], side).fill();
}

/** Cuts column `d` into at most `side` slabs. */
type ScaleOf = (d: number, side: number) => Scale;

function equalSlabs({ min, max }: Box): ScaleOf {
  return (d, side) => new EquiWidthSlabs(min[d], max[d], side);
}

class Grid {
  private readonly scales: Scale[];
  private readonly edges: Float64Array[];
  private readonly slabs: number[];

  constructor(
    private readonly points: Points,
    scaleOf: ScaleOf,
    strata: readonly Stratum[],
    side: number,
  ) {
    this.scales = points.positions.map((_, d) => scaleOf(d, side));
    this.edges = points.positions.map((_, d) =>
      Float64Array.from(
        strata.flatMap(({ column, start, end }) => (column === d ? [start, end] : [])),
      ).sort(),
    );
    this.slabs = this.edges.map((edges, d) => this.scales[d].slabs + edges.length);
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
        const { start, end } = blockOf(slabs, index);
        const stratum = point.map((position, d) => this.stratum(d, position)).join();
        placeOfCell[index] = cells.length;
        cells.push({ start, end, stratum, rows: 0, min: point, max: [...point] });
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

  /** The slab and the stratum both rise with the position, so their sum steps at every cut. */
  private cellOf(point: number): number {
    let cell = 0;
    for (let d = 0; d < this.slabs.length; d++) {
      const position = this.points.positions[d][point];
      cell = cell * this.slabs[d] + this.scales[d].slab(position) + this.stratum(d, position);
    }
    return cell;
  }

  private stratum(d: number, position: number): number {
    const edges = this.edges[d];
    let stratum = 0;
    while (stratum < edges.length && edges[stratum] <= position) stratum++;
    return stratum;
  }
}
