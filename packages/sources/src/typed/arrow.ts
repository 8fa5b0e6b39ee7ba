// Arrow data is known by its shape, so that apache-arrow need not be installed.
import { RangecastError } from '@rangecast/core';
import { ColumnReader } from '../cells/column.js';
import { trim } from '../cells/text.js';
import { indexOf } from '../names.js';
import type { ReadOptions } from '../options.js';
import type { SourceColumn } from '../source-column.js';
import type { Table } from '../table.js';
import {
  finishTyped,
  fromDays,
  fromDecimal,
  fromTicks,
  listTyped,
  signedInteger,
  unusableType,
  type TypedColumn,
} from './values.js';

interface ArrowType {
  readonly typeId: number;
  readonly unit?: number;
  readonly scale?: number;
  readonly bitWidth?: number;
  readonly dictionary?: ArrowType;
  toString(): string;
}

interface ArrowChunk {
  readonly length: number;
  readonly values: unknown;
  readonly dictionary?: ArrowVector;
  getValid(row: number): boolean;
}

/** An apache-arrow `Vector`, by its shape. */
interface ArrowVector extends Iterable<unknown> {
  /** @hidden */
  readonly type: ArrowType;
  readonly length: number;
  /** @hidden */
  readonly data: readonly ArrowChunk[];
}

/** An apache-arrow `Table` or `RecordBatch`, by its shape. */
interface ArrowTable {
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  getChildAt(index: number): ArrowVector | null;
}

/** An apache-arrow `Table`, `RecordBatch` or `Vector`, or vectors by name. */
export type ArrowSource = ArrowTable | ArrowVector | Readonly<Record<string, ArrowVector>>;

/** Type numbers, from the format's Schema.fbs. */
const INT = 2;
const FLOAT = 3;
const DECIMAL = 7;
const DATE = 8;
const TIMESTAMP = 10;
/** Null, Int, Float, Utf8, LargeUtf8 and Utf8View, which a vector's own iterator gets right. */
const PLAIN = [1, INT, FLOAT, 5, 20, 24];

const NUMERIC = [INT, FLOAT, DECIMAL, DATE, TIMESTAMP];

function isVector(value: unknown): value is ArrowVector {
  const { type, data } = Object(value) as Partial<ArrowVector>;
  return typeof type?.typeId === 'number' && Array.isArray(data);
}

function isTable(value: unknown): value is ArrowTable {
  const { schema, getChildAt } = Object(value) as Record<string, unknown>;
  return schema !== undefined && typeof getChildAt === 'function';
}

export function isArrow(source: unknown): source is ArrowSource {
  if (isTable(source) || isVector(source)) return true;
  if (typeof source !== 'object' || source === null || Symbol.iterator in source) return false;
  const members = Object.values(source);
  return members.length > 0 && members.every(isVector);
}

/** Reads the stored integers, because what `get` makes of them differs between releases. */
function decoder(type: ArrowType, values: ArrayBufferView): (row: number) => number {
  const { typeId, unit = 0, scale = 0, bitWidth = 128 } = type;
  const { buffer, byteOffset, byteLength } = values;
  if (typeId === DECIMAL) {
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    const width = bitWidth / 8;
    return (row) =>
      fromDecimal(signedInteger(bytes.slice(row * width, (row + 1) * width).reverse()), scale);
  }
  const view = new DataView(buffer, byteOffset, byteLength);
  const int64 = (row: number): bigint => view.getBigInt64(row * 8, true);
  if (typeId === DATE) {
    if (unit === 0) return (row) => fromDays(view.getInt32(row * 4, true));
    // Milliseconds, which should be whole days, though a vector made from `Date`s keeps the time.
    return (row) => fromDays(Math.floor(fromTicks(int64(row), 1n) / 86_400_000));
  }
  if (unit === 0) return (row) => fromTicks(int64(row) * 1000n, 1n);
  const perMillisecond = 1000n ** BigInt(unit - 1);
  return (row) => fromTicks(int64(row), perMillisecond);
}

function* valuesOf(vector: ArrowVector): Generator {
  if (PLAIN.includes(vector.type.typeId)) {
    yield* vector;
    return;
  }
  // Chunks mostly share one dictionary.
  let dictionary: ArrowVector | undefined;
  let entries: unknown[] = [];
  for (const chunk of vector.data) {
    if (chunk.length === 0) continue;
    if (chunk.dictionary && chunk.dictionary !== dictionary) {
      entries = [...valuesOf((dictionary = chunk.dictionary))];
    }
    const valueAt = dictionary
      ? (row: number) => entries[Number((chunk.values as ArrayLike<number | bigint>)[row])]
      : decoder(vector.type, chunk.values as ArrayBufferView);
    for (let row = 0; row < chunk.length; row++) yield chunk.getValid(row) ? valueAt(row) : null;
  }
}

function readVector(name: string, vector: ArrowVector, options: ReadOptions): TypedColumn {
  const { typeId } = vector.type.dictionary ?? vector.type;
  if (![...PLAIN, ...NUMERIC].includes(typeId)) {
    throw unusableType(name, vector.type.toString());
  }
  const cells = new ColumnReader(trim(name), options, 'Row');
  let row = 0;
  for (const value of valuesOf(vector)) cells.pushValue(value, ++row);
  if (typeId === DATE) return { cells, temporal: 'date' };
  return { cells, temporal: typeId === TIMESTAMP ? 'timestamp' : undefined };
}

function namedVectors(source: ArrowSource): [name: string, vector: ArrowVector][] {
  if (isVector(source)) return [['column1', source]];
  if (!isTable(source)) return Object.entries(source);
  return source.schema.fields.flatMap(({ name }, index) => {
    const vector = source.getChildAt(index);
    return vector ? [[name, vector]] : [];
  });
}

export function listArrow(source: ArrowSource): SourceColumn[] {
  const all = namedVectors(source);
  return listTyped(
    all.map(([name]) => name),
    all.map(([, { type }]) => NUMERIC.includes((type.dictionary ?? type).typeId)),
  );
}

export function readArrow(source: ArrowSource, options: ReadOptions): Table {
  const all = namedVectors(source);
  const cells = all.map(([name]) => name);
  const chosen = options.columns.map((choice) => all[indexOf(choice, { cells })]);
  const lengths = chosen.map(([, { length }]) => length);
  if (new Set(lengths).size > 1) {
    throw new RangecastError(
      'INVALID_VALUE',
      `The vectors have ${lengths.join(' and ')} rows; give vectors of one length.`,
    );
  }
  return finishTyped(chosen.map(([name, vector]) => readVector(name, vector, options)));
}
