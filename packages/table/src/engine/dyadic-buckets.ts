// Turns the cells that an engine counted into the buckets that a file can store.
import type { Axis, CellCount } from '@rangecast/core/internal';
import { cut, GREATEST_STEP } from '../dyadic.js';
import type { NumericMarginal } from '../model.js';

type Buckets = Pick<NumericMarginal, 'starts' | 'ends' | 'counts' | 'bins' | 'uncertain'>;

/** The smallest node of the tree over `root` that holds two different positions. */
function enclose(axis: Axis, root: readonly number[], low: number, high: number): number[] {
  let [start, end] = root;
  for (let half = cut(axis, start, end, GREATEST_STEP); ; half = cut(axis, start, end, half.step)) {
    if (high < half.position) end = half.position;
    else if (low >= half.position) start = half.position;
    else return [start, end];
  }
}

/** `bins` has each cell's. */
export function toDyadic(
  axis: Axis,
  cells: readonly CellCount[],
  bins: readonly number[],
): Buckets {
  const lows = cells.map(({ min }) => axis.position(min));
  const highs = cells.map(({ max }) => axis.position(max));
  const root = [lows[0], axis.after(highs[highs.length - 1])];
  const buckets: [start: number, end: number, rows: number, bin: number][] = [];
  let uncertain = 0;
  cells.forEach(({ rows }, i) => {
    const [low, high, bin] = [lows[i], highs[i], bins[i]];
    const [start, end] = low < high ? enclose(axis, root, low, high) : [low, axis.after(low)];
    if (start <= highs[i - 1] || end > lows[i + 1]) {
      // Only a cell beyond the grid is no node. The few rows between its extremes are guessed at.
      const below = low < 0 ? 1 : rows - 1;
      buckets.push([low, axis.after(low), below, bin], [high, axis.after(high), rows - below, bin]);
      uncertain += rows - 2;
    } else {
      buckets.push([start, end, rows, bin]);
    }
  });
  const [starts, ends, counts, ownBins] = [0, 1, 2, 3].map((at) => buckets.map((each) => each[at]));
  return { starts, ends, counts, bins: ownBins, uncertain };
}
