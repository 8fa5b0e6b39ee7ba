// Lists of whole numbers, in the exponential-Golomb code whose order suits each list best.
import { bitsFor, type BitReader, type BitWriter } from '@rangecast/core/internal';

const LENGTH_BITS = 6;

/**
 * A number is the bits that it has past the code's order, in unary, and then its digits. The
 * longest numbers need no stop to their unary, so the highest order is a plain fixed width.
 */
export function writeList(writer: BitWriter, values: readonly number[]): void {
  if (values.length === 0) return;
  const tally = new Array<number>(2 ** LENGTH_BITS).fill(0);
  for (const value of values) tally[bitsFor(value)]++;
  const longest = tally.findLastIndex((count) => count > 0);
  const costs = Array.from({ length: longest + 1 }, (_, order) =>
    tally.reduce((bits, count, length) => bits + count * codeBits(length, order, longest), 0),
  );
  const order = costs.indexOf(Math.min(...costs));
  writer.bits(longest, LENGTH_BITS);
  writer.bits(order, bitsFor(longest));
  for (const value of values) {
    const length = Math.max(bitsFor(value), order);
    for (let i = order; i < length; i++) writer.flag(true);
    if (length < longest) writer.flag(false);
    // Past the order, the leading 1 goes without saying.
    writer.bits(value, length > order ? length - 1 : order);
  }
}

function codeBits(length: number, order: number, longest: number): number {
  const stop = Number(Math.max(length, order) < longest);
  return stop + (length > order ? 2 * length - order - 1 : order);
}

export function readList(reader: BitReader, count: number): number[] {
  if (count === 0) return [];
  const longest = reader.bits(LENGTH_BITS);
  const order = reader.bits(bitsFor(longest));
  return Array.from({ length: count }, () => {
    let length = order;
    while (length < longest && reader.flag()) length++;
    return length > order ? 2 ** (length - 1) + reader.bits(length - 1) : reader.bits(order);
  });
}

/** Whole numbers of either sign: their sizes, then the signs of those that are not 0. */
export function writeSigned(writer: BitWriter, values: readonly number[]): void {
  writeList(writer, values.map(Math.abs));
  for (const value of values) if (value !== 0) writer.flag(value < 0);
}

export function readSigned(reader: BitReader, count: number): number[] {
  return readList(reader, count).map((size) => (size !== 0 && reader.flag() ? -size : size));
}

/** Numbers that are each near the one before. */
export function writeDeltas(writer: BitWriter, values: readonly number[]): void {
  writeSigned(writer, differences(values));
}

export function readDeltas(reader: BitReader, count: number): number[] {
  return runningTotals(readSigned(reader, count));
}

/** Numbers in ascending order. */
export function writeAscending(writer: BitWriter, values: readonly number[]): void {
  writeList(writer, differences(values));
}

export function readAscending(reader: BitReader, count: number): number[] {
  return runningTotals(readList(reader, count));
}

function differences(values: readonly number[]): number[] {
  return values.map((value, i) => value - (i > 0 ? values[i - 1] : 0));
}

function runningTotals(steps: readonly number[]): number[] {
  let total = 0;
  return steps.map((step) => (total += step));
}
