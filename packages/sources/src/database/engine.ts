import { RangecastError, type ColumnKind } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';

/** A chosen column, as SQL. */
export interface EngineColumn {
  /** As the table spells it. */
  readonly name: string;
  readonly kind: ColumnKind;
  /**
   * Its value as the nearest double, with dates as milliseconds since 1970 in UTC, and any finer
   * digits as a fraction. An infinite value must give ±Infinity, and an empty cell null or NaN.
   */
  readonly value: string;
  /** True if it has a value that is finite, and otherwise false: never null. */
  readonly isPresent: string;
  /**
   * True if `value` lacks digits that the cell has, as with a 64-bit id or a wide decimal. It may be
   * true when in doubt, which only widens bounds. It is left out for a type that a double holds.
   */
  readonly isRounded?: string;
  /** True if `value` may not even be the nearest double, which no bounds allow for. */
  readonly isInexact?: string;
  /** Set if it has 32-bit floats. `value` is then each one's shortest decimal: 4.2, not 4.19999981. */
  readonly isFloat32?: boolean;
  /** If all its cells are such floats: the cell cast to a double, which is far quicker than `value`. */
  readonly widened?: string;
}

export function unusableColumn(name: string, type: string): RangecastError {
  return new RangecastError(
    'INVALID_VALUE',
    `Column ${describe(name)} has the type ${type}; choose a number, date or timestamp, or cast it in a view.`,
  );
}

export function tableClosed(): RangecastError {
  return new RangecastError('SOURCE_UNREADABLE', 'The table is closed; open it again.');
}

/** Gives the SQL that stands for a finite number, as a double. A query may use it many times. */
export type Bind = (value: number) => string;

/** One table in one database. It is all that differs between databases. */
export interface Engine {
  /** The table, quoted, as it follows FROM. */
  readonly from: string;
  readonly columns: readonly EngineColumn[];
  /** Runs a query whose results are all numbers, and returns its columns. A null is NaN. */
  query(sql: (bind: Bind) => string): Promise<Float64Array[]>;
  /**
   * The SQL for an element of a constant list of small whole numbers. `index` is a double that
   * holds a whole number, counted from 1. The default is standard SQL, which ClickHouse lacks: it
   * needs `[1,2,3][toUInt32(index)]`. The lists in one query may come to 250,000 characters.
   */
  lookup?(list: readonly number[], index: string): string;
  /** `FROM from WHERE condition` gives about this share of the rows. By default, by `random()`. */
  sample?(share: number): { from: string; condition: string };
  /** Set if no arithmetic or look-up can fail, however far out of range. It saves clamping. */
  readonly isLenient?: boolean;
  close(): Promise<void>;
}
