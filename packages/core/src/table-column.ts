import type { ColumnKind } from './estimator.js';

/** What a column of a whole table holds: any {@link ColumnKind}, text or booleans. */
export type TableColumnKind = ColumnKind | 'text' | 'boolean';

/** What a filter needs to know of a column. A histogram's `ColumnInfo` is one too. */
export interface TableColumnInfo {
  /** The name that filters use. */
  readonly name: string;
  /** What the column holds. */
  readonly kind: TableColumnKind;
  /**
   * Whether some values were rounded to the nearest double, as 64-bit ids are. Bounds then allow
   * for rows that only seem to equal a filter's value.
   */
  readonly isRounded?: boolean;
  /** Whether it has no values at all. Its kind is then a guess, so it takes a filter of any type. */
  readonly isEmpty?: boolean;
}

/** A cell of a table. `null`, `undefined`, NaN and an invalid `Date` are empty. */
export type Cell = number | bigint | string | boolean | Date | null | undefined;

/** A checked column of numbers, times in milliseconds, or booleans as 0 and 1. NaN is empty. */
export interface NumericColumn extends TableColumnInfo {
  readonly kind: Exclude<TableColumnKind, 'text'>;
  readonly values: Float64Array;
}

/** A checked column of text. */
export interface TextColumn extends TableColumnInfo {
  readonly kind: 'text';
  readonly values: readonly (string | null)[];
}

/** A checked column. Its values may be the caller's own array, so nothing changes them. */
export type TableColumn = NumericColumn | TextColumn;
