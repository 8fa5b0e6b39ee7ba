// The hotspot payload: each column's axis, then the buckets. docs/format.md has more.
import {
  corrupt,
  RangeDecoder,
  readAxis,
  readBuckets,
  readBytes,
  writeAxis,
  writeBuckets,
  type Axis,
  type BitReader,
  type BitWriter,
  type NestedBucket,
  type Summary,
} from '@rangecast/core/internal';
import { codeForest, MAX_BUCKETS } from './packing/packed-forest.js';

export interface Forest {
  readonly axes: readonly Axis[];
  readonly roots: readonly NestedBucket[];
  /** The bytes that the roots were unpacked from, if they were. */
  readonly packed?: Uint8Array;
}

export function writeForest(
  writer: BitWriter,
  { axes, roots, packed }: Forest,
  rows: number,
): void {
  for (const axis of axes) writeAxis(writer, axis);
  if (packed) {
    writer.version = 2;
    writer.bytes(packed);
  } else writeBuckets(writer, roots, axes, rows);
}

export function readForest(reader: BitReader, { columns, rows }: Summary): Forest {
  if (columns.length < 2 || columns.length > 3) throw corrupt('it has too few or many columns');
  const axes = columns.map(() => readAxis(reader));
  if (rows === 0) return { axes, roots: [] };
  if (reader.version === 1) return { axes, roots: readBuckets(reader, axes, rows, MAX_BUCKETS) };
  return unpackForest(readBytes(reader, Math.floor(reader.remaining / 8)), axes, rows);
}

export function unpackForest(packed: Uint8Array, axes: readonly Axis[], rows: number): Forest {
  const decoder = new RangeDecoder(packed);
  const roots = codeForest(decoder, axes, rows);
  decoder.finish();
  return { axes, roots, packed };
}
