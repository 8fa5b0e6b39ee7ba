import type { ColumnKind } from './estimator.js';
import type { Rounding } from './rounding.js';

/** What a column of a whole table holds: any {@link ColumnKind}, or text. */
export type TableColumnKind = ColumnKind | 'text';

/** What a filter needs to know of a column. A histogram's `ColumnInfo` is one too. */
export interface TableColumnInfo extends Rounding {
  /** The name that filters use. */
  readonly name: string;
  /** What the column holds. */
  readonly kind: TableColumnKind;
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
