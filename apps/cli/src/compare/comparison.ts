import type { Summary } from '@rangecast/core/internal';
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
  /** Null for queries that were drawn around the rows. */
  readonly file: string | null;
}

/** What `compare` found, for the table, the JSON and the report alike. */
export interface Comparison extends Summary {
  readonly source: string;
  readonly bytes: number;
  readonly queries: QuerySet;
  readonly training: QuerySet;
  /** The true count of each query that was scored. */
  readonly truths: ArrayLike<number>;
  /** The least mean relative error first. */
  readonly ranking: readonly Result[];
  readonly leftOut: readonly Refusal[];
}
