// Loaded on demand: the decompressors are large, and most pages never meet a Parquet file.
import { signedInteger, type Decoder } from '@rangecast/core/internal';
import { parquetMetadataAsync, parquetRead } from 'hyparquet';
import type { ColumnData, FileMetaData, ParquetParsers, RowGroup, SchemaElement } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { pointsOf, type Geometry } from '../geometry.js';
import { checkRowCount } from '../table.js';
import { isGeometry, isTimeOfDay, parquetFields, type ParquetField } from './parquet-schema.js';
import type { Ranges } from './ranges.js';
import { damagedAs, Misfit, timeOfDay, type FieldVisitor, type TypedSource } from './source.js';

const damaged = damagedAs('Parquet');

const DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 };

/** The Julian day of 1970-01-01. */
const EPOCH_DAY = 2_440_588;
const NANOSECONDS_PER_DAY = 86_400_000_000_000n;

/** The bytes of an INT96 as nanoseconds since 1970. Those within its day may be negative. */
function int96Ticks({ buffer, byteOffset }: Uint8Array): bigint {
  const view = new DataView(buffer, byteOffset);
  const days = BigInt(view.getInt32(8, true) - EPOCH_DAY);
  return days * NANOSECONDS_PER_DAY + view.getBigInt64(0, true);
}

function coordinateOf(geometry: Geometry, axis: number): unknown {
  const points = pointsOf(geometry);
  return points && points.length <= 1 ? points.at(0)?.[axis] : new Misfit(String(geometry.type));
}

/** Finishes what hyparquet gives. It also edits `element`, which hyparquet converts values by. */
function converter(
  { field, decoder }: FieldVisitor,
  element: SchemaElement,
): (value: unknown) => unknown {
  const { logical_type: logical } = element;
  const { type, axis } = field;
  // Ask for WKB's own bytes.
  if (field.geometry && isGeometry(type)) element.logical_type = undefined;
  if (type === 'DATE') element.converted_type = type;
  if (type === 'INT96') {
    // Ask for the bytes, because hyparquet loses the day beside negative nanoseconds.
    Object.assign(element, { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 12 });
    return (value) => decoder.ticks(int96Ticks(value as Uint8Array), 9);
  }
  if (type === 'FLOAT') return (value) => decoder.float32(value as number);
  if (axis && isGeometry(type)) return (value) => coordinateOf(value as Geometry, axis.index);
  if (isTimeOfDay(type)) {
    const unit =
      logical?.type === 'TIME' ? logical.unit : type === 'TIME_MILLIS' ? 'MILLIS' : 'MICROS';
    return (value) => timeOfDay(value as bigint, DIGITS[unit]);
  }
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

/**
 * Visits one column of one row group. hyparquet would read a struct whole, so it is given a footer
 * that has this column alone.
 */
async function scanChunk(
  file: Ranges,
  footer: FileMetaData,
  group: RowGroup,
  visitor: FieldVisitor,
  rowStart: number,
): Promise<void> {
  const { path, inner } = visitor.field as ParquetField;
  const leaf = { ...path[path.length - 1] };
  const convert = converter(visitor, leaf);
  const structs = [footer.schema[0], ...path.slice(0, -1)].map((each) => ({
    ...each,
    num_children: 1,
  }));
  const names = path.map(({ name }) => name);
  const columns = group.columns.flatMap(({ meta_data: meta, ...chunk }) =>
    meta && names.every((name, depth) => meta.path_in_schema[depth] === name)
      ? { ...chunk, meta_data: { ...meta, type: leaf.type ?? meta.type } }
      : [],
  );
  const chunks: ColumnData[] = [];
  await parquetRead({
    file,
    metadata: {
      ...footer,
      schema: [...structs, leaf, ...inner],
      num_rows: group.num_rows,
      row_groups: [{ ...group, columns }],
    },
    compressors,
    parsers: parsersOf(visitor.decoder),
    utf8: false,
    onChunk: (chunk) => chunks.push(chunk),
  }).catch(damaged);
  const length = chunks.reduce((sum, { columnData }) => sum + columnData.length, 0);
  if (length !== Number(group.num_rows)) damaged(new Error('a column has the wrong length'));
  for (const { columnData, rowStart: first } of chunks) {
    for (let at = 0; at < columnData.length; at++) {
      let value: unknown = columnData[at];
      for (let depth = 1; depth < names.length; depth++) {
        value = (value as Record<string, unknown> | undefined)?.[names[depth]];
      }
      visitor.visit(
        value === null || value === undefined ? null : convert(value),
        rowStart + first + at,
      );
    }
  }
}

function sourceOf(
  file: Ranges,
  footer: FileMetaData,
  fields: ParquetField[],
  groups: RowGroup[],
): TypedSource {
  const rows = groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  return {
    fields,
    rowsOf() {
      checkRowCount(rows);
      return rows;
    },
    async scan(visitors, { onProgress }) {
      let rowStart = 0;
      for (const group of groups) {
        for (const visitor of visitors) await scanChunk(file, footer, group, visitor, rowStart);
        rowStart += Number(group.num_rows);
        onProgress?.(rowStart / rows);
      }
    },
  };
}

/** Reads the footer. A scan holds one column of one row group at a time. */
export async function openParquet(file: Ranges): Promise<TypedSource> {
  const [footer, fields] = await parquetMetadataAsync(file)
    .then((metadata) => [metadata, parquetFields(metadata)] as const)
    .catch(damaged);
  const groups = footer.row_groups.filter((group) => Number(group.num_rows) > 0);
  return {
    ...sourceOf(file, footer, fields, groups),
    groups: groups.map((group) => sourceOf(file, footer, fields, [group])),
  };
}
