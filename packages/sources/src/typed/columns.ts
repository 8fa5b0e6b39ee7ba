// The chosen columns of Parquet or Arrow, as numbers.
import { RangecastError, type TableColumnKind } from '@rangecast/core';
import { describe, listNames, NumberDecoder, roundingOf } from '@rangecast/core/internal';
import { ColumnReader, finishColumns } from '../cells/column.js';
import { trim } from '../cells/text.js';
import { indexOf } from '../names.js';
import type { ReadOptions } from '../options.js';
import { choiceOf, type SourceColumn } from '../source-column.js';
import { kindOfNumbers, tableOf, type Column, type Table } from '../table.js';
import {
  flattenFields,
  Misfit,
  refuseShape,
  type FieldVisitor,
  type TypedField,
  type TypedSource,
} from './source.js';

const utf8 = new TextDecoder();

/** Strings are read as the cells of a CSV file are. */
class TextColumn implements FieldVisitor {
  readonly decoder = new NumberDecoder();
  readonly cells: ColumnReader;

  constructor(
    readonly field: TypedField,
    name: string,
    options: ReadOptions,
  ) {
    this.cells = new ColumnReader(name, options, 'Row');
  }

  readonly visit = (cell: unknown, row: number): void => {
    this.cells.pushValue(cell instanceof Uint8Array ? utf8.decode(cell) : cell, row + 1);
  };
}

class ValueColumn implements FieldVisitor {
  readonly decoder = new NumberDecoder();
  private readonly values: Float64Array;

  constructor(
    readonly field: TypedField,
    private readonly name: string,
    private readonly options: ReadOptions,
    rows: number,
  ) {
    this.values = new Float64Array(rows).fill(NaN);
  }

  readonly visit = (cell: unknown, row: number): void => {
    if (typeof cell === 'number') {
      this.values[row] = cell;
    } else if (cell instanceof Misfit) {
      refuseShape(cell, row, this.options);
    } else if (cell !== null && cell !== undefined) {
      this.values[row] = Number(cell);
      this.decoder.isRounded ||= !Number.isSafeInteger(this.values[row]);
    }
  };

  finish(): Column {
    const { name, values, field } = this;
    const rounding = roundingOf([this.decoder]);
    if (field.kind === 'boolean' || field.kind === 'date' || field.kind === 'timestamp') {
      return { name, values, kind: field.kind, ...rounding };
    }
    return { name, values, kind: kindOfNumbers(values), ...rounding };
  }
}

function isNumeric(kind: TableColumnKind | undefined): boolean {
  return kind !== undefined && kind !== 'text' && kind !== 'boolean';
}

export function listTyped(source: TypedSource): SourceColumn[] {
  const flat = flattenFields(source);
  const names = flat.map(({ name }) => name);
  return flat.map(({ name, field }, c) => ({
    name: trim(name),
    choice: choiceOf(names, c),
    isNumeric: isNumeric(field.kind),
  }));
}

export async function readTyped(source: TypedSource, options: ReadOptions): Promise<Table> {
  const flat = flattenFields(source, options.columns);
  const cells = flat.map(({ name }) => name);
  const indexes = options.columns.map((choice) => indexOf(choice, { cells }));
  const rows = source.rowsOf(indexes.map((index) => flat[index].field));
  const columns = indexes.map((index) => {
    const { name, field } = flat[index];
    if (field.kind === 'text') return new TextColumn(field, trim(name), options);
    if (field.kind) return new ValueColumn(field, trim(name), options, rows);
    const inner = cells.filter((_, at) => flat[at].parent === index);
    const wanted =
      inner.length > 0
        ? `among ${listNames(inner)}`
        : 'a column of numbers, dates, timestamps or booleans';
    throw new RangecastError(
      'INVALID_VALUE',
      `Column ${describe(name)} has the type ${field.type}; choose ${wanted}.`,
    );
  });
  await source.scan(columns, options);
  const texts = columns.filter((column) => column instanceof TextColumn);
  const read = finishColumns(texts.map((column) => column.cells));
  return tableOf(
    columns.map((column) =>
      column instanceof TextColumn ? read[texts.indexOf(column)] : column.finish(),
    ),
  );
}
