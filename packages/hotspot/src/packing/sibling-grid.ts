import type { Axis, NestedBucket, Region } from '@rangecast/core/internal';
import { Slabs } from './slabs.js';

/** A bucket whose children were found on a grid over its box, and snapped to it. */
export interface SnappedBucket extends NestedBucket {
  readonly children: readonly SnappedBucket[];
  /** The cells along each side of that grid. */
  readonly across?: number;
}

/** The roots, as the children of the box around all the points. */
export interface SnappedForest extends SnappedBucket {
  /** The box that the roots' grid is laid over. It leaves out far outliers. */
  readonly frame: Region;
  /** How many times each grid's steps are halved. */
  readonly refinement: number;
}

export const MAX_REFINEMENT = 20;
/** No grid has more cells along a side, so a cell's index in three columns is exact. */
export const MAX_ACROSS = 2 ** 17;
/** The roots' cells are large, so a root is shrunk towards its points even when bytes are short. */
const ROOT_STEPS = 3;

/** The steps along a side of a cell. */
export function stepsInCell(isRoot: boolean, refinement: number): number {
  return (isRoot ? ROOT_STEPS : 1) << refinement;
}

/**
 * The grid on which some siblings lie. Two share a cell only if a stratum's edge runs between them.
 * Each cell is cut into steps, and a box is snapped outward to whole steps, so it stays in its cells.
 */
export class SiblingGrid {
  readonly columns: readonly Slabs[];
  /** For each column, the steps in a cell. */
  readonly steps: readonly number[];

  /** The grid is laid over `frame`, and its outermost steps reach on to the edges of `parent`. */
  constructor(
    private readonly axes: readonly Axis[],
    readonly across: number,
    steps: number,
    private readonly parent: Region,
    frame = parent,
  ) {
    this.columns = axes.map((axis, d) => new Slabs(axis, frame, d, across));
    this.steps = this.columns.map((slabs) => slabs.partsFor(steps));
  }

  /** The steps along a side. */
  length(d: number): number {
    return this.columns[d].slabs * this.steps[d];
  }

  /** The least block of steps around a region. */
  blockAround({ start, end }: Region): Region {
    const { axes, columns, steps } = this;
    return {
      start: columns.map((slabs, d) => slabs.part(start[d], steps[d])),
      end: columns.map((slabs, d) => slabs.part(axes[d].before(end[d]), steps[d]) + 1),
    };
  }

  /** The positions in a block of steps. */
  regionOf({ start, end }: Region): Region {
    const { parent, columns, steps } = this;
    return {
      start: start.map((step, d) =>
        step === 0 ? parent.start[d] : columns[d].edge(step, steps[d]),
      ),
      end: end.map((step, d) =>
        step === this.length(d) ? parent.end[d] : columns[d].edge(step, steps[d]),
      ),
    };
  }
}
