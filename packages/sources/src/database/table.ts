import type { Box, ColumnKind, SkippedBucket } from '@rangecast/core';

/** The options of {@link openTable}. */
export interface TableOptions {
  /** The columns to read: each a name in any letter case, or a position counted from 1. */
  readonly columns: readonly (string | number)[];
  /** The table or view, as `name` or `schema.name`. A data file needs none. */
  readonly table?: string;
  /** In a CSV file, whether a line of empty cells is a skipped row, as for `readColumns`. */
  readonly keepBlankRows?: boolean;
  /** The milliseconds that connecting, or any one query, may take. */
  readonly timeout?: number;
  /**
   * Aborting it cancels the running query in the database. That call and every later one then
   * reject with the signal's reason.
   */
  readonly signal?: AbortSignal;
}

/** The options of {@link DatabaseTable.reduce}. */
export interface ReduceOptions {
  /**
   * The most cells to bring back, from 64 to 4,194,304. The default is 262,144, and twice that from
   * three columns on.
   */
  readonly cells?: number;
  /** Called after each query with the share that is done, from 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

/** A table as weighted points. All but `columns` are a builder's options. */
export interface Cells {
  /** Each cell's point. If rows are skipped, one more is NaN and has their weight. */
  readonly columns: Float64Array[];
  /** The rows in each cell. */
  readonly weights: Float64Array;
  /** The names as the table spells them. */
  readonly names: string[];
  /** What each column holds. */
  readonly kinds: ColumnKind[];
  /** For each column, whether the table has digits that its doubles lack. Absent if none has. */
  readonly rounded?: boolean[];
  /** For each column, whether the table has 32-bit floats. Absent if none has. */
  readonly float32?: boolean[];
  /** What the skipped rows hold, if there are any. */
  readonly skippedBuckets?: SkippedBucket[];
  /** Whether some cell stands for rows that differ, or is not exact, so that no bounds can be guaranteed. */
  readonly approximate: boolean;
}

/** Chosen columns of a table that stays in its database. Access is read-only. */
export interface DatabaseTable {
  /** The names as the table spells them. */
  readonly names: string[];
  /** What each column holds. */
  readonly kinds: ColumnKind[];
  /** The rows that had a value in every chosen column when it was opened. */
  readonly rows: number;
  /** The rows that lacked one. */
  readonly skippedRows: number;
  /** The smallest box around the rows, if there were any. */
  readonly domain: Box | undefined;
  /** Has the database reduce the table to weighted cells, which are finer where it is dense. */
  reduce(options?: ReduceOptions): Promise<Cells>;
  /** The number of rows in a box. */
  count(box: Box): Promise<number>;
  /** The rows in a box, as columns. */
  select(box: Box): Promise<Float64Array[]>;
  /** Ends the connection. A server is first told to cancel any query that is running. */
  close(): Promise<void>;
}
