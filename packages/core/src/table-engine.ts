// How a table summary's builder asks a database to count for it. `@rangecast/sources` implements
// this and `@rangecast/table` drives it, so neither imports the other.
import type { TableColumnInfo } from './table-column.js';

/**
 * A whole table that stays in its database. Pass it from `openWholeTable` to `buildTableInEngine`.
 * Its methods are for that builder, and may change in any release.
 */
export interface TableEngine {
  /** The columns to summarise. */
  readonly columns: readonly TableColumnInfo[];
  /** About `size` rows, drawn from all over the table. */
  sample(size: number): Promise<EngineSample>;
  /** Up to `limit` different values of a text column. */
  listValues(column: number, limit: number): Promise<string[]>;
  /**
   * Counts every row in one statement, so that all the counts are of one moment. It rejects with
   * `LIMIT_EXCEEDED` if the statement is too much for the database.
   */
  count(plan: CountPlan): Promise<EngineCounts>;
}

export interface EngineSample {
  /** By column. An empty cell is NaN or `null`, and a long text is cut short. */
  readonly values: readonly (Float64Array | readonly (string | null)[])[];
  /** By column, whether any of those values was rounded. */
  readonly rounded: readonly boolean[];
  /** The rows that the table had shortly before. */
  readonly tableRows: number;
  /** Whether the values are the whole table at one moment, with no text cut. */
  readonly isWhole: boolean;
}

/** Every column's cell 0 has its empty values. These follow, and then the cells of the plan. */
export const MINUS_INFINITY_CELL = 1;
export const INFINITY_CELL = 2;
export const FIRST_GRID_CELL = 3;
export const UNLISTED_CELL = 1;
export const FIRST_LISTED_CELL = 2;

/**
 * A stretch of a numeric column, up to the start of the next, in cells of one width. A value's cell
 * is `firstCell + (floor(value / step) - start / step)`, in which nothing is rounded or underflows.
 */
export interface Segment {
  readonly start: number;
  /** A power of two, or Infinity if the segment is one cell. */
  readonly step: number;
  readonly firstCell: number;
}

/** The values `(origin + k * stride) / scale`, for every whole k. */
export interface Lattice {
  readonly scale: number;
  readonly origin: number;
  readonly stride: number;
}

export interface NumericPlan {
  readonly type: 'numeric';
  /** In order. The first starts at -Infinity. */
  readonly segments: readonly Segment[];
  /** What to test each value against, if anything. */
  readonly lattice?: Lattice;
  /** The first cell of each bin after bin 0. A bin is a run of cells. */
  readonly binStarts: readonly number[];
}

export interface TextPlan {
  readonly type: 'text';
  /** Each has a cell. A value is one of them only if it has the same bytes. */
  readonly values: readonly string[];
  /** The first cell of each bin after bin 0. A bin is a run of cells. */
  readonly binStarts: readonly number[];
}

export type ColumnPlan = NumericPlan | TextPlan;

/** A leaf's number, counted from the left, or a cut that sends the bins before `bin` to the left. */
export type Route =
  | number
  | { readonly column: number; readonly bin: number; readonly left: Route; readonly right: Route };

/** Gives each value a cell and a bin, and each row a leaf. */
export interface CountPlan {
  readonly columns: readonly ColumnPlan[];
  readonly route: Route;
  readonly leaves: number;
}

export interface CellCount {
  readonly cell: number;
  readonly rows: number;
  /** The extremes of its values, if they are finite numbers. */
  readonly min: number;
  readonly max: number;
  readonly isOffLattice: boolean;
  readonly isRounded: boolean;
}

export interface EngineCounts {
  /** By column, the cells that have rows, in order. */
  readonly cells: readonly (readonly CellCount[])[];
  /** By column, the rows in each leaf and bin, at `leaf * bins + bin`. */
  readonly bins: readonly ReadonlyMap<number, number>[];
}
