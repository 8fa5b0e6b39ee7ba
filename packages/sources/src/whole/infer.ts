import type { TableColumnKind } from '@rangecast/core';
import { timeText, type TableColumn, type TextColumn } from '@rangecast/core/internal';
import { isPointDecimal } from '../cells/column.js';
import { classify, trim } from '../cells/text.js';
import { isMostlyValues } from '../source-column.js';
import type { CellStore } from './cell-store.js';
import type { TableRequest } from './options.js';
import type { Places } from './places.js';
import { Numeral } from './spelling.js';
import type { TablePart } from './table.js';
import { ValueReader } from './value-reader.js';

/** A column whose cells are still as its source has them. */
export interface StoredColumn {
  readonly name: string;
  readonly kind: TableColumnKind | undefined;
  readonly store: CellStore;
  /** Whether spaces around its text are the file's layout, and no part of the text. */
  readonly isPadded?: boolean;
}

/** What a source's format says about its cells. */
interface Source {
  readonly places: Places;
  /** Whether it tells text from numbers and booleans, as JSON does with quotes. */
  readonly isTyped?: boolean;
  readonly semicolons?: boolean;
}

function textOf(cell: unknown): string | null {
  if (typeof cell === 'string' || cell === null) return cell;
  if (cell instanceof Numeral) return cell.digits;
  const value = cell as number | boolean | Date;
  if (Number.isNaN(Number(value))) return null;
  return value instanceof Date ? timeText(value.getTime()) : String(value);
}

function readText({ name, store, isPadded }: StoredColumn): TextColumn {
  const values = new Array<string | null>(store.length);
  const cursor = store.cursor();
  for (let row = 0; row < values.length; row++) {
    cursor.next();
    const text = textOf(cursor.cell());
    values[row] = isPadded && text !== null ? trim(text) || null : text;
  }
  return { name, kind: 'text', values };
}

/** Columns, and what reading their cells found. */
export type Inferred = Pick<TablePart, 'columns' | 'emptied' | 'madeText'>;

/** The rows that show whether a column of text looks like one of values. */
export const SAMPLE_ROWS = 200;

/** The cell at `row`, if it is a stray word among values. */
function strayIn(
  column: TableColumn,
  row: number | undefined,
  places: Places,
): Inferred['madeText'] {
  if (column.kind !== 'text' || row === undefined) return [];
  const cell = column.values[row] ?? '';
  const sample = column.values.slice(0, SAMPLE_ROWS).map((text) => classify(text ?? ''));
  if (classify(cell) !== 'text' || !isMostlyValues(sample)) return [];
  return [{ name: column.name, cell, place: `${places.unit} ${places.of(row)}` }];
}

/** Gives each column the kind that is asked for, or else the one that all of its cells fit. */
export function inferColumns(
  stored: readonly StoredColumn[],
  request: TableRequest,
  { places, isTyped = false, semicolons = false }: Source,
): Inferred {
  const textRows: (number | undefined)[] = [];
  const readers = stored.map(({ name, kind, store }, c) => {
    store.padTo(places.rows);
    if (kind === 'text') return undefined;
    const reader = new ValueReader(name, kind, request, places);
    const hasValues = reader.read(store);
    textRows[c] = reader.textRow;
    // A string is the only way that such a source has to write a date.
    const isQuoted = isTyped && !kind && !store.hasValues && reader.type !== 'date';
    return hasValues && !isQuoted ? reader : undefined;
  });
  const valued = readers.filter((reader) => reader !== undefined);
  const pointIsDecimal = isPointDecimal(valued, semicolons);
  const columns = stored.map(
    (column, c): TableColumn => readers[c]?.finish(pointIsDecimal) ?? readText(column),
  );
  return {
    columns,
    emptied: valued.flatMap(({ emptied }) => emptied ?? []),
    madeText: columns.flatMap((column, c) => strayIn(column, textRows[c], places)),
  };
}
