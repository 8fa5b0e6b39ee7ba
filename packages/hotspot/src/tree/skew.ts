import type { Box } from '@rangecast/core';
import type { Axis } from '@rangecast/core/internal';
import { EquiWidthSlabs, gridOver, rowsPerCell } from '../grid.js';
import type { Cluster, Points } from '../points.js';

/** How fine the grid is. Arbitrary: accuracy hardly moves between 64 and 2,000. */
const CELLS_PER_BUCKET = 1000;
/** Bounds the work on one cluster, which can be of any size if it holds far outliers. */
const MOST_CELLS = 65_536;

/**
 * The grid on which the clusters in a region are compared. The paper leaves it open. Each region
 * has its own, so a small one is seen as finely as a large one.
 */
export class SkewGrid {
  private readonly scales: readonly EquiWidthSlabs[];

  constructor(
    private readonly axes: readonly Axis[],
    { min, max }: Box,
    budget: number,
  ) {
    const side = (CELLS_PER_BUCKET * budget) ** (1 / axes.length);
    this.scales = axes.map((_, d) => new EquiWidthSlabs(min[d], max[d], side));
  }

  /** The cells along each side of a box. */
  slabs({ min, max }: Box): number[] {
    return this.scales.map((scale, d) => {
      const slabs = Math.ceil((scale.along(max[d]) - scale.along(min[d])) * scale.slabs) || 1;
      // Cells between a lattice's values would always be empty, and pass for skew.
      return this.axes[d].scale > 0 ? Math.min(slabs, max[d] - min[d] + 1) : slabs;
    });
  }

  /** The sum, over the cells of a cluster's box, of the squared error of taking it as uniform. */
  skew(points: Points, cluster: Cluster): number {
    const most = Math.floor(MOST_CELLS ** (1 / this.axes.length));
    const slabs = this.slabs(cluster).map((count) => Math.min(count, most));
    const rows = rowsPerCell(points, cluster, gridOver(cluster, slabs));
    const mean = cluster.rows / rows.length;
    let sum = 0;
    for (let cell = 0; cell < rows.length; cell++) sum += (rows[cell] - mean) ** 2;
    return sum;
  }
}
