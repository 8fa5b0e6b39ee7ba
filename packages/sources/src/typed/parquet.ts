// Loaded on demand: the decompressors are large, and most pages never meet a Parquet file.
import { RangecastError, type ColumnKind } from '@rangecast/core';
import { signedInteger, type Decoder } from '@rangecast/core/internal';
import { parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import type {
  ColumnData,
  FileMetaData,
  ParquetParsers,
  ParquetReadOptions,
  SchemaElement,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { ColumnReader } from '../cells/column.js';
import { trim } from '../cells/text.js';
import { indexOf } from '../names.js';
import type { ReadOptions, TextOptions } from '../options.js';
import type { SourceColumn } from '../source-column.js';
import { checkRowCount, type Table } from '../table.js';
import type { Ranges } from './ranges.js';
import {
  FINITE_DECODER,
  finishTyped,
  listTyped,
  unusableType,
  type TypedColumn,
} from './values.js';

const NUMERIC = /^(?:U?INT(?!ERVAL)|FLOAT|DOUBLE|DECIMAL|DATE|TIMESTAMP)/;
export const TEXT = /^(?:STRING|UTF8|ENUM|BYTE_ARRAY|NULL)/;

/** A type has up to three names, and writers differ in which they give. */
export function typeOf(element: SchemaElement): string {
  if (element.repetition_type === 'REPEATED') return 'LIST';
  return element.logical_type?.type ?? element.converted_type ?? element.type ?? 'STRUCT';
}

/** What a column's type holds, or `undefined` unless that is numbers or times. */
export function numericKind(element: SchemaElement): ColumnKind | undefined {
  const type = typeOf(element);
  if (!NUMERIC.test(type)) return undefined;
  if (type === 'DATE') return 'date';
  if (type.startsWith('TIMESTAMP') || type === 'INT96') return 'timestamp';
  return type.includes('INT') ? 'integer' : 'number';
}

/** A column, and who hears of its cells. */
export interface ParquetColumn {
  readonly element: SchemaElement;
  readonly decoder: Decoder;
  /** Gets each cell in order. One of bytes with no declared meaning is a `Uint8Array`. */
  readonly visit: (cell: unknown, row: number) => void;
}

/** Finishes what hyparquet gives. It also edits `element`, which hyparquet converts values by. */
function converter({ element, decoder }: ParquetColumn): (value: unknown) => unknown {
  const { logical_type: logical } = element;
  const type = typeOf(element);
  if (type === 'DATE') element.converted_type = type;
  if (type === 'FLOAT') return (value) => decoder.float32(value as number);
  if (type !== 'DECIMAL') return (value) => value;
  const scale = logical?.type === 'DECIMAL' ? logical.scale : (element.scale ?? 0);
  // Ask for the integers, because hyparquet's own conversion rounds twice.
  element.logical_type = { type, scale, precision: element.precision ?? 0 };
  element.converted_type = undefined;
  return (value) =>
    decoder.decimal(value instanceof Uint8Array ? signedInteger(value) : (value as bigint), scale);
}

function parsersOf(decoder: Decoder): Partial<ParquetParsers> {
  return {
    dateFromDays: (days) => decoder.days(days),
    timestampFromMilliseconds: (ticks) => decoder.ticks(ticks, 3),
    timestampFromMicroseconds: (ticks) => decoder.ticks(ticks, 6),
    timestampFromNanoseconds: (ticks) => decoder.ticks(ticks, 9),
  };
}

/** A file whose footer has been read. */
export interface ParquetFile {
  readonly file: Ranges;
  readonly metadata: FileMetaData;
  /** The top-level columns. */
  readonly elements: SchemaElement[];
}

export async function openParquet(file: Ranges): Promise<ParquetFile> {
  const metadata = await parquetMetadataAsync(file).catch(damaged);
  return {
    file,
    metadata,
    elements: parquetSchema(metadata).children.map(({ element }) => element),
  };
}

/** Reads one column of one row group at a time, so that little but the result is held. */
export async function scanParquet(
  { file, metadata }: ParquetFile,
  columns: readonly ParquetColumn[],
  { onProgress }: TextOptions,
): Promise<void> {
  const rows = Number(metadata.num_rows);
  checkRowCount(rows);
  const converters = columns.map(converter);
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const rowEnd = rowStart + Number(group.num_rows);
    if (rowEnd === rowStart) continue;
    const request: ParquetReadOptions = { file, metadata, compressors, rowStart, rowEnd };
    for (const [c, { element, decoder, visit }] of columns.entries()) {
      const chunks: ColumnData[] = [];
      await parquetRead({
        ...request,
        columns: [element.name],
        parsers: parsersOf(decoder),
        utf8: false,
        onChunk: (chunk) => chunks.push(chunk),
      }).catch(damaged);
      const length = chunks.reduce((sum, { columnData }) => sum + columnData.length, 0);
      if (length !== rowEnd - rowStart) damaged(new Error('a column has the wrong length'));
      for (const { columnData, rowStart: first } of chunks) {
        for (let at = 0; at < columnData.length; at++) {
          const value: unknown = columnData[at];
          visit(value === null || value === undefined ? null : converters[c](value), first + at);
        }
      }
    }
    rowStart = rowEnd;
    onProgress?.(rowEnd / rows);
  }
}

export async function listParquet(file: Ranges): Promise<SourceColumn[]> {
  const { elements } = await openParquet(file);
  return listTyped(
    elements.map(({ name }) => name),
    elements.map((element) => numericKind(element) !== undefined),
  );
}

function columnFor(element: SchemaElement, options: ReadOptions): ParquetColumn & TypedColumn {
  const kind = numericKind(element);
  const type = typeOf(element);
  if (!kind && !TEXT.test(type)) throw unusableType(element.name, type);
  const cells = new ColumnReader(trim(element.name), options, 'Row');
  const utf8 = new TextDecoder();
  return {
    element,
    decoder: FINITE_DECODER,
    visit: (cell, row) =>
      cells.pushValue(cell instanceof Uint8Array ? utf8.decode(cell) : cell, row + 1),
    cells,
    temporal: kind === 'date' || kind === 'timestamp' ? kind : undefined,
  };
}

export async function readParquet(file: Ranges, options: ReadOptions): Promise<Table> {
  const parquet = await openParquet(file);
  const cells = parquet.elements.map(({ name }) => name);
  const columns = options.columns.map((choice) =>
    columnFor(parquet.elements[indexOf(choice, { cells })], options),
  );
  await scanParquet(parquet, columns, options);
  return finishTyped(columns);
}

function damaged(cause: unknown): never {
  if (cause instanceof RangecastError) throw cause;
  throw new RangecastError(
    'SOURCE_UNREADABLE',
    `The file cannot be read as Parquet (${cause instanceof Error ? cause.message : String(cause)}); if it is cut short or damaged, copy or export it again.`,
    { cause },
  );
}
