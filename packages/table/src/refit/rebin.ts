// Moves a part's clusters and cuts from its own bins to the pool's.
import { lowerBound } from '@rangecast/core/internal';
import { addTo, greatestOf, sum } from '../arrays.js';
import type { StoredTable } from '../format/stored-table.js';
import {
  binOffsets,
  EMPTY_BIN,
  FIRST_NUMERIC_BIN,
  firstBin,
  LEAF,
  UNLISTED_BIN,
} from '../model.js';
import type { Cluster, Marginal } from '../model.js';
import { NO_BUCKET, type Fragment } from './column-pool.js';
import { apportion, type Random } from './random.js';

export interface RebinnedPart {
  /** As in `Leaves`. A cut that no longer has any bin on its right is the column's end. */
  readonly clusters: readonly Cluster[];
  readonly cuts: readonly number[];
  /** Each cut's column. */
  readonly cutColumns: readonly number[];
  /** For each column, the most cells that were given to the wrong cluster. */
  readonly misplaced: readonly number[];
}

/** The rows of one old bin that go to each new one. */
type Move = Map<number, number>;

/** The same, as lists, with the bins numbered through all the columns. */
interface Quota {
  readonly column: number;
  readonly bins: readonly number[];
  readonly counts: number[];
}

/** `fragments` are the part's own, for each column. */
export function rebin(
  part: StoredTable,
  marginals: readonly Marginal[],
  fragments: readonly (readonly Fragment[])[],
  random: Random,
): RebinnedPart {
  const [oldOffsets, offsets] = [binOffsets(part.marginals), binOffsets(marginals)];
  const moves = marginals.map((marginal, d) =>
    listMoves(part.marginals[d], marginal, fragments[d]),
  );
  const origins = marginals.map((marginal, d) => findOrigins(moves[d], marginal));
  const misplaced = moves.map((ofColumn) => sum(ofColumn.map(misplacedBy)));

  const clusters = part.clusters.map((cluster) => ({ ...cluster, counts: [...cluster.counts] }));
  marginals.forEach(({ type }, d) => {
    if (type === 'text') joinLikeRows(clusters, oldOffsets[d], moves[d], origins[d], random);
  });
  const quotas = moves.flatMap((ofColumn, column) =>
    ofColumn.map((move) => ({
      column,
      bins: Array.from(move.keys(), (bin) => offsets[column] + bin),
      counts: [...move.values()],
    })),
  );
  const tally = new Int32Array(offsets[marginals.length]);

  // An old cut goes before the first new bin that comes from its right.
  const newCuts = moves.flatMap((ofColumn, d) => {
    let bin = 0;
    return ofColumn.map((_, oldBin) => {
      while (origins[d][bin] < oldBin) bin++;
      return offsets[d] + bin;
    });
  });
  return {
    clusters: clusters.map((cluster) => moveCluster(cluster, quotas, tally, random)),
    cuts: part.cuts.map((cut) => (cut === LEAF ? LEAF : newCuts[cut])),
    cutColumns: part.cuts.map((cut) => (cut === LEAF ? LEAF : quotas[cut].column)),
    misplaced,
  };
}

/** For each old bin of a column. */
function listMoves(old: Marginal, { bins }: Marginal, fragments: readonly Fragment[]): Move[] {
  const staying = old.type === 'text' ? EMPTY_BIN + 1 : FIRST_NUMERIC_BIN;
  const moves = old.binCounts.map((rows, bin) => new Map(bin < staying ? [[bin, rows]] : []));
  for (const { oldBin, bucket, rows } of fragments)
    addTo(moves[oldBin], bucket === NO_BUCKET ? UNLISTED_BIN : bins[bucket], rows);
  return moves;
}

/** If all but k of a bin's rows go to one new bin, swapping 2k cells at most mends any wrong guess. */
function misplacedBy(move: Move): number {
  const counts = [...move.values()];
  const rows = sum(counts);
  return Math.min(rows, 2 * (rows - greatestOf(counts)));
}

/** For each new bin, the old bin of buckets that gives it the most rows, or -1. The others are their own. */
function findOrigins(moves: readonly Move[], marginal: Marginal): number[] {
  const first = firstBin(marginal);
  const origins = marginal.binCounts.map((_, bin) => (bin < first ? bin : -1));
  const most = origins.map(() => 0);
  for (let oldBin = first; oldBin < moves.length; oldBin++) {
    for (const [bin, rows] of moves[oldBin])
      if (bin >= first && rows > most[bin]) [origins[bin], most[bin]] = [oldBin, rows];
  }
  return origins;
}

/**
 * A text value that joins a bin is like the others in it. So its rows are taken from the clusters
 * that have those others, and move as theirs do.
 */
function joinLikeRows(
  clusters: readonly (Cluster & { counts: number[] })[],
  offset: number,
  moves: readonly Move[],
  origins: readonly number[],
  random: Random,
): void {
  /** For each bin, the counts of the clusters that have it, with its place in them. */
  const holders = moves.map(() => new Map<number[], number>());
  for (const { bins, counts } of clusters) {
    for (let i = lowerBound(bins, offset); bins[i] < offset + moves.length; i++)
      holders[bins[i] - offset].set(counts, i);
  }
  const leaving = moves.flatMap((move, oldBin) =>
    Array.from(move, ([bin, rows]) => ({ oldBin, bin, rows, origin: origins[bin] })),
  );
  for (const { oldBin, bin, rows: wanted, origin } of leaving) {
    if (origin <= UNLISTED_BIN || origin === oldBin || moves[oldBin].size === 1) continue;
    const hosts: { counts: number[]; from: number; to: number }[] = [];
    for (const [counts, from] of holders[oldBin]) {
      const to = holders[origin].get(counts);
      if (to !== undefined) hosts.push({ counts, from, to });
    }
    const room = hosts.map(({ counts, from, to }) => Math.min(counts[from], counts[to]));
    const rows = Math.min(wanted, sum(room));
    apportion(room, [0, room.length], rows, random).forEach((taken, i) => {
      hosts[i].counts[hosts[i].from] -= taken;
      hosts[i].counts[hosts[i].to] += taken;
    });
    addTo(moves[oldBin], bin, -rows);
    addTo(moves[origin], bin, rows);
  }
}

/** Takes the cluster's rows out of the quotas, so that the clusters together fill them exactly. */
function moveCluster(
  cluster: Cluster,
  quotas: readonly Quota[],
  tally: Int32Array,
  random: Random,
): Cluster {
  const bins: number[] = [];
  const move = (quota: Quota, j: number, rows: number): void => {
    if (rows > 0 && tally[quota.bins[j]] === 0) bins.push(quota.bins[j]);
    tally[quota.bins[j]] += rows;
    quota.counts[j] -= rows;
  };
  cluster.bins.forEach((oldBin, i) => {
    const [quota, rows] = [quotas[oldBin], cluster.counts[i]];
    const { length } = quota.counts;
    if (length === 1) move(quota, 0, rows);
    else apportion(quota.counts, [0, length], rows, random).forEach((n, j) => move(quota, j, n));
  });
  const counts = bins.sort((a, b) => a - b).map((bin) => tally[bin]);
  for (const bin of bins) tally[bin] = 0;
  return { rows: cluster.rows, bins, counts };
}
