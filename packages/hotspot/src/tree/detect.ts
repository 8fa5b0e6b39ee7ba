// The paper allows any detector whose hotspots are disjoint. This one tries windows on a grid, in
// O(N + budget), and takes the densest first.
import { hull, type Region } from '@rangecast/core/internal';
import { blockOf, forEachCell, gridOver, rowsPerCell, someCell, type Scale } from '../grid.js';
import { partition, type Cluster, type Points } from '../points.js';
import { denseWindows, densestFirst } from './windows.js';

/** The cells along a window's side, by the number of columns that are not flat: about 64 in all. */
const WINDOW_SIDE = [1, 32, 8, 4];

/** The buckets that can be nested in a cluster of this many distinct points: one for each. */
export function capacity(points: number): number {
  return points > 1 ? points : 0;
}

/**
 * Finds disjoint hotspots in a cluster that has more than `budget` points: at most `budget` of
 * them and, if `minDensity` is 1, enough that they and the buckets nested in them can use it all.
 */
export function detectOnGrid(
  points: Points,
  region: Cluster,
  budget: number,
  minDensity: number,
): Cluster[] {
  const parts = Math.max(budget, 2);
  const free = region.min.filter((min, d) => min < region.max[d]).length;
  // A denser hotspot has a smaller window, of fewer cells, so that the grid hardly grows.
  const side = Math.ceil(WINDOW_SIDE[free] / minDensity ** (1 / free));
  const across = Math.ceil(side * (minDensity * parts) ** (1 / free));
  const sides = region.min.map((min, d) => (min < region.max[d] ? side : 1));
  const slabs = region.min.map((min, d) => (min < region.max[d] ? across : 1));
  return detectInCells(points, region, budget, minDensity, gridOver(region, slabs), sides);
}

/** The same, on a given grid and with windows that are `sides` cells in size. */
export function detectInCells(
  points: Points,
  region: Cluster,
  budget: number,
  minDensity: number,
  grid: readonly Scale[],
  sides: readonly number[],
): Cluster[] {
  const parts = Math.max(budget, 2);
  const slabs = grid.map((scale) => scale.slabs);
  const rows = rowsPerCell(points, region, grid);
  const distinct = new Int32Array(rows.length);
  for (let i = region.from; i < region.to; i++) distinct[points.labels[i]]++;

  const hotspotOfCell = new Int32Array(rows.length).fill(-1);
  const isTaken = (cell: number): boolean => hotspotOfCell[cell] >= 0;
  let found = 0;
  let usable = 0;
  const take = (block: Region): void => {
    let inside = 0;
    forEachCell(slabs, block, (cell) => {
      hotspotOfCell[cell] = found;
      inside += distinct[cell];
    });
    found++;
    usable += 1 + capacity(inside);
  };

  const mustSpend = minDensity === 1;
  const corners = denseWindows(rows, slabs, sides, region.rows / parts);
  // If rows are so even that no window qualifies, the densest will do.
  if (mustSpend && corners.length === 0) corners.push(denseWindows(rows, slabs, sides, 1)[0]);
  for (const corner of corners) {
    if (found === budget) break;
    const { start } = blockOf(slabs, corner);
    const window = { start, end: start.map((slab, d) => slab + sides[d]) };
    if (!someCell(slabs, window, isTaken)) take(occupiedPart(rows, slabs, window));
  }
  // Where the hotspots have too few points to use the budget, the densest cells left join them.
  for (const cell of mustSpend && usable < budget ? densestFirst(rows, 1) : []) {
    if (usable < budget && !isTaken(cell)) take(blockOf(slabs, cell));
  }
  return partition(points, region, hotspotOfCell, found);
}

/** The smallest block around the cells of a window that hold rows. */
function occupiedPart(rows: Float64Array, slabs: readonly number[], window: Region): Region {
  const occupied: Region[] = [];
  forEachCell(slabs, window, (cell) => {
    if (rows[cell] > 0) occupied.push(blockOf(slabs, cell));
  });
  return hull(occupied);
}
