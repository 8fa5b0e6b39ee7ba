import type { Marginal } from '../model.js';

/**
 * The buckets that a column could have. The budget chooses among them by a price: the gain in
 * log-likelihood, in nats, that a bit must buy. One price for all columns shares the bits fairly.
 */
export interface Candidates {
  /** The marginal that is worth its bits at `price`, in at most `bins` bins. At 0 it has every value. */
  readonly choose: (price: number, bins: number) => Marginal;
}
