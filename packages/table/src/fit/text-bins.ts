// Text has no order to bin by. So values share a bin, or have neighbouring bins, if their rows are
// alike in the other columns: the aircraft of one airline, or the cities of one region.
import { countBins, FIRST_TEXT_BIN, type TextMarginal } from '../model.js';
import type { BinnedRows } from './binned-rows.js';
import { divideHeaviest } from './bins.js';
import { Bisector } from './bisector.js';
import { T } from './tuning.js';

/** `buckets` has each row's place in the dictionary, or -1. `known` are the columns already binned. */
export function binValues(
  marginal: TextMarginal,
  buckets: Int32Array,
  binned: BinnedRows,
  known: readonly number[],
): TextMarginal {
  const { counts, binCounts } = marginal;
  const rowsOf = sampleByValue(buckets, counts);
  const bisector = new Bisector(binned);
  const order = [...counts.keys()];

  const weigh = (from: number, to: number): number =>
    order.slice(from, to).reduce((rows, value) => rows + counts[value], 0);
  const divide = (from: number, to: number): number => {
    const values = order.slice(from, to);
    const step = Math.max(
      1,
      Math.floor(
        values.reduce((rows, value) => rows + rowsOf[value].length, 0) / (T.valueM ?? 4096),
      ),
    );
    const sampled = values.filter((_, i) => i % step === 0).map((value) => rowsOf[value]);
    const isFitted = values.length > 2 && bisector.fitGroups(sampled, known);
    const isLeft = values.map((value) => isFitted && bisector.isGroupLeft(rowsOf[value], known));
    const left = values.filter((_, i) => isLeft[i]);
    if (left.length === 0 || left.length === values.length) return (from + to) >> 1;
    [...left, ...values.filter((_, i) => !isLeft[i])].forEach(
      (value, i) => (order[from + i] = value),
    );
    return from + left.length;
  };

  const runs = divideHeaviest(order.length, binCounts.length - FIRST_TEXT_BIN, weigh, divide);
  const bins = new Array<number>(order.length).fill(0);
  order.forEach((value, i) => (bins[value] = FIRST_TEXT_BIN + runs[i]));
  return {
    ...marginal,
    bins,
    binCounts: countBins(binCounts.slice(0, FIRST_TEXT_BIN), counts, bins),
  };
}

/** For each value, some of its rows, evenly spaced. */
function sampleByValue(buckets: Int32Array, counts: readonly number[]): number[][] {
  const wanted = Math.max(
    T.perValue,
    Math.min(128, Math.floor((T.valueM ?? 4096) / counts.length)),
  );
  const rowsOf = counts.map((): number[] => []);
  const credit = Int32Array.from(counts, (count) => count >> 1);
  for (let row = 0; row < buckets.length; row++) {
    const value = buckets[row];
    if (value < 0 || (credit[value] -= wanted) >= 0) continue;
    rowsOf[value].push(row);
    credit[value] = Math.max(credit[value] + counts[value], 0);
  }
  return rowsOf;
}
