// The form in which estimators see a filter. It has no NOT, its junctions alternate between AND and
// OR, and a junction has at most one test of its own on each column.

/**
 * The ends of closed ranges, as `[low, high, low, high, ...]`. The ranges are in order, and at least
 * one double lies between each and the next. An end may be ±Infinity, which is a value like any other.
 */
export type Ranges = readonly number[];

/** A test of a column of numbers, times in milliseconds, or booleans as 0 and 1. */
export interface RangeTest {
  readonly type: 'ranges';
  readonly column: number;
  readonly passesEmpty: boolean;
  readonly ranges: Ranges;
  /**
   * The filter's values that were rounded, or that cells were rounded to, in order. A row that has
   * one of them may truly pass or fail, whatever `ranges` says.
   */
  readonly ties: readonly number[];
}

/** A test of a column of text. */
export interface TextTest {
  readonly type: 'text';
  readonly column: number;
  readonly passesEmpty: boolean;
  /** The values for which `others` gives the wrong answer: those that `equals` or `in` named. */
  readonly exceptions: ReadonlySet<string>;
  /** Whether a value passes, unless it is an exception. Patterns and ranges are functions. */
  readonly others: boolean | ((value: string) => boolean);
}

export type Test = RangeTest | TextTest;

/** With no parts, `and` passes every row and `or` passes none. Only a whole filter is ever so. */
export interface Junction {
  readonly type: 'and' | 'or';
  readonly parts: readonly Filter[];
}

export type Filter = Test | Junction;

/**
 * A filter rewritten so that its probability follows from its parts' when columns are independent:
 * the parts of `and` and `or` share no column, and those of `sum` share no row.
 */
export type Decomposition =
  Test | { readonly type: 'and' | 'or' | 'sum'; readonly parts: readonly Decomposition[] };
