// What a summary can be asked beyond a count, and the shapes of its answers.
import type { Bounds } from '@rangecast/core';
import type { Where } from '@rangecast/filter';
import type { ColumnValue } from '../describe.js';

/** The name of one of a row's columns. */
export type ColumnName<Row> = keyof Row & string;

/** The name of a column that may hold something other than text. */
export type NumericColumnName<Row> = {
  [Name in ColumnName<Row>]: [NonNullable<Row[Name]>] extends [never]
    ? Name
    : NonNullable<Row[Name]> extends string
      ? never
      : Name;
}[ColumnName<Row>];

/** A cell as a filter takes it. Dates are milliseconds since 1970 in UTC, and bigints are numbers. */
export type GroupValue<Cell> = unknown extends Cell
  ? ColumnValue
  : Cell extends Date | bigint
    ? number
    : Extract<Cell, ColumnValue>;

/** A number of rows, with guaranteed limits. If they are equal, it is exact. */
export interface Estimate extends Bounds {
  /** The estimate, which lies from `low` to `high`. */
  readonly count: number;
}

/** The rows that have one value in a column. */
export interface Group<Value = ColumnValue> extends Estimate {
  /**
   * `null` for the empty cells. `undefined` for the one group of all the values that the summary
   * does not list, such as rare names.
   */
  readonly value: Value | null | undefined;
}

/** The rows whose value is in a range. Dates are milliseconds since 1970 in UTC. */
export interface Bin extends Estimate {
  /** The least value that belongs in it. */
  readonly from: number;
  /** Where the next bin starts. That value is not in this one, unless it is `Infinity`. */
  readonly to: number;
}

/** How a histogram divides its column. Give one of the two at most. */
export interface BinOptions {
  /** The most bins to have, from 1 to 10,000: 20 by default. Their edges are round values. */
  readonly bins?: number;
  /** The edges themselves, two or more, in rising order. An infinite one leaves that end open. */
  readonly edges?: readonly (number | Date)[];
}

/** One column's part of a filter panel. Its groups and bins together add up to its `count`. */
export interface Facet<Value = ColumnValue> extends Estimate {
  /**
   * For text and booleans, every value that the summary lists, largest first, even if none of its rows
   * pass. For numbers and dates, only what is in no bin, such as the empty cells.
   */
  readonly groups: Group<Value>[];
  /** For numbers and dates, the histogram. Otherwise there are none. */
  readonly bins: Bin[];
}

/** The facets of a table, by the names of their columns. */
export type Facets<Row, Name extends ColumnName<Row> = ColumnName<Row>> = {
  readonly [Column in Name]: Facet<GroupValue<Row[Column]>>;
};

/** The options of {@link TableAggregates.facets}. */
export interface FacetOptions<Name extends string = string> extends Pick<BinOptions, 'bins'> {
  /** The columns to answer for: all of them by default. The filter may still name any. */
  readonly columns?: readonly Name[];
}

/**
 * What a table summary answers beyond a count. With no filter, every row passes. Each method throws a
 * `RangecastError` for a column that is not there, or is of a kind that it cannot take.
 */
export interface TableAggregates<Row> {
  /** The estimated sum of a column of numbers over the rows that pass; 0 if none does. `true` is 1. */
  sum(column: NumericColumnName<Row>, where?: Where<Row>): number;
  /**
   * The estimated mean of a column of numbers, dates or booleans, leaving out empty cells.
   * `undefined` if no row with a value is expected to pass.
   */
  average(column: NumericColumnName<Row>, where?: Where<Row>): number | undefined;
  /**
   * The least value that is estimated to have this share of the values, from 0 to 1, at or below it,
   * as SQL's `percentile_disc`. `undefined` if no row with a value is expected to pass.
   */
  quantile(column: NumericColumnName<Row>, share: number, where?: Where<Row>): number | undefined;
  /**
   * The rows that pass, by their value in a column, largest first. The groups add up to
   * `count(where)`. A group is left out only if it certainly has no rows.
   */
  groupBy<Name extends ColumnName<Row>>(
    column: Name,
    where?: Where<Row>,
  ): Group<GroupValue<Row[Name]>>[];
  /**
   * The rows that pass, in bins along a column of numbers or dates. The edges do not depend on the
   * filter. Empty cells, and values beyond the edges, are in no bin.
   */
  histogram(column: NumericColumnName<Row>, where?: Where<Row>, options?: BinOptions): Bin[];
  /**
   * Every column's groups or histogram. Each ignores the conditions that name its own column alone, so
   * that a filter panel can show what another choice would give.
   */
  facets<Name extends ColumnName<Row> = ColumnName<Row>>(
    where?: Where<Row>,
    options?: FacetOptions<Name>,
  ): Facets<Row, Name>;
}
