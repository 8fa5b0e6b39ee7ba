// Shares a budget of cells among the coarse cells, and each one's share among its columns.
import type { Group } from '../sql.js';
import { coordinateOf, type Grid } from './grid.js';

/**
 * A cell's share grows as its rows to this power. At 1, all cells would end up equally heavy, and
 * a query where rows are sparse would see too few. The value is a compromise, not a derivation.
 */
const DENSITY_POWER = 0.75;

/** For each column, the parts that each of a grid's cells is to be cut into. */
export type Splits = number[][];

/** The rows in each slab of the grid along each column. */
export function slabRows({ axes }: Grid, groups: readonly Group[]): Float64Array[] {
  return axes.map((axis, d) => {
    const slabs = new Float64Array(axis.parts);
    for (const { min, rows } of groups) slabs[Math.floor(coordinateOf(axis, min[d]))] += rows;
    return slabs;
  });
}

/**
 * Cuts one cell ever finer while its rows can reach no more than `allowance` parts. The next cut is
 * in the column whose slices hold the most rows across the whole grid, because that is where the
 * column's own distribution is least resolved.
 */
function splitCell(
  { axes }: Grid,
  group: Group,
  slabs: Float64Array[],
  allowance: number,
  finest: number,
): number[] {
  const lows = axes.map((axis, d) => coordinateOf(axis, group.min[d]));
  const highs = axes.map((axis, d) => coordinateOf(axis, group.max[d]));
  const parts = axes.map(() => 1);
  const reach = (d: number, cuts: number): number =>
    Math.floor(highs[d] * cuts) - Math.floor(lows[d] * cuts) + 1;
  // The rows in a slice, or 0 once the column is finished.
  const need = slabs.map((slab, d) => (lows[d] < highs[d] ? slab[Math.floor(lows[d])] : 0));

  for (let reached = 1; ;) {
    const d = need.indexOf(Math.max(...need));
    if (!(need[d] > 0)) return parts;
    const { width, step } = axes[d];
    const next = Math.min(Math.ceil(parts[d] * 1.2), Math.ceil(width / step), finest);
    const grown = (reached / reach(d, parts[d])) * reach(d, next);
    if (next === parts[d] || Math.min(grown, group.rows) > allowance) {
      need[d] = 0;
    } else {
      need[d] *= parts[d] / next;
      [parts[d], reached] = [next, grown];
    }
  }
}

/** How to cut each grid's cells, so that at most `budget` of the pieces have rows. */
export function planSplits(
  grids: readonly Grid[],
  coarse: readonly Group[],
  budget: number,
): Splits[] {
  const share = ({ rows, min, max }: Group): number =>
    min.some((low, d) => low < max[d]) ? rows ** DENSITY_POWER : 0;
  const totalShare = coarse.reduce((sum, group) => sum + share(group), 0);
  const total = coarse.reduce((sum, { rows }) => sum + rows, 0);
  const spare = budget - coarse.length;

  return grids.map((grid) => {
    const { firstKey, size, axes } = grid;
    const groups = coarse.filter(({ key }) => key >= firstKey && key < firstKey + size);
    const slabs = slabRows(grid, groups);
    const splits = axes.map(() => new Array<number>(size).fill(1));
    for (const group of groups) {
      const allowance = 1 + (spare * share(group)) / totalShare;
      // Only a heavy cell may be cut very finely, which keeps the lists' numbers short.
      const finest = Math.ceil(99 + allowance + 2 ** 32 * (group.rows / total) ** 2);
      splitCell(grid, group, slabs, allowance, finest).forEach((parts, d) => {
        splits[d][group.key - firstKey] = parts;
      });
    }
    return splits;
  });
}
