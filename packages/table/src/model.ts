// What a table summary holds. docs/table.md explains the method.
//
// Each column has a fine histogram of its own, its marginal, whose buckets are grouped in a few bins.
// A k-d tree divides the rows into clusters, and each cluster has an exact count for every bin.
import { RangecastError, type TableColumnInfo } from '@rangecast/core';
import type { Axis } from '@rangecast/core/internal';
import { runningTotals } from './arrays.js';

/** Every column's bin for its empty cells. */
export const EMPTY_BIN = 0;
/** A numeric column's bins for the values that are on no axis. */
export const MINUS_INFINITY_BIN = 1;
export const INFINITY_BIN = 2;

/** The bin of a number that is not finite, where NaN stands for an empty cell. */
export function reservedBinOf(value: number): number {
  return value > 0 ? INFINITY_BIN : value < 0 ? MINUS_INFINITY_BIN : EMPTY_BIN;
}

/** A text column's bin for the values that are not in its dictionary. */
export const UNLISTED_BIN = 1;
/** The first bin that holds buckets. A bin before it may have no rows, which costs nothing. */
export const FIRST_NUMERIC_BIN = 3;
export const FIRST_TEXT_BIN = 2;

/** Counts are kept in 32-bit integers. */
export const MAX_TABLE_ROWS = 2 ** 31 - 1;
export const DEFAULT_TABLE_BYTES = 16_384;
export const MAX_TABLE_BYTES = 2 ** 24;
/** The registers of a column's sketch. They take about 25 bytes, and count to within about 13%. */
export const SKETCH_REGISTERS = 64;

/**
 * How far a column's counts may be from the truth. Both are 0 after a build. A merge or an update
 * has to guess where some cells lie, and counts them here, so that the bounds can allow for them.
 */
export interface Slack {
  /**
   * The marginal is exact for a table that differs from the true one in at most this many of the
   * column's cells. None of those is empty in either table.
   */
  readonly uncertain: number;
  /** The clusters are exact for that table once at most this many of the cells have changed rows. */
  readonly misplaced: number;
}

export const NO_SLACK: Slack = { uncertain: 0, misplaced: 0 };

interface BinnedBuckets extends Slack {
  readonly column: TableColumnInfo;
  /** The number of different values in the column, not counting the empty cell. */
  readonly distinct: number;
  /** A HyperLogLog of the values, if it is worth keeping, by which a merge tells how many parts share. */
  readonly sketch?: readonly number[];
  /** Each bucket's rows, all above 0. */
  readonly counts: readonly number[];
  /** Each bucket's bin. */
  readonly bins: readonly number[];
  /** Each bin's rows. */
  readonly binCounts: readonly number[];
}

/** Its buckets are half-open ranges of positions, in order. A bin is a run of them. */
export interface NumericMarginal extends BinnedBuckets {
  readonly type: 'numeric';
  readonly axis: Axis;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  /**
   * If the values take up few of the positions, as random ids do, the rows to expect of a value in a
   * bucket of several. Otherwise 0, and a position gets its even share of the bucket.
   */
  readonly rowsPerValue: number;
}

/** Its buckets are single values. A bin is any set of them. */
export interface TextMarginal extends BinnedBuckets {
  readonly type: 'text';
  /** Each bucket's value, in the order of JavaScript's `<`. */
  readonly dictionary: readonly string[];
  /** A few of the unlisted values, in order, on which to try a pattern. Long ones are shortened. */
  readonly samples: readonly string[];
}

export type Marginal = NumericMarginal | TextMarginal;

/** What a summary records besides its columns and clusters. */
export interface Header {
  readonly rows: number;
  /** The most bytes that its file may take, now and after an update. */
  readonly budget: number;
  /** The rows that were deleted, or inserted and unlike the others, since the build. */
  readonly driftedRows: number;
}

/** In a list of cuts, the mark of a cluster that is not divided. */
export const LEAF = -1;

/** A set of rows, as its counts in the bins that it has rows in. */
export interface Cluster {
  readonly rows: number;
  /** In order, and numbered through all the columns: see {@link binOffsets}. */
  readonly bins: readonly number[];
  readonly counts: readonly number[];
}

/** The table with each cell replaced by its bin, numbered through all the columns. */
export interface BinnedRows {
  /** Row by row. */
  readonly cells: Uint16Array | Uint32Array;
  /** The number of columns. */
  readonly width: number;
  /** See {@link binOffsets}. */
  readonly offsets: readonly number[];
}

