// Groups a column's buckets into bins, by dividing the heaviest group again and again.
import { Heap, share } from '@rangecast/core/internal';
import { runningTotals } from '../arrays.js';
import type { NumericMarginal } from '../model.js';

/** Of 0.4, 0.6 and 0.8, this did best on six real tables. */
const ROWS_WEIGHT = 0.6;

/** How likely a filter is to end in a part of a column: most follow the rows, and some the axis. */
export function mass(shareOfRows: number, shareOfAxis: number): number {
  return ROWS_WEIGHT * shareOfRows + (1 - ROWS_WEIGHT) * shareOfAxis;
}

/**
 * Divides some items into at most `most` runs, and gives each item the number of its run. `divide`
 * says where the second part of the items [from, to) starts.
 */
export function divideHeaviest(
  items: number,
  most: number,
  weigh: (from: number, to: number) => number,
  divide: (from: number, to: number) => number,
): number[] {
  const startsRun = new Array<number>(items).fill(0);
  const heap = new Heap<[number, number]>();
  const offer = (from: number, to: number): void => {
    if (to - from > 1) heap.push([from, to], weigh(from, to));
  };
  offer(0, items);
  for (let runs = 1, run; runs < most && (run = heap.pop()); runs++) {
    const [from, to] = run;
    const middle = divide(from, to);
    startsRun[middle] = 1;
    offer(from, middle);
    offer(middle, to);
  }
  return runningTotals(startsRun).slice(1);
}

/**
 * Divides some items into at most `most` runs of about equal weight. `costs` says how much less it is
 * worth to start a run at each item.
 */
export function divideEvenly(
  items: number,
  most: number,
  weigh: (from: number, to: number) => number,
  costs?: readonly number[],
): number[] {
  const halve = (from: number, to: number): number => {
    let best = { middle: 0, loss: Infinity };
    for (let middle = from + 1; middle < to; middle++) {
      const loss = Math.max(weigh(from, middle), weigh(middle, to)) + (costs?.[middle] ?? 0);
      if (loss <= best.loss) best = { middle, loss };
    }
    return best.middle;
  };
  const worth = (from: number, to: number): number =>
    weigh(from, to) - (costs?.[halve(from, to)] ?? 0);
  return divideHeaviest(items, most, worth, halve);
}

/** The mass of the numeric buckets [from, to). */
export function massOfRuns({
  starts,
  ends,
  counts,
}: Pick<NumericMarginal, 'starts' | 'ends' | 'counts'>): (from: number, to: number) => number {
  const ranks = runningTotals(counts);
  const last = counts.length - 1;
  return (from, to) =>
    mass(
      (ranks[to] - ranks[from]) / ranks[last + 1],
      share(starts[from], ends[to - 1], starts[0], ends[last]),
    );
}
