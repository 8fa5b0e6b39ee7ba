// Fits a counted table to its budget by leaving detail out. Unlike a merge, it moves no row to another
// bin and makes no cut of its own, so every count that is left is exact.
import { lowerBound } from '@rangecast/core/internal';
import { runningTotals, sum } from '../arrays.js';
import { cut, GREATEST_STEP } from '../dyadic.js';
import { fitSource } from '../fit/fit-table.js';
import { meanRowsInWide, numericCandidates } from '../fit/numeric-buckets.js';
import type { Candidates, Divide } from '../fit/source.js';
import type { StoredTable } from '../format/stored-table.js';
import { FIRST_NUMERIC_BIN, LEAF, type NumericMarginal } from '../model.js';
import { emptyColumn } from '../refit/pool.js';

/** The body of a file of at most the table's budget. Its bins and its listed texts are all kept. */
export function shrinkTable(table: StoredTable): Uint8Array {
  const { rows, marginals } = table;
  const columns = marginals.map(({ column }) => column);
  const divide = followCuts(table);
  return fitSource(
    {
      rows,
      columns,
      driftedRows: 0,
      slackBytes: 0,
      // A sample serves only to choose bins.
      sample: () => columns.map((column) => emptyColumn(column, 0)),
      mayBeExact: () => false,
      candidates: (leastPrice) =>
        marginals.map((fine) => (fine.type === 'text' ? () => fine : coarsen(fine, leastPrice))),
      bin: (chosen) => ({ marginals: [...chosen], divide }),
    },
    table.budget,
  );
}

/** The buckets that are worth their bits, each halved again for as long as it lies in two bins. */
function coarsen(fine: NumericMarginal, leastPrice: number): Candidates {
  const ranks = Int32Array.from(runningTotals(fine.counts));
  const tally = {
    reserved: fine.binCounts.slice(0, FIRST_NUMERIC_BIN),
    axis: fine.axis,
    positions: Float64Array.from(fine.starts),
    ends: Float64Array.from(fine.ends),
    ranks,
  };
  const choose = numericCandidates(fine.column, tally, leastPrice);
  return (price) => {
    const coarse = choose(price, 1);
    const [starts, ends, counts, bins]: number[][] = [[], [], [], []];
    const add = (start: number, end: number): void => {
      const [from, to] = [lowerBound(fine.starts, start), lowerBound(fine.starts, end)];
      if (from === to) return;
      if (fine.bins[from] === fine.bins[to - 1]) {
        starts.push(start);
        ends.push(end);
        counts.push(ranks[to] - ranks[from]);
        bins.push(fine.bins[from]);
      } else {
        const { position } = cut(fine.axis, start, end, GREATEST_STEP);
        add(start, position);
        add(position, end);
      }
    };
    coarse.starts.forEach((start, i) => add(start, coarse.ends[i]));
    const buckets = { axis: fine.axis, starts, ends, counts, bins };
    const rowsPerValue = fine.rowsPerValue && Math.round(meanRowsInWide(buckets, fine.distinct));
    return { ...fine, ...buckets, rowsPerValue };
  };
}

/** Divides each cluster as the table's tree does. */
function followCuts({ cuts, clusters }: StoredTable): Divide {
  let [at, leaves] = [0, 0];
  const next = (): Divide => {
    const firstOnRight = cuts[at++];
    if (firstOnRight === LEAF) {
      leaves++;
      return () => undefined;
    }
    const [from, left, to, right] = [leaves, next(), leaves, next()];
    return ({ bins }) => {
      const onLeft = clusters.slice(from, to);
      const counts = new Int32Array(bins.length);
      for (const leaf of onLeft) {
        leaf.bins.forEach((bin, i) => (counts[lowerBound(bins, bin)] += leaf.counts[i]));
      }
      const rows = sum(onLeft.map((leaf) => leaf.rows));
      return {
        split: { place: lowerBound(bins, firstOnRight), rows, counts },
        parts: [left, right],
      };
    };
  };
  return next();
}
