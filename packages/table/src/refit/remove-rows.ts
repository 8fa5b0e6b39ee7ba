// Takes rows out of a summary's counts. After a build, the cuts lead each row to the very cluster that
// counts it, so nothing is lost, and many a row that was never there shows as a count that has run out.
import { RangecastError } from '@rangecast/core';
import { describe, type TableColumn } from '@rangecast/core/internal';
import { rowsIn, sum } from '../arrays.js';
import type { StoredTable } from '../format/stored-table.js';
import { binOffsets, EMPTY_BIN, hasSlack, type Cluster, type Marginal } from '../model.js';
import { createLocator } from './locate.js';
import { createRouter } from './route.js';

/** With slack, a row may be taken from the wrong cluster. Making room for that moves this many cells. */
const MISPLACED_PER_ROW = 3;

/** A cluster, as its rows and its count in each bin. */
interface Leaf {
  rows: number;
  readonly counts: Map<number, number>;
}

/** The result may have buckets, bins and clusters with no rows, and so is only fit for a pool. */
export function removeRows(table: StoredTable, batch: readonly TableColumn[]): StoredTable {
  const removed = rowsIn(batch);
  if (removed > table.rows) {
    throw new RangecastError(
      'INVALID_VALUE',
      `There are ${removed} rows to delete, but the summary has ${table.rows}; delete only rows that it has.`,
    );
  }
  const rows = table.rows - removed;
  const columns = table.marginals.map((marginal, d) => removeCells(marginal, batch[d]));
  const isInexact = table.marginals.some(hasSlack);
  const offsets = binOffsets(table.marginals);
  const route = createRouter(table);
  const leaves = table.clusters.map(({ rows, bins, counts }) => ({
    rows,
    counts: new Map(bins.map((bin, i) => [bin, counts[i]])),
  }));

  for (let row = 0; row < removed; row++) {
    const bins = columns.map((column) => column.bins[row]);
    const routed = route(bins);
    const at = isInexact ? nearest(leaves.length, routed, (i) => leaves[i].rows > 0) : routed;
    bins.forEach((own, d) => {
      const bin = offsets[d] + own;
      if (!leaves[at].counts.has(bin)) {
        if (!isInexact) throw neverThere(row, 'no row with all its values');
        borrow(leaves, at, bin, [offsets[d], offsets[d + 1]]);
      }
      change(leaves[at], bin, -1);
    });
    leaves[at].rows--;
  }

  const added = isInexact ? MISPLACED_PER_ROW * removed : 0;
  return {
    ...table,
    rows,
    driftedRows: table.driftedRows + removed,
    marginals: columns.map(({ marginal }) => ({
      ...marginal,
      misplaced: marginal.misplaced + added,
    })),
    clusters: leaves.map(toCluster),
  };
}

/** A marginal less some cells, and the bin that each was taken from. */
function removeCells(
  old: Marginal,
  { values }: TableColumn,
): { marginal: Marginal; bins: Int32Array } {
  const [counts, binCounts] = [[...old.counts], [...old.binCounts]];
  const locate = createLocator(old);
  const bins = new Int32Array(values.length);
  const take = (row: number, bin: number, bucket?: number): void => {
    bins[row] = bin;
    binCounts[bin]--;
    if (bucket !== undefined) counts[bucket]--;
  };

  const unplaced: number[] = [];
  for (let row = 0; row < values.length; row++) {
    const { bin, bucket, isInside } = locate(values[row]);
    if (isInside && (bucket === undefined ? binCounts[bin] : counts[bucket]) > 0)
      take(row, bin, bucket);
    else if (bin === EMPTY_BIN || unplaced.push(row) > old.uncertain) throw noSuchCell(old, row);
  }
  // These were counted in some other bucket, for which the nearest will do.
  for (const row of unplaced) {
    const bucket = nearest(counts.length, locate(values[row]).bucket ?? 0, (i) => counts[i] > 0);
    const bin = bucket >= 0 ? old.bins[bucket] : binCounts.findLastIndex((count) => count > 0);
    if (bin <= EMPTY_BIN) throw noSuchCell(old, row);
    take(row, bin, bucket >= 0 ? bucket : undefined);
  }
  const distinct = Math.min(old.distinct, sum(binCounts) - binCounts[EMPTY_BIN]);
  return { marginal: { ...old, distinct, counts, binCounts }, bins };
}

/** Gives a leaf a cell in `bin`, from the nearest leaf that has one, for another of that column. */
function borrow(
  leaves: readonly Leaf[],
  at: number,
  bin: number,
  [from, to]: [number, number],
): void {
  const lender = leaves[nearest(leaves.length, at, (i) => leaves[i].counts.has(bin))];
  const own = [...leaves[at].counts.keys()].filter((other) => from <= other && other < to);
  const given = own.reduce((a, b) => (Math.abs(a - bin) <= Math.abs(b - bin) ? a : b));
  change(lender, bin, -1);
  change(lender, given, 1);
  change(leaves[at], given, -1);
  change(leaves[at], bin, 1);
}

function change({ counts }: Leaf, bin: number, by: number): void {
  const count = (counts.get(bin) ?? 0) + by;
  if (count > 0) counts.set(bin, count);
  else counts.delete(bin);
}

function toCluster({ rows, counts }: Leaf): Cluster {
  const entries = [...counts].sort(([a], [b]) => a - b);
  return { rows, bins: entries.map(([bin]) => bin), counts: entries.map(([, count]) => count) };
}

/** The wanted index under `length` that is nearest to `start`, or -1. */
function nearest(length: number, start: number, isWanted: (index: number) => boolean): number {
  for (let step = 0; step < length; step++) {
    if (start + step < length && isWanted(start + step)) return start + step;
    if (start - step >= 0 && isWanted(start - step)) return start - step;
  }
  return -1;
}

function noSuchCell({ column }: Marginal, row: number): RangecastError {
  return neverThere(row, `no row with its value in column ${describe(column.name)}`);
}

function neverThere(row: number, lack: string): RangecastError {
  return new RangecastError(
    'INVALID_VALUE',
    `The row at index ${row} cannot be deleted, as the summary has ${lack} left; delete only rows that it has, each once.`,
  );
}
