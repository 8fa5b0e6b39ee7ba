import type { ColumnInfo, ColumnKind, SkippedBucket } from './estimator.js';

/** What every histogram knows about its table, whatever its method. */
export interface Summary {
  readonly columns: readonly ColumnInfo[];
  readonly rows: number;
  readonly skippedRows: number;
  readonly skippedBuckets?: readonly SkippedBucket[];
  /** Whether it was built from points that only stand near the rows, and so has no bounds. */
  readonly approximate?: boolean;
}

/** In the order of their stored codes. Booleans are stored as whole numbers, with an annotation. */
export const COLUMN_KINDS: readonly ColumnKind[] = [
  'number',
  'integer',
  'date',
  'timestamp',
  'boolean',
];

export const MAX_COLUMNS = 16;
export const MAX_NAME_LENGTH = 1024;

/** Up to here, a double counts rows exactly. */
export const MAX_ROWS = 2 ** 53;

/** The name of a column that was given none. */
export function defaultName(column: number): string {
  return `c${column}`;
}
