import { Axis, MAX_DECIMALS, MAX_LATTICE, MAX_STRAYS, powerOfTen } from '../axis.js';
import { bitsFor, checkField, readFloat, readSigned, type BitReader } from './bit-reader.js';
import type { BitWriter } from './bit-writer.js';

// The first byte: continuous, whole numbers of any size, or a lattice with (code - 2) decimals.
const CONTINUOUS = 0;
const WHOLE = 1;
const LATTICE = 2;
/** Added to the code of a lattice that has strays. */
const WITH_STRAYS = 32;

export function writeAxis(writer: BitWriter, { scale, origin, stride, size, strays }: Axis): void {
  if (size === Infinity) {
    writer.varint(scale === 0 ? CONTINUOUS : WHOLE);
    return;
  }
  writer.varint(LATTICE + Math.round(Math.log10(scale)) + (strays.length > 0 ? WITH_STRAYS : 0));
  writer.signedVarint(origin);
  writer.varint(stride);
  writer.varint(size);
  if (strays.length === 0) return;
  writer.isExtended = true;
  writer.varint(strays.length);
  for (const stray of strays) writer.float(stray);
}

export function readAxis(reader: BitReader): Axis {
  const code = reader.varint(WITH_STRAYS + LATTICE + MAX_DECIMALS);
  if (code < LATTICE) return new Axis(code === CONTINUOUS ? 0 : 1);
  const decimals = (code % WITH_STRAYS) - LATTICE;
  checkField(decimals >= 0 && decimals <= MAX_DECIMALS);
  const origin = readSigned(reader);
  const stride = reader.varint();
  const size = reader.varint();
  const strays = Array.from({ length: code > WITH_STRAYS ? reader.varint(MAX_STRAYS) : 0 }, () =>
    readFloat(reader),
  );
  const magnitude = Math.max(-origin, origin + (size - strays.length - 1) * stride);
  checkField(stride > 0 && size > 0 && magnitude <= MAX_LATTICE, "a column's range is impossible");
  const axis = new Axis(powerOfTen(decimals), origin, stride, size, strays);
  const isInPlace = (stray: number, i: number): boolean =>
    (i === 0 || strays[i - 1] < stray) && axis.stepsTo(stray) >= 0 && axis.position(stray) < size;
  checkField(strays.every(isInPlace), 'a stray value is out of place');
  return axis;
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
