// Dictionary encoding: a column as its distinct values, and each row's place among them.
import type { TableColumnInfo, TableInput, TableInputOptions } from '@rangecast/core';
import {
  checkOptionNames,
  readTableColumns,
  TABLE_INPUT_OPTIONS,
  type TableColumn,
} from '@rangecast/core/internal';
import { compareCodePoints } from '@rangecast/filter/internal';

/** Text, or a number that may stand for a time or a boolean. One column has one of the two. */
export type Entry = number | string;

export interface EncodedColumn extends TableColumnInfo {
  /** The distinct values, in order. */
  readonly dictionary: readonly Entry[];
  /** Each row's index in `dictionary`. An empty cell has the index after the last. */
  readonly codes: Uint32Array;
  /** The rows that have each code. */
  readonly counts: Uint32Array;
}

export interface EncodedTable {
  readonly rows: number;
  readonly columns: readonly EncodedColumn[];
}

/** The index of the first entry that is not before `value`. */
export function lowerBound(dictionary: readonly Entry[], value: Entry): number {
  let low = 0;
  for (let high = dictionary.length; low < high;) {
    const middle = (low + high) >>> 1;
    const entry = dictionary[middle];
    const isBefore =
      typeof entry === 'string'
        ? compareCodePoints(entry, value as string) < 0
        : entry < Number(value);
    if (isBefore) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function encodedColumn(
  { name, kind, isRounded }: TableColumnInfo,
  dictionary: readonly Entry[],
  codes: Uint32Array,
): EncodedColumn {
  const counts = new Uint32Array(dictionary.length + 1);
  for (let row = 0; row < codes.length; row++) counts[codes[row]]++;
  return { name, kind, isRounded, dictionary, codes, counts };
}

function encodeColumn(column: TableColumn): EncodedColumn {
  const codes = new Uint32Array(column.values.length);
  if (column.kind === 'text') {
    const texts = [...new Set(column.values)]
      .filter((text) => text !== null)
      .sort(compareCodePoints);
    const places = new Map<string | null, number>(texts.map((text, code) => [text, code]));
    column.values.forEach((text, row) => (codes[row] = places.get(text) ?? texts.length));
    return encodedColumn(column, texts, codes);
  }
  const numbers: number[] = [];
  for (const value of column.values.toSorted()) {
    // Adding 0 turns -0 to 0.
    if (!Number.isNaN(value) && value !== numbers.at(-1)) numbers.push(value + 0);
  }
  column.values.forEach((value, row) => {
    codes[row] = Number.isNaN(value) ? numbers.length : lowerBound(numbers, value);
  });
  return encodedColumn(column, numbers, codes);
}

/** Checks and encodes a table. `ownOptions` names the caller's options beyond those for input. */
export function encodeTable(
  input: TableInput,
  options: TableInputOptions,
  ownOptions: readonly string[] = [],
): EncodedTable {
  checkOptionNames(options, [...ownOptions, ...TABLE_INPUT_OPTIONS]);
  const columns = readTableColumns(input, options).map(encodeColumn);
  return {
    rows: columns.at(0)?.codes.length ?? (Array.isArray(input) ? input.length : 0),
    columns,
  };
}
