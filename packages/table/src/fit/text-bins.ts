// Text has no order to bin by. So values share a bin, or have neighbouring bins, if their rows are
// alike in the other columns: the aircraft of one airline, or the cities of one region.
import { sum } from '../arrays.js';
import { countBins, FIRST_TEXT_BIN, type BinnedRows, type TextMarginal } from '../model.js';
import { divideHeaviest } from './bins.js';
import { sampleIndexes } from './sample.js';
import { TwoClasses, type Profile } from './two-classes.js';

/** Each division is fitted to about this many rows. A value is judged by 8 to 128 of its own. */
const SAMPLED_ROWS = 4096;
const FEWEST_ROWS_EACH = 8;
const MOST_ROWS_EACH = 128;
/** In a wide table, values are judged by only this many of the other columns. */
const MOST_COLUMNS = 32;

/** `buckets` has each row's place in the dictionary, or -1. `known` are the columns already binned. */
export function binValues(
  marginal: TextMarginal,
  buckets: Int32Array,
  binned: BinnedRows,
  known: readonly number[],
): TextMarginal {
  const { counts, binCounts } = marginal;
  const columns = Array.from(sampleIndexes(known.length, MOST_COLUMNS), (i) => known[i]);
  const rowsEach = Math.min(
    Math.max(Math.floor(SAMPLED_ROWS / counts.length), FEWEST_ROWS_EACH),
    MOST_ROWS_EACH,
  );
  const profiles = sampleByValue(buckets, counts, rowsEach).map((rows) =>
    profileOf(rows, binned, columns),
  );
  const classes = new TwoClasses(binned.offsets, columns);
  const order = [...counts.keys()];

  const weigh = (from: number, to: number): number =>
    sum(order.slice(from, to).map((value) => counts[value]));
  const divide = (from: number, to: number): number => {
    if (to - from === 2) return from + 1;
    const values = order.slice(from, to);
    classes.fit(
      Array.from(sampleIndexes(values.length, SAMPLED_ROWS / rowsEach), (i) => profiles[values[i]]),
    );
    const [left, right]: number[][] = [[], []];
    for (const value of values) (classes.isLeft(profiles[value]) ? left : right).push(value);
    left.concat(right).forEach((value, i) => (order[from + i] = value));
    return left.length > 0 && right.length > 0 ? from + left.length : (from + to) >> 1;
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

/** For each value, up to `size` of its rows, evenly spaced. */
function sampleByValue(buckets: Int32Array, counts: readonly number[], size: number): number[][] {
  const rowsOf = counts.map((): number[] => []);
  const wait = Int32Array.from(counts, (count) => count >> 1);
  for (let row = 0; row < buckets.length; row++) {
    const value = buckets[row];
    if (value < 0 || (wait[value] -= size) >= 0) continue;
    rowsOf[value].push(row);
    wait[value] = Math.max(wait[value] + counts[value], 0);
  }
  return rowsOf;
}

function profileOf(
  rows: readonly number[],
  { cells, width }: BinnedRows,
  columns: readonly number[],
): Profile {
  const profile = new Int32Array(rows.length * columns.length);
  let at = 0;
  for (const row of rows) for (const column of columns) profile[at++] = cells[row * width + column];
  return profile;
}
