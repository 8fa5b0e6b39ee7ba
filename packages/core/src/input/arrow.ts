// Arrow data is known by its shape, so that apache-arrow need not be installed.
import type { TableColumnKind } from '../table-column.js';
import { DAY } from './column-info.js';
import { signedInteger, type Decoder } from './decoder.js';

interface ArrowType {
  readonly typeId: number;
  readonly unit?: number;
  readonly scale?: number;
  readonly precision?: number;
  readonly bitWidth?: number;
  readonly dictionary?: ArrowType;
  toString(): string;
}

interface ArrowChunk {
  readonly length: number;
  readonly nullCount?: number;
  readonly values: unknown;
  readonly dictionary?: ArrowVector;
  getValid(row: number): boolean;
}

/** An apache-arrow `Vector`, by its shape. */
export interface ArrowVector extends Iterable<unknown> {
  /** @hidden */
  readonly type: ArrowType;
  readonly length: number;
  /** @hidden */
  readonly data: readonly ArrowChunk[];
}

/** An apache-arrow `Table` or `RecordBatch`, by its shape. */
export interface ArrowTable {
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  getChildAt(index: number): ArrowVector | null;
}

/** Type numbers, from the format's Schema.fbs. */
const NULL = 1;
const INT = 2;
const FLOAT = 3;
const BOOL = 6;
const DECIMAL = 7;
const DATE = 8;
const TIMESTAMP = 10;
/** Utf8, LargeUtf8 and Utf8View. */
const STRINGS = [5, 20, 24];

/** A float's precisions. */
const HALF = 0;
const SINGLE = 1;

export function isArrowVector(value: unknown): value is ArrowVector {
  const { type, data } = Object(value) as Partial<ArrowVector>;
  return typeof type?.typeId === 'number' && Array.isArray(data);
}

export function isArrowTable(value: unknown): value is ArrowTable {
  const { schema, getChildAt } = Object(value) as Record<string, unknown>;
  return schema !== undefined && typeof getChildAt === 'function';
}

export function arrowVectors(table: ArrowTable): [name: string, vector: ArrowVector][] {
  return table.schema.fields.flatMap(({ name }, index) => {
    const vector = table.getChildAt(index);
    return vector ? [[name, vector]] : [];
  });
}

/** What a vector's type holds, or `undefined` for one that is not read, such as a list. */
export function arrowKind({ type }: ArrowVector): TableColumnKind | undefined {
  const { typeId } = type.dictionary ?? type;
  const kinds: Partial<Record<number, TableColumnKind>> = {
    [NULL]: 'text',
    [INT]: 'integer',
    [FLOAT]: 'number',
    [DECIMAL]: 'number',
    [BOOL]: 'boolean',
    [DATE]: 'date',
    [TIMESTAMP]: 'timestamp',
  };
  return STRINGS.includes(typeId) ? 'text' : kinds[typeId];
}

/** Reads the stored integers, because what `get` makes of them differs between releases. */
function cellReader(type: ArrowType, values: unknown, decoder: Decoder): (row: number) => unknown {
  const { typeId, unit = 0, scale = 0, bitWidth = 128 } = type;
  if (typeId === INT || typeId === FLOAT) {
    const numbers = values as ArrayLike<number>;
    const isSingle = typeId === FLOAT && type.precision === SINGLE;
    return isSingle ? (row) => decoder.float32(numbers[row]) : (row) => numbers[row];
  }
  const { buffer, byteOffset, byteLength } = values as ArrayBufferView;
  if (typeId === DECIMAL) {
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    const width = bitWidth / 8;
    return (row) =>
      decoder.decimal(signedInteger(bytes.slice(row * width, (row + 1) * width).reverse()), scale);
  }
  const view = new DataView(buffer, byteOffset, byteLength);
  const int64 = (row: number): bigint => view.getBigInt64(row * 8, true);
  if (typeId === TIMESTAMP) return (row) => decoder.ticks(int64(row), unit * 3);
  if (unit === 0) return (row) => decoder.days(view.getInt32(row * 4, true));
  // Milliseconds, which should be whole days, though a vector made from `Date`s keeps the time.
  return (row) => decoder.days(Math.floor(Number(int64(row)) / DAY));
}

/** Whether a vector's own iterator is the way to its values. */
function isIterated({ typeId, precision }: ArrowType): boolean {
  return [NULL, BOOL, ...STRINGS].includes(typeId) || (typeId === FLOAT && precision === HALF);
}

/** Calls `visit` with each cell, in order, of a vector that has an {@link arrowKind}. */
export function visitArrow(
  vector: ArrowVector,
  decoder: Decoder,
  visit: (cell: unknown, row: number) => void,
): void {
  let row = 0;
  if (isIterated(vector.type)) {
    for (const cell of vector) visit(cell, row++);
    return;
  }
  // Chunks mostly share one dictionary.
  let dictionary: ArrowVector | undefined;
  const entries: unknown[] = [];
  for (const chunk of vector.data) {
    if (chunk.length === 0) continue;
    if (chunk.dictionary && chunk.dictionary !== dictionary) {
      visitArrow((dictionary = chunk.dictionary), decoder, (cell, key) => (entries[key] = cell));
    }
    const keys = chunk.values as ArrayLike<number | bigint>;
    const cellAt = dictionary
      ? (at: number) => entries[Number(keys[at])]
      : cellReader(vector.type, chunk.values, decoder);
    const isFull = chunk.nullCount === 0;
    for (let at = 0; at < chunk.length; at++) {
      visit(isFull || chunk.getValid(at) ? cellAt(at) : null, row++);
    }
  }
}
