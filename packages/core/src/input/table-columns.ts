import { describe, RangecastError } from '../errors.js';
import { roundingOf } from '../rounding.js';
import type { Cell, TableColumn, TableColumnKind } from '../table-column.js';
import {
  arrowKind,
  arrowVectors,
  isArrowTable,
  isArrowVector,
  visitArrow,
  type ArrowTable,
  type ArrowVector,
} from './arrow.js';
import { ColumnBuilder, numericColumn } from './column-builder.js';
import { NumberDecoder, TEXT_DECODER } from './decoder.js';
import { isList } from './rows.js';
import { checkColumnCount, ColumnSelection, type TableInputOptions } from './table-options.js';

/** A table: an object for each row, columns by name, or an apache-arrow `Table`. */
export type TableInput =
  | readonly object[]
  | Readonly<Record<string, ArrayLike<Cell> | ArrowVector>>
  | ReadonlyMap<string, ArrayLike<Cell> | ArrowVector>
  | ArrowTable;

/** Checks a table, and gives its chosen columns. Those that need no conversion are not copied. */
export function readTableColumns(input: TableInput, options: TableInputOptions): TableColumn[] {
  const selection = new ColumnSelection(options);
  const columns = Array.isArray(input)
    ? readObjects(input, selection)
    : readNamedColumns(namedColumns(input), selection);
  return columns.map((column) => {
    const { name, kind } = column;
    const given = {
      isRounded: selection.rounded.has(name),
      isFloat32: selection.float32.has(name),
    };
    return kind === 'text' ? column : { ...column, ...roundingOf([given]) };
  });
}

function readObjects(rows: readonly unknown[], selection: ColumnSelection): TableColumn[] {
  const newBuilder = (name: string): ColumnBuilder =>
    new ColumnBuilder(name, rows.length, selection.kinds.get(name));
  /** Every key that was met, with `null` for one that is left out. */
  const builders = new Map<string, ColumnBuilder | null>();
  let taken = 0;
  const builderOf = (key: string): ColumnBuilder | null => {
    let builder = builders.get(key);
    if (builder === undefined) {
      builders.set(key, (builder = selection.has(key) ? newBuilder(key) : null));
      if (builder) checkColumnCount(++taken);
    }
    return builder;
  };

  // Rows mostly have the keys of the row before, in the same order, which saves looking them up.
  const lastKeys: string[] = [];
  const lastBuilders: (ColumnBuilder | null)[] = [];
  for (let row = 0; row < rows.length; row++) {
    const cells = rows[row] as Record<string, unknown>;
    checkRow(cells, row);
    let at = 0;
    for (const key in cells) {
      if (at === lastKeys.length || lastKeys[at] !== key) {
        lastKeys[at] = key;
        lastBuilders[at] = builderOf(key);
      }
      lastBuilders[at++]?.set(row, cells[key]);
    }
  }
  return selection
    .choose(rows.length > 0 ? [...builders.keys()] : undefined)
    .map((name) => (builders.get(name) ?? newBuilder(name)).finish());
}

function checkRow(cells: unknown, row: number): void {
  const isObject = typeof cells === 'object' && cells !== null;
  const isCollection = Array.isArray(cells) || ArrayBuffer.isView(cells) || cells instanceof Map;
  if (isObject && !isCollection) return;
  throw new RangecastError(
    'INVALID_COLUMNS',
    `The row at index ${row} is ${isCollection ? 'an array or a Map' : describe(cells)}; pass an object for each row, or columns by name, as in { price: [1, 2] }.`,
  );
}

function namedColumns(input: unknown): [name: string, column: unknown][] {
  if (isArrowTable(input)) return arrowVectors(input);
  if (input instanceof Map) return Array.from(input, ([name, column]) => [String(name), column]);
  const isObject = typeof input === 'object' && input !== null;
  if (isObject && !(Symbol.iterator in input || input instanceof Promise)) {
    return Object.entries(input);
  }
  throw new RangecastError(
    'INVALID_COLUMNS',
    `The table is ${input instanceof Promise ? 'a promise' : describe(input)}; pass an array of objects, columns by name, or an Arrow table.`,
  );
}

function readNamedColumns(all: [string, unknown][], selection: ColumnSelection): TableColumn[] {
  const names = all.map(([name]) => name);
  const chosen = selection.choose(names);
  let rows: number | undefined;
  return chosen.map((name) => {
    const [, cells] = all[names.indexOf(name)];
    const refuse = (fault: string): RangecastError =>
      new RangecastError('INVALID_COLUMNS', `Column ${describe(name)} ${fault}.`);
    if (names.indexOf(name) !== names.lastIndexOf(name)) {
      throw refuse('is in the table twice; give each column a name of its own');
    }
    if (!isList(cells))
      throw refuse(`is ${describe(cells)}; pass an array with a value for each row`);
    rows ??= cells.length;
    if (cells.length !== rows) {
      throw refuse(
        `has ${cells.length} values, but ${describe(chosen[0])} has ${rows}; give each a value for every row, with null for an empty cell`,
      );
    }
    const kind = selection.kinds.get(name);
    return isArrowVector(cells) ? readVector(name, cells, kind) : readArray(name, cells, kind);
  });
}

/** Whether every cell is a string or null. */
function isText(cells: ArrayLike<unknown>): cells is (string | null)[] {
  if (!Array.isArray(cells)) return false;
  for (let row = 0; row < cells.length; row++) {
    if (typeof cells[row] !== 'string' && cells[row] !== null) return false;
  }
  return true;
}

function readArray(name: string, cells: ArrayLike<unknown>, kind?: TableColumnKind): TableColumn {
  const isBig = cells instanceof BigInt64Array || cells instanceof BigUint64Array;
  if (kind !== 'text' && ArrayBuffer.isView(cells) && !isBig) {
    const numbers = cells as ArrayLike<number>;
    return numericColumn(
      name,
      cells instanceof Float64Array ? cells : new Float64Array(numbers),
      kind,
    );
  }
  if ((kind ?? 'text') === 'text' && isText(cells)) return { name, kind: 'text', values: cells };
  const builder = new ColumnBuilder(name, cells.length, kind ?? (isBig ? 'integer' : undefined));
  for (let row = 0; row < cells.length; row++) builder.set(row, cells[row]);
  return builder.finish();
}

function readVector(name: string, vector: ArrowVector, kind?: TableColumnKind): TableColumn {
  const stored = arrowKind(vector);
  if (!stored) {
    throw new RangecastError(
      'INVALID_VALUE',
      `Column ${describe(name)} has the type ${vector.type.toString()}; convert it to numbers, times, text or booleans, or name it in exclude.`,
    );
  }
  const builder = new ColumnBuilder(name, vector.length, kind ?? stored);
  const decoder = new NumberDecoder();
  visitArrow(vector, kind === 'text' ? TEXT_DECODER : decoder, (cell, row) =>
    builder.set(row, cell),
  );
  return { ...builder.finish(), ...roundingOf([decoder]) };
}
