// Finds where a text column's new values belong among its old bins, by naive Bayes on the other columns.
import type { BinnedRows } from '../model.js';

/** A bin is taken to have this many average rows besides its own, so that no odds are infinite. */
const SMOOTHING = 2;
/** A value is judged by no more of its rows than this. */
const MOST_ROWS_EACH = 32;

/**
 * Each value's old bin, or for a new one, whose old bin is negative, the bin whose rows are most
 * like its own. The other arguments are a sample, as `binValues` takes it.
 */
export function nearestBins(
  oldBins: readonly number[],
  buckets: Int32Array,
  { cells, width }: BinnedRows,
  known: readonly number[],
): number[] {
  const binRows = new Map<number, number>();
  /** For each bin of the other columns, its rows, and how they spread over the old bins. */
  const evidence = new Map<number, { rows: number; byBin: Map<number, number> }>();
  const newRows = oldBins.map((): number[] => []);
  buckets.forEach((bucket, row) => {
    if (bucket < 0) return;
    const bin = oldBins[bucket];
    if (bin < 0) {
      if (newRows[bucket].length < MOST_ROWS_EACH) newRows[bucket].push(row);
      return;
    }
    binRows.set(bin, (binRows.get(bin) ?? 0) + 1);
    for (const column of known) {
      const cell = cells[row * width + column];
      let seen = evidence.get(cell);
      if (!seen) evidence.set(cell, (seen = { rows: 0, byBin: new Map() }));
      seen.rows++;
      seen.byBin.set(bin, (seen.byBin.get(bin) ?? 0) + 1);
    }
  });

  const last = oldBins.reduce((a, b) => Math.max(a, b));
  return oldBins.map((oldBin, bucket) => {
    if (oldBin >= 0) return oldBin;
    const seen = newRows[bucket]
      .flatMap((row) => known.map((column) => evidence.get(cells[row * width + column])))
      .filter((cell) => cell !== undefined);
    const scores = new Map<number, number>();
    for (const { rows, byBin } of seen) {
      const prior = (SMOOTHING * rows) / buckets.length;
      for (const [bin, count] of byBin)
        scores.set(bin, (scores.get(bin) ?? 0) + Math.log(1 + count / prior));
    }
    let best = { bin: last, score: -Infinity };
    for (const [bin, odds] of scores) {
      const score = odds - seen.length * Math.log((binRows.get(bin) ?? 0) + SMOOTHING);
      if (score > best.score) best = { bin, score };
    }
    return best.bin;
  });
}
