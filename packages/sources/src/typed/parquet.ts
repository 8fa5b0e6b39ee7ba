// Loaded on demand: the decompressors are large, and most pages never meet a Parquet file.
import { RangecastError } from '@rangecast/core';
import { fromDecimal, signedInteger } from '@rangecast/core/internal';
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
import type { ReadOptions } from '../options.js';
import type { SourceColumn } from '../source-column.js';
import { checkRowCount, type Table } from '../table.js';
import type { Ranges } from './ranges.js';
import {
  finishTyped,
  fromDays,
  fromTicks,
  listTyped,
  unusableType,
  type TypedColumn,
} from './values.js';

interface ParquetColumn extends TypedColumn {
  /** The name as the file has it, padding and all. */
  readonly path: string;
  /** Set for a decimal. */
  readonly scale: number | undefined;
}

const PARSERS: Partial<ParquetParsers> = {
  dateFromDays: fromDays,
  timestampFromMilliseconds: (ticks) => fromTicks(ticks, 1n),
  timestampFromMicroseconds: (ticks) => fromTicks(ticks, 1000n),
  timestampFromNanoseconds: (ticks) => fromTicks(ticks, 1_000_000n),
};

const NUMERIC = /^(?:U?INT(?!ERVAL)|FLOAT|DOUBLE|DECIMAL|DATE|TIMESTAMP)/;
const READ_AS_CELLS = /^(?:STRING|UTF8|ENUM|BYTE_ARRAY|NULL)/;

/** A type has up to three names, and writers differ in which they give. */
function typeOf(element: SchemaElement): string {
  if (element.repetition_type === 'REPEATED') return 'LIST';
  return element.logical_type?.type ?? element.converted_type ?? element.type ?? 'STRUCT';
}

/** Also edits `element`, which is what hyparquet converts values by. */
function columnFor(element: SchemaElement, options: ReadOptions): ParquetColumn {
  const { name, logical_type: logical } = element;
  const type = typeOf(element);
  if (!NUMERIC.test(type) && !READ_AS_CELLS.test(type)) throw unusableType(name, type);

  let scale, temporal: TypedColumn['temporal'];
  if (type === 'DECIMAL') {
    scale = logical?.type === 'DECIMAL' ? logical.scale : (element.scale ?? 0);
    // Ask for the integers, because hyparquet's own conversion rounds twice.
    element.logical_type = { type, scale, precision: element.precision ?? 0 };
    element.converted_type = undefined;
  } else if (type === 'DATE') {
    element.converted_type = type;
    temporal = 'date';
  } else if (type.startsWith('TIMESTAMP') || type === 'INT96') {
    temporal = 'timestamp';
  }
  return { cells: new ColumnReader(trim(name), options, 'Row'), temporal, path: name, scale };
}

function append({ cells, scale }: ParquetColumn, { columnData, rowStart }: ColumnData): void {
  for (let row = 0; row < columnData.length; row++) {
    let value: unknown = columnData[row];
    if (scale !== undefined && value !== null && value !== undefined) {
      const unscaled = value instanceof Uint8Array ? signedInteger(value) : (value as bigint);
      value = fromDecimal(unscaled, scale);
    }
    cells.pushValue(value, rowStart + row + 1);
  }
}

function elementsOf(metadata: FileMetaData): SchemaElement[] {
  return parquetSchema(metadata).children.map(({ element }) => element);
}

export async function listParquet(file: Ranges): Promise<SourceColumn[]> {
  const elements = elementsOf(await parquetMetadataAsync(file).catch(damaged));
  return listTyped(
    elements.map(({ name }) => name),
    elements.map((element) => NUMERIC.test(typeOf(element))),
  );
}

export async function readParquet(file: Ranges, options: ReadOptions): Promise<Table> {
  const metadata = await parquetMetadataAsync(file).catch(damaged);
  const rows = Number(metadata.num_rows);
  checkRowCount(rows);
  const elements = elementsOf(metadata);
  const cells = elements.map(({ name }) => name);
  const columns = options.columns.map((choice) =>
    columnFor(elements[indexOf(choice, { cells })], options),
  );

  // One column of one row group at a time, so that little but the result is held.
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const rowEnd = rowStart + Number(group.num_rows);
    if (rowEnd === rowStart) continue;
    const request: ParquetReadOptions = { file, metadata, compressors, rowStart, rowEnd };
    for (const column of columns) {
      const chunks: ColumnData[] = [];
      await parquetRead({
        ...request,
        columns: [column.path],
        parsers: PARSERS,
        utf8: column.scale === undefined,
        onChunk: (chunk) => chunks.push(chunk),
      }).catch(damaged);
      const length = chunks.reduce((sum, { columnData }) => sum + columnData.length, 0);
      if (length !== rowEnd - rowStart) damaged(new Error('a column has the wrong length'));
      for (const chunk of chunks) append(column, chunk);
    }
    rowStart = rowEnd;
    options.onProgress?.(rowEnd / rows);
  }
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
