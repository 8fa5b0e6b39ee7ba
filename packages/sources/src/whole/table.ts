import { RangecastError, type TableColumnKind } from '@rangecast/core';
import { describe, type TableColumn } from '@rangecast/core/internal';
import type { Selection } from './selection.js';

/** A source's rows, ready for `buildTable(data, options)`, and what to tell the user about them. */
export interface WholeTable {
  /**
   * The columns by name. Text is strings, with `null` for an empty cell. Any other kind is a
   * `Float64Array`, with NaN for one: times are milliseconds since 1970, and booleans are 0 and 1.
   */
  readonly data: Map<string, Float64Array | readonly (string | null)[]>;
  /** What a builder needs to know of the columns. */
  readonly options: {
    /** What each column holds, by name. */
    readonly kinds: Record<string, TableColumnKind>;
    /** The columns with more digits than a double holds. */
    readonly rounded: string[];
    /** The columns of 32-bit floats. Absent if there are none. */
    readonly float32?: string[];
  };
  /** The length of every column. */
  readonly rows: number;
  /** The columns that were not read because of their type, such as a list or bytes. */
  readonly leftOut: {
    /** The column's name. */
    readonly name: string;
    /** Its type, in the format's own word. */
    readonly type: string;
  }[];
  /** The columns, other than text, in which cells such as `NA` were read as empty. */
  readonly emptied: {
    /** The column's name. */
    readonly name: string;
    /** How many such cells it has. */
    readonly cells: number;
    /** The first of them. */
    readonly example: string;
  }[];
  /** The columns that are text although they start with mostly numbers or dates. */
  readonly madeText: {
    /** The column's name. */
    readonly name: string;
    /** Its first cell that is neither. */
    readonly cell: string;
    /** Where that is, as in `Line 7`. */
    readonly place: string;
  }[];
  /** The rows of a CSV file, among `rows`, that are nothing but delimiters. */
  readonly blankRows: number;
  /** The rows that `skipInvalid` passed over. They are not among `rows`. */
  readonly skippedRows: number;
  /** The lines above the table that are not blank and were passed over, such as a title. */
  readonly titleLines: number;
}

/** What one source gave. */
export interface TablePart extends Omit<WholeTable, 'data' | 'options'> {
  readonly columns: TableColumn[];
  /** The names of all of the source's columns, read or not. */
  readonly names: readonly string[];
}

/** A part's fields when there is nothing to tell. */
export function noRemarks(): Omit<TablePart, 'columns' | 'names' | 'rows'> {
  return { leftOut: [], emptied: [], madeText: [], blankRows: 0, skippedRows: 0, titleLines: 0 };
}

/** A column that cannot be read is left out, unless it was asked for. */
export function leaveOut(
  name: string,
  type: string,
  selection: Selection,
): WholeTable['leftOut'][number] {
  if (!selection.columns) return { name, type };
  throw new RangecastError(
    'INVALID_VALUE',
    `Column ${describe(name)} has the type ${type}; choose columns of numbers, dates, timestamps, text or booleans.`,
  );
}

export function wholeTable(part: TablePart): WholeTable {
  const { columns, rows, leftOut, emptied, madeText, blankRows, skippedRows, titleLines } = part;
  if (rows === 0 && skippedRows > 0) {
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      'Every row is invalid; read the source without skipping rows to see why.',
    );
  }
  const data = new Map(columns.map(({ name, values }) => [name, values]));
  const float32 = columns.filter(({ isFloat32 }) => isFloat32).map(({ name }) => name);
  const options = {
    kinds: Object.fromEntries(columns.map(({ name, kind }) => [name, kind])),
    rounded: columns.filter(({ isRounded }) => isRounded).map(({ name }) => name),
    ...(float32.length > 0 && { float32 }),
  };
  return { data, options, rows, leftOut, emptied, madeText, blankRows, skippedRows, titleLines };
}

export function isEmpty(column: TableColumn): boolean {
  return column.kind === 'text'
    ? column.values.every((text) => text === null)
    : column.values.every(Number.isNaN);
}
