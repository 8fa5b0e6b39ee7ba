import type { Grid } from '../heat.js';

/** Counts the rows in each cell, laid out as compact's `grid` lays out its estimates. */
export function countCells([xs, ys]: readonly Float64Array[], grid: Grid): Float64Array {
  const { box, columns, rows } = grid;
  const [west, south, east, north] = [box.min[0], box.min[1], box.max[0], box.max[1]];
  const [width, height] = [(east - west) / columns, (north - south) / rows];
  const counts = new Float64Array(columns * rows);
  for (let at = 0; at < xs.length; at++) {
    const x = xs[at];
    const y = ys[at];
    if (x < west || x > east || y < south || y > north) continue;
    const column = Math.min(Math.floor((x - west) / width), columns - 1);
    const row = Math.min(Math.floor((y - south) / height), rows - 1);
    counts[row * columns + column]++;
  }
  return counts;
}
