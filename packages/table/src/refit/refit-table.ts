// Fits one summary to a pool of summaries and new rows. Merges, inserts and deletes all end here.
// docs/updates.md explains the method.
import type { TableColumn } from '@rangecast/core/internal';
import { fitSource } from '../fit/fit-table.js';
import type { StoredTable } from '../format/stored-table.js';
import { createPool } from './pool.js';
import { poolSource } from './pool-source.js';

export interface Refit {
  /** One or more. The first gives the columns their order. */
  readonly parts: readonly StoredTable[];
  /** Rows to add, with the columns of the first part. */
  readonly batch?: readonly TableColumn[];
  readonly bytes: number;
}

/** The body of a file of at most `bytes`. */
export function refitTable({ parts, batch, bytes }: Refit): Uint8Array {
  return fitSource(poolSource(createPool(parts, batch)), bytes);
}
