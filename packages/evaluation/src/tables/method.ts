import type { TableColumnInfo } from '@rangecast/core';
import type { Filter } from '@rangecast/filter/internal';
import type { EncodedTable } from './dictionary.js';

/** A baseline for whole tables. It answers from what it reads back, so its size is not understated. */
export interface TableMethod {
  /** The stored form, in at most `bytes`. */
  write(table: EncodedTable, bytes: number, seed: number): Uint8Array;
  /** A function that estimates the rows that pass a filter. */
  read(bytes: Uint8Array, columns: readonly TableColumnInfo[]): (filter: Filter) => number;
}
