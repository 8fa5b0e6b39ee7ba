// What the pooled columns of both types share.
import { greatestOf, sum } from '../arrays.js';
import { estimateDistinct, joinSketches, type Sketch } from '../fit/sketch.js';
import type { Candidates } from '../fit/source.js';
import type { Marginal } from '../model.js';

/** One column of all the parts and the new rows. */
export interface ColumnPool {
  candidates(leastPrice: number): Candidates;
  /** Where the parts' rows go in a marginal that its candidates gave. */
  place(marginal: Marginal): Placement;
}

export interface Placement {
  /** Empty and infinite cells are left out, as they stay in their bins. */
  readonly fragments: readonly Fragment[];
  /** The rows whose bucket is a guess. */
  readonly uncertain: number;
}

/** Rows that go from one bin of a part to one bucket of the new marginal. */
export interface Fragment {
  readonly part: number;
  readonly oldBin: number;
  /** Or {@link NO_BUCKET}. */
  readonly bucket: number;
  readonly rows: number;
}

/** Stands for the bucket of text that the new marginal does not list. */
export const NO_BUCKET = -1;

/**
 * The different values of some parts together. The sketches tell only how much the parts overlap,
 * so that the parts' own counts, which are better, carry over.
 */
export function pooledDistinct(counts: readonly number[], sketches: readonly Sketch[]): number {
  const apart = sum(sketches.map(estimateDistinct));
  const share = Math.min(estimateDistinct(joinSketches(sketches)) / apart || 1, 1);
  return Math.max(greatestOf(counts), Math.round(share * sum(counts)));
}
