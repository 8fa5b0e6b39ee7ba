// Hotspot detection. A hotspot of a region with size S and F rows is a window of the region's
// shape, with size S/s, that holds at least F/f rows. Trees use s = f, called `parts` here.
//
// The paper's detector (Figure 5) tries a window at every point, in O(N^2) or O(N^3), and allows
// any other whose hotspots are disjoint. This one tries windows on a grid, in O(N + parts), and
// takes the densest first.
import { hull, type Region } from '@rangecast/core/internal';
import { blockOf, forEachCell, rowsPerCell, someCell } from '../grid.js';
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
 * them, and enough that they and the buckets nested in them can use it all.
 */
export function detectHotspots(points: Points, region: Cluster, budget: number): Cluster[] {
  const parts = Math.max(budget, 2);
  const free = region.min.filter((min, d) => min < region.max[d]).length;
  const sides = region.min.map((min, d) => (min < region.max[d] ? WINDOW_SIDE[free] : 1));
  const slabs = sides.map((side) => (side > 1 ? Math.ceil(side * parts ** (1 / free)) : 1));
  const rows = rowsPerCell(points, region, slabs);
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

  for (const corner of denseWindows(rows, slabs, sides, region.rows / parts)) {
    if (found === budget) break;
    const { start } = blockOf(slabs, corner);
    const window = { start, end: start.map((slab, d) => slab + sides[d]) };
    if (!someCell(slabs, window, isTaken)) take(occupiedPart(rows, slabs, window));
  }
  // Where the hotspots have too few points to use the budget, the densest cells left join them.
  for (const cell of usable < budget ? densestFirst(rows, 1) : []) {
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
