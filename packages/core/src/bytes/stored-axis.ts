import { Axis, MAX_DECIMALS, powerOfTen } from '../axis.js';
import { bitsFor, checkField, readFloat, readSigned, type BitReader } from './bit-reader.js';
import type { BitWriter } from './bit-writer.js';

// The first byte: continuous, whole numbers of any size, or a lattice with (code - 2) decimals.
const CONTINUOUS = 0;
const WHOLE = 1;
const LATTICE = 2;

export function writeAxis(writer: BitWriter, { scale, origin, stride, size }: Axis): void {
  if (size === Infinity) {
    writer.varint(scale === 0 ? CONTINUOUS : WHOLE);
    return;
  }
  writer.varint(LATTICE + Math.round(Math.log10(scale)));
  writer.signedVarint(origin);
  writer.varint(stride);
  writer.varint(size);
}

export function readAxis(reader: BitReader): Axis {
  const code = reader.varint(LATTICE + MAX_DECIMALS);
  if (code < LATTICE) return new Axis(code === CONTINUOUS ? 0 : 1);
  const origin = readSigned(reader);
  const stride = reader.varint();
  const size = reader.varint();
  const magnitude = Math.max(-origin, origin + (size - 1) * stride);
  checkField(stride > 0 && size > 0 && magnitude <= 2 ** 51, "a column's range is impossible");
  return new Axis(powerOfTen(code - LATTICE), origin, stride, size);
}

/** The width of a stored position: what a lattice needs, or a whole double. */
export function positionBits({ size }: Axis): number {
  return size === Infinity ? 64 : bitsFor(size - 1);
}

/** Writes the position of a value in the data. */
export function writePosition(writer: BitWriter, axis: Axis, position: number): void {
  if (axis.size === Infinity) writer.float(position);
  else writer.bits(position, positionBits(axis));
}

export function readPosition(reader: BitReader, axis: Axis): number {
  const position = axis.size === Infinity ? readFloat(reader) : reader.bits(positionBits(axis));
  const isOnAxis = axis.scale === 0 ? Number.isFinite(position) : Number.isInteger(position);
  checkField(isOnAxis && position < axis.size, 'a position is off its column');
  return position;
}
