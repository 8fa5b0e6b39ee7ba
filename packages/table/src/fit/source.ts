import type { TableColumnInfo } from '@rangecast/core';
import type { TableColumn } from '@rangecast/core/internal';
import type { Cluster, Marginal, Span, Split } from '../model.js';

/** What a summary is fitted to: a table's rows, or other summaries. */
export interface Source {
  readonly rows: number;
  readonly columns: readonly TableColumnInfo[];
  /** As in `Header`. */
  readonly driftedRows: number;
  /** The most that its columns' slack may add to a file. */
  readonly slackBytes: number;
  /** False if it cannot be summarised exactly, or has well over `most` different rows. */
  mayBeExact(most: number): boolean;
  /** Up to `size` typical rows. */
  sample(size: number): TableColumn[];
  /** For each column. No price under `leastPrice` will be asked about. */
  candidates(leastPrice: number): Candidates[];
  /** Settles the bins of the chosen marginals, and puts the rows in them. */
  bin(chosen: readonly Marginal[]): { marginals: Marginal[]; divide: Divide };
}

/**
 * The buckets that a column could have. The budget chooses among them by a price: the gain in
 * log-likelihood, in nats, that a bit must buy. One price for all columns shares the bits fairly.
 *
 * Gives the marginal that is worth its bits at `price`, in at most `bins` bins. At 0 it has every value.
 */
export type Candidates<Chosen = Marginal> = (price: number, bins: number) => Chosen;

/**
 * Finds the best split of one cluster, if it has any. `varied` are the two or more columns in which
 * the cluster has more than one bin.
 */
export type Divide = (cluster: Cluster, varied: readonly Span[]) => Division | undefined;

export interface Division {
  readonly split: Split;
  /** How to divide the left and the right part in their turn. */
  readonly parts: readonly [Divide, Divide];
  /** For each column, the most cells that the split may have put on the wrong side. */
  readonly misplaced?: readonly number[];
}
