import type { TableColumnInfo } from '@rangecast/core';
import type { Evaluation } from '@rangecast/evaluation';
import type { Family } from '@rangecast/methods/internal';

export interface Result extends Evaluation {
  readonly method: string;
  readonly family: Family;
}

export interface Refusal extends Pick<Result, 'method' | 'family'> {
  readonly reason: string;
}

export interface QuerySet {
  readonly count: number;
  /** Null for queries that were drawn. */
  readonly file: string | null;
}

/** What `compare` found, for the table, the JSON and the report alike. */
export interface Comparison {
  readonly source: string;
  readonly columns: readonly TableColumnInfo[];
  readonly rows: number;
  readonly skippedRows: number;
  /** Only for shapes, whose rows are those that meet a query: whether x is longitude. */
  readonly shapes?: { readonly wrap: boolean };
  readonly bytes: number;
  readonly queries: QuerySet;
  /** Null for a whole table, which no feedback method takes. */
  readonly training: QuerySet | null;
  /** The true count of each query that was scored. */
  readonly truths: ArrayLike<number>;
  /** The least mean relative error first; for a whole table, the least q95. */
  readonly ranking: readonly Result[];
  readonly leftOut: readonly Refusal[];
}

/** Whether it is of a whole table and filters, and not of points and boxes. */
export function isOfWholeTable({ training }: Comparison): boolean {
  return training === null;
}
