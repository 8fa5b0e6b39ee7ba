import type { Box } from '@rangecast/geometry';
import type { Table } from './tables.js';

/** The most cells along a side. Only a table of very few distinct points gets that far. */
const FINEST = 4096;

/** The rows in a cell, and the box around them. */
interface Cell {
  rows: number;
  readonly min: number[];
  readonly max: number[];
}

/**
 * The control for STHistogram: an even grid, as fine as `buckets` occupied cells allow, with each
 * cell shrunk to its points. It shows what is gained with no hotspots at all.
 */
export function plainGrid(table: Table, buckets: number): { count(box: Box): number } {
  let [side, tooFine] = [1, FINEST + 1];
  let cells = occupiedCells(table, side, buckets);
  while (tooFine - side > 1) {
    const middle = (side + tooFine) >> 1;
    const finer = occupiedCells(table, middle, buckets);
    if (finer.length <= buckets) [side, cells] = [middle, finer];
    else tooFine = middle;
  }
  return { count: (box) => cells.reduce((sum, cell) => sum + cell.rows * shareIn(box, cell), 0) };
}

/** Stops at the first cell past `most`. */
function occupiedCells({ columns, domain }: Table, side: number, most: number): Cell[] {
  const cells = new Map<number, Cell>();
  for (let row = 0; row < columns[0].length && cells.size <= most; row++) {
    const point = columns.map((values) => values[row]);
    const index = point.reduce((prefix, value, d) => {
      const along = (value - domain.min[d]) / (domain.max[d] - domain.min[d]) || 0;
      return prefix * side + Math.min(Math.floor(along * side), side - 1);
    }, 0);
    const cell = cells.get(index) ?? { rows: 0, min: point, max: [...point] };
    cells.set(index, cell);
    cell.rows++;
    point.forEach((value, d) => {
      cell.min[d] = Math.min(cell.min[d], value);
      cell.max[d] = Math.max(cell.max[d], value);
    });
  }
  return [...cells.values()];
}

function shareIn(box: Box, { min, max }: Cell): number {
  let share = 1;
  for (let d = 0; d < min.length; d++) {
    const overlap = Math.min(max[d], box.max[d]) - Math.max(min[d], box.min[d]);
    if (overlap < 0) return 0;
    if (max[d] > min[d]) share *= overlap / (max[d] - min[d]);
  }
  return share;
}
