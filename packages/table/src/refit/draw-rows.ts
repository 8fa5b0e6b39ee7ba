// Makes up rows such as a summary describes, for the steps of a fit that look at a sample.
import { firstAbove, type TableColumn } from '@rangecast/core/internal';
import { runningTotals } from '../arrays.js';
import { sampleRows } from '../fit/sample.js';
import type { StoredTable } from '../format/stored-table.js';
import {
  binOffsets,
  EMPTY_BIN,
  MINUS_INFINITY_BIN,
  type Cluster,
  type Marginal,
} from '../model.js';
import { emptyColumn, type Pool } from './pool.js';
import { apportion, createRandom, type Random } from './random.js';

type Cell = number | string | null;

/** Stands for a text that is not listed. It is a noncharacter, so a table is unlikely to list it. */
const UNLISTED = '\uffff';

/** Writes the bins of `size` rows, drawn from some clusters, to `cells`. */
export function drawBins(
  clusters: readonly Cluster[],
  size: number,
  cells: Uint16Array | Uint32Array,
  random: Random,
): void {
  const sizes = clusters.map(({ rows }) => rows);
  let at = 0;
  apportion(sizes, [0, sizes.length], size, random).forEach((drawn, c) => {
    const { rows, bins, counts } = clusters[c];
    for (let row = 0; row < drawn; row++) {
      // Each column's counts add up to the cluster's rows.
      for (let i = 0, seen = 0, next = 0, start = 0; i < bins.length; i++) {
        if (seen === start) [next, start] = [start + random() * rows, start + rows];
        seen += counts[i];
        if (next < seen) [cells[at++], next] = [bins[i], Infinity];
      }
    }
  });
}

/** A sample of a pool: `drawn` rows from its parts, and `taken` of its new rows. */
export function samplePool(pool: Pool, drawn: number, taken: number): TableColumn[] {
  const random = createRandom();
  const sizes = pool.parts.map(({ rows }) => rows);
  const shares = apportion(sizes, [0, sizes.length], drawn, random);
  const tables = pool.parts.map((part, i) => drawRows(part, shares[i], random));
  return sampleRows(pool.batch, taken).map((added, d) => {
    const column = emptyColumn(added, drawn + added.values.length);
    const values: Record<number, Cell> = column.values;
    let row = 0;
    for (const cells of [...tables.map((table) => table[d]), added.values])
      for (const cell of cells) values[row++] = cell;
    return column;
  });
}

/** Column by column. */
function drawRows({ marginals, clusters }: StoredTable, size: number, random: Random): Cell[][] {
  const cells = new Uint32Array(size * marginals.length);
  if (size > 0) drawBins(clusters, size, cells, random);
  const offsets = binOffsets(marginals);
  return marginals.map((marginal, d) => {
    const draw = createDraw(marginal, random);
    return Array.from({ length: size }, (_, row) =>
      draw(cells[row * marginals.length + d] - offsets[d]),
    );
  });
}

/** Draws a value from any bin of a marginal. */
function createDraw(marginal: Marginal, random: Random): (bin: number) => Cell {
  const { counts, bins, binCounts } = marginal;
  const bucketsOf = binCounts.map((): number[] => []);
  bins.forEach((bin, bucket) => bucketsOf[bin].push(bucket));
  const ranksOf = bucketsOf.map((buckets) => runningTotals(buckets.map((i) => counts[i])));
  return (bin) => {
    const bucket = bucketsOf[bin].at(firstAbove(ranksOf[bin], random() * binCounts[bin]) - 1);
    if (marginal.type === 'text') {
      if (bucket !== undefined) return marginal.dictionary[bucket];
      return bin === EMPTY_BIN ? null : UNLISTED;
    }
    if (bucket !== undefined) return marginal.axis.value(marginal.starts[bucket]);
    return bin === EMPTY_BIN ? NaN : bin === MINUS_INFINITY_BIN ? -Infinity : Infinity;
  };
}
