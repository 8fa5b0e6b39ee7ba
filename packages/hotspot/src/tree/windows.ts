import { cellCount } from '../grid.js';

/**
 * The low corners of the windows, `sides` cells in size, that hold at least `least` rows; densest
 * first.
 */
export function denseWindows(
  rows: Float64Array,
  slabs: readonly number[],
  sides: readonly number[],
  least: number,
): number[] {
  return densestFirst(windowSums(rows, slabs, sides, least), least);
}

/** The cells with at least `least` rows, from the most rows to the fewest. */
export function densestFirst(rows: Float64Array, least: number): number[] {
  const cells: number[] = [];
  for (let cell = 0; cell < rows.length; cell++) if (rows[cell] >= least) cells.push(cell);
  return cells.sort((a, b) => rows[b] - rows[a]);
}

/**
 * The rows of the window at each corner, summed one column at a time. A corner gets 0 if its
 * window passes the edge or fails the paper's minimum projected frequency (MPF) condition: a
 * window with `least` rows lies, on each column, in a strip with as many across the whole region.
 */
function windowSums(
  rows: Float64Array,
  slabs: readonly number[],
  sides: readonly number[],
  least: number,
): Float64Array {
  let sums = rows;
  for (const [d, side] of sides.entries()) {
    const step = cellCount(slabs.slice(d + 1));
    const starts = denseStrips(project(rows, slabs[d], step), side, least);
    const wider = new Float64Array(rows.length);
    for (let line = 0; line < rows.length; line += slabs[d] * step) {
      for (const start of starts) {
        const corner = line + start * step;
        for (let cell = corner; cell < corner + step; cell++) {
          for (let k = 0; k < side; k++) wider[cell] += sums[cell + k * step];
        }
      }
    }
    sums = wider;
  }
  return sums;
}

/** The rows in each slab of a column whose cells are `step` apart. */
function project(rows: Float64Array, slabs: number, step: number): Float64Array {
  const projected = new Float64Array(slabs);
  for (let cell = 0; cell < rows.length; cell++)
    projected[((cell / step) | 0) % slabs] += rows[cell];
  return projected;
}

/** The first slabs of the strips, `side` slabs wide, that hold at least `least` rows. */
function denseStrips(projected: Float64Array, side: number, least: number): number[] {
  const starts: number[] = [];
  let strip = 0;
  for (let slab = 0; slab < projected.length; slab++) {
    strip += projected[slab];
    const start = slab - side + 1;
    if (start < 0) continue;
    if (strip >= least) starts.push(start);
    strip -= projected[start];
  }
  return starts;
}
