// Finds where a table's rows are, on grids that close in on them.
import type { Box } from '@rangecast/core';
import { union } from '@rangecast/geometry';
import type { Engine } from '../engine.js';
import type { Group } from '../sql.js';
import { createGrid, coordinateOf, type Grid } from './grid.js';
import { heaviest, inOrder } from './points.js';
import { countByCell } from './queries.js';
import { slabRows } from './splits.js';

/** The numbers in the main grid's lists of splits, which go into the text of a query. */
const LIST_LENGTH = 2 ** 15;
/** A cell with more than this share of the rows gets a grid of its own, up to so many in all. */
const CROWDED = 1 / 4;
const MAX_GRIDS = 7;
/** If one slab along a column has this share of the rows, the rest are outliers. */
const BULK = 0.98;
const MAX_ZOOMS = 2;

/** Awaits a query, and reports progress. */
export type Step = <Result>(query: Promise<Result>) => Promise<Result>;

/**
 * Counts the rows on a grid. If outliers have stretched it, that is done again with the main grid
 * over the other rows, and then with a grid over each crowded cell.
 */
export async function coarseHistogram(
  engine: Engine,
  whole: Group,
  cells: number,
  step: Step,
): Promise<[Grid[], Group[]]> {
  const size = Math.min(cells / 16, LIST_LENGTH / Math.max(engine.columns.length, 2));
  const smallSize = Math.max(size / 8, Math.min(size, 256));
  const grids = [createGrid(engine, whole, size, [])];
  for (let zooms = 0; ;) {
    const groups = (await step(countByCell(engine, grids))).sort(inOrder);
    const bulk =
      grids.length === zooms + 1 && zooms < MAX_ZOOMS && bulkOf(grids[zooms], groups, whole.rows);
    if (bulk) {
      const [{ box }] = grids.splice(zooms++);
      grids.push(createGrid(engine, box, smallSize, grids));
      grids.push(createGrid(engine, bulk, size, grids));
      continue;
    }
    const crowded = heaviest(groups, whole.rows * CROWDED).slice(0, MAX_GRIDS - grids.length);
    if (crowded.length === 0) return [grids, groups];
    for (const group of crowded) grids.push(createGrid(engine, group, smallSize, grids));
  }
}

/** The box around nearly all the rows, if they are in one slab of the last grid. */
function bulkOf(grid: Grid, groups: readonly Group[], rows: number): Box | undefined {
  const own = groups.filter(({ key }) => key >= grid.firstKey);
  let kept = own;
  for (const [d, slabs] of slabRows(grid, own).entries()) {
    const full = slabs.findIndex((inSlab) => inSlab >= BULK * rows);
    if (full < 0 || slabs.length < 8) continue;
    kept = kept.filter(({ min }) => Math.floor(coordinateOf(grid.axes[d], min[d])) === full);
  }
  return kept.length < own.length ? kept.reduce<Box>((a, b) => union(a, b), kept[0]) : undefined;
}