/** A cluster's bins in one column: the places [from, to) in its list. */
export interface Span {
  readonly column: number;
  readonly from: number;
  readonly to: number;
}

/** Divides a cluster in two by one column. */
export interface Split {
  /** The place in the cluster's list of that column's first bin on the right. */
  readonly place: number;
  /** The rows on the left. */
  readonly rows: number;
  /** For each of the cluster's bins, the rows on the left. */
  readonly counts: ArrayLike<number>;
}

/** The number of each column's first bin among all the columns' bins, and then their total. */
export function binOffsets(marginals: readonly Marginal[]): number[] {
  return runningTotals(marginals.map(({ binCounts }) => binCounts.length));
}

/** The cluster of all the rows. */
export function rootCluster(rows: number, marginals: readonly Marginal[]): Cluster {
  const root = { rows, bins: [] as number[], counts: [] as number[] };
  let bin = 0;
  for (const { binCounts } of marginals) {
    for (const count of binCounts) {
      if (count > 0) {
        root.bins.push(bin);
        root.counts.push(count);
      }
      bin++;
    }
  }
  return root;
}

/** A cluster's bins in each column in which it has more than one. No other column can divide it. */
export function variedColumns({ bins }: Cluster, offsets: readonly number[]): Span[] {
  const varied: Span[] = [];
  for (let column = 0, from = 0, to = 0; to < bins.length; column++, from = to) {
    while (to < bins.length && bins[to] < offsets[column + 1]) to++;
    if (to - from > 1) varied.push({ column, from, to });
  }
  return varied;
}

/** The two clusters that a split makes. */
export function divide({ rows, bins, counts }: Cluster, split: Split): [Cluster, Cluster] {
  const left = { rows: split.rows, bins: [] as number[], counts: [] as number[] };
  const right = { rows: rows - split.rows, bins: [] as number[], counts: [] as number[] };
  for (let i = 0; i < bins.length; i++) {
    const count = split.counts[i];
    if (count > 0) {
      left.bins.push(bins[i]);
      left.counts.push(count);
    }
    if (count < counts[i]) {
      right.bins.push(bins[i]);
      right.counts.push(counts[i] - count);
    }
  }
  return [left, right];
}

/** Each bin's rows: `reserved` for the bins that hold no buckets, and then the buckets' sums. */
export function countBins(
  reserved: readonly number[],
  counts: readonly number[],
  bins: readonly number[],
): number[] {
  const binCounts = [...reserved];
  bins.forEach((bin, bucket) => {
    while (binCounts.length <= bin) binCounts.push(0);
    binCounts[bin] += counts[bucket];
  });
  return binCounts;
}

/** A column's first bin that holds buckets. */
export function firstBin({ type }: Marginal): number {
  return type === 'text' ? FIRST_TEXT_BIN : FIRST_NUMERIC_BIN;
}

/** Whether a column takes a value that it does not list for an average one. */
export function averagesValues(marginal: Marginal): boolean {
  return (marginal.type === 'text' ? marginal.binCounts[UNLISTED_BIN] : marginal.rowsPerValue) > 0;
}

export function hasSlack({ uncertain, misplaced }: Slack): boolean {
  return uncertain + misplaced > 0;
}

/** Whether a summary knows every row: each bin is one value, and no cluster varies in two columns. */
export function isLossless(table: {
  marginals: readonly Marginal[];
  clusters: readonly Cluster[];
}): boolean {
  const isExact = (marginal: Marginal): boolean =>
    !hasSlack(marginal) &&
    marginal.binCounts.length - firstBin(marginal) === marginal.counts.length &&
    (marginal.type === 'text'
      ? marginal.binCounts[UNLISTED_BIN] === 0
      : marginal.starts.every((start, i) => marginal.axis.after(start) === marginal.ends[i]));
  const offsets = binOffsets(table.marginals);
  return (
    table.marginals.every(isExact) &&
    table.clusters.every((cluster) => variedColumns(cluster, offsets).length < 2)
  );
}

export function checkRowCount(rows: number): void {
  if (rows <= MAX_TABLE_ROWS) return;
  throw new RangecastError(
    'LIMIT_EXCEEDED',
    `The table has ${rows} rows, and a summary holds ${MAX_TABLE_ROWS}; summarise it in parts.`,
  );
}
