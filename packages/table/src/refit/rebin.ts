// Moves a part's clusters and cuts from its own bins to the pool's.
import { sum } from '../arrays.js';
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

/** Where the rows of one old bin go. */
interface Move {
  readonly column: number;
  readonly bins: number[];
  readonly counts: number[];
}

/** `fragments` are the part's own, for each column. */
export function rebin(
  part: StoredTable,
  marginals: readonly Marginal[],
  fragments: readonly (readonly Fragment[])[],
  random: Random,
): RebinnedPart {
  const offsets = binOffsets(marginals);
  const byColumn = marginals.map((marginal, d) =>
    listMoves(part.marginals[d], marginal, fragments[d]),
  );
  const moves = byColumn.flatMap((ofColumn, column) =>
    ofColumn.map((move): Move => ({
      column,
      bins: Array.from(move.keys(), (bin) => offsets[column] + bin),
      counts: [...move.values()],
    })),
  );
  const newCuts = byColumn.flatMap((ofColumn, d) =>
    moveCuts(ofColumn, marginals[d]).map((bin) => offsets[d] + bin),
  );

  // If all but k of a bin's rows go to one new bin, swapping 2k cells at most mends any wrong guess.
  const misplaced = marginals.map(() => 0);
  for (const { column, counts } of moves) {
    const rows = sum(counts);
    misplaced[column] += Math.min(rows, 2 * (rows - counts.reduce((a, b) => Math.max(a, b), 0)));
  }
  const tally = new Int32Array(offsets[marginals.length]);
  return {
    clusters: part.clusters.map((cluster) => moveCluster(cluster, moves, tally, random)),
    cuts: part.cuts.map((cut) => (cut === LEAF ? LEAF : newCuts[cut])),
    cutColumns: part.cuts.map((cut) => (cut === LEAF ? LEAF : moves[cut].column)),
    misplaced,
  };
}

/** For each old bin of a column, its rows in each new one. */
function listMoves(
  old: Marginal,
  { bins }: Marginal,
  fragments: readonly Fragment[],
): Map<number, number>[] {
  const staying = old.type === 'text' ? EMPTY_BIN + 1 : FIRST_NUMERIC_BIN;
  const moves = old.binCounts.map((rows, bin) => new Map(bin < staying ? [[bin, rows]] : []));
  for (const { oldBin, bucket, rows } of fragments) {
    const bin = bucket === NO_BUCKET ? UNLISTED_BIN : bins[bucket];
    moves[oldBin].set(bin, (moves[oldBin].get(bin) ?? 0) + rows);
  }
  return moves;
}

/** For each old bin, the first new one that has most of its rows from that bin or a later one. */
function moveCuts(moves: readonly ReadonlyMap<number, number>[], marginal: Marginal): number[] {
  const origins = marginal.binCounts.map((_, bin) =>
    bin < firstBin(marginal) ? { oldBin: bin, rows: Infinity } : { oldBin: -1, rows: 0 },
  );
  moves.forEach((move, oldBin) => {
    for (const [bin, rows] of move) if (rows > origins[bin].rows) origins[bin] = { oldBin, rows };
  });
  let bin = 0;
  return moves.map((_, oldBin) => {
    while (bin < origins.length && origins[bin].oldBin < oldBin) bin++;
    return bin;
  });
}

/** Takes the cluster's rows out of `moves`, so that the clusters together make every move in full. */
function moveCluster(
  cluster: Cluster,
  moves: readonly Move[],
  tally: Int32Array,
  random: Random,
): Cluster {
  const bins: number[] = [];
  cluster.bins.forEach((oldBin, i) => {
    const move = moves[oldBin];
    apportion(move.counts, [0, move.counts.length], cluster.counts[i], random).forEach(
      (rows, j) => {
        if (rows > 0 && tally[move.bins[j]] === 0) bins.push(move.bins[j]);
        tally[move.bins[j]] += rows;
        move.counts[j] -= rows;
      },
    );
  });
  const counts = bins.sort((a, b) => a - b).map((bin) => tally[bin]);
  for (const bin of bins) tally[bin] = 0;
  return { rows: cluster.rows, bins, counts };
}
