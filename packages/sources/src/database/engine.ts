import type { ColumnKind } from '@rangecast/core';

/** A chosen column, as SQL. */
export interface EngineColumn {
  /** As the table spells it. */
  readonly name: string;
  readonly kind: ColumnKind;
  /** Its value as a double, with dates as milliseconds since 1970 in UTC. */
  readonly value: string;
  /** True if it has a value that is finite. */
  readonly isPresent: string;
}

/** Gives the SQL that stands for a number, as a double. */
export type Bind = (value: number) => string;

/** One table in one database. It is all that differs between databases. */
export interface Engine {
  /** The table, quoted, as it follows FROM. */
  readonly from: string;
  readonly columns: readonly EngineColumn[];
  /** Runs a query whose results are all numbers, and returns its columns. A null is NaN. */
  query(sql: (bind: Bind) => string): Promise<Float64Array[]>;
  close(): Promise<void>;
}
