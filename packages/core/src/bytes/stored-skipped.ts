import { powerOfTen } from '../axis.js';
import type { SkippedBucket } from '../estimator.js';
import { bitsFor, checkField, readFloat, readSigned, type BitReader } from './bit-reader.js';
import type { BitWriter } from './bit-writer.js';

/** More would slow every filter, and gain little. */
export const MAX_SKIPPED_BUCKETS = 128;

// A range's end starts with a code: its number of decimals, or one of these.
const CODE_BITS = 4;
const DOUBLE = 13;
const INFINITE = [-Infinity, Infinity];

function writeEnd(writer: BitWriter, end: number): void {
  if (!Number.isFinite(end)) {
    writer.bits(DOUBLE + 1 + INFINITE.indexOf(end), CODE_BITS);
    return;
  }
  for (let decimals = 0; decimals < DOUBLE; decimals++) {
    const whole = Math.round(end * powerOfTen(decimals));
    if (Math.abs(whole) >= 2 ** 48 || whole / powerOfTen(decimals) !== end) continue;
    writer.bits(decimals, CODE_BITS);
    writer.signedVarint(whole);
    return;
  }
  writer.bits(DOUBLE, CODE_BITS);
  writer.float(end);
}

function readEnd(reader: BitReader): number {
  const code = reader.bits(CODE_BITS);
  if (code < DOUBLE) return readSigned(reader) / powerOfTen(code);
  return code === DOUBLE ? readFloat(reader) : INFINITE[code - DOUBLE - 1];
}

export function writeSkippedBucket(writer: BitWriter, bucket: SkippedBucket): void {
  const { rows, emptyRows, min, max } = bucket;
  writer.varint(rows);
  emptyRows.forEach((empty, d) => {
    writer.flag(empty > 0);
    if (empty > 0) writer.bits(empty, bitsFor(rows));
    if (empty === rows) return;
    writeEnd(writer, min[d]);
    writer.flag(min[d] < max[d]);
    if (min[d] < max[d]) writeEnd(writer, max[d]);
  });
}

export function readSkippedBuckets(
  reader: BitReader,
  dimensions: number,
  skippedRows: number,
): SkippedBucket[] {
  return Array.from({ length: reader.varint(MAX_SKIPPED_BUCKETS) }, () => {
    const rows = reader.varint(skippedRows);
    skippedRows -= rows;
    const [emptyRows, min, max]: number[][] = [[], [], []];
    for (let d = 0; d < dimensions; d++) {
      emptyRows[d] = reader.flag() ? reader.bits(bitsFor(rows)) : 0;
      const hasValues = emptyRows[d] !== rows;
      min[d] = hasValues ? readEnd(reader) : Infinity;
      max[d] = hasValues ? (reader.flag() ? readEnd(reader) : min[d]) : -Infinity;
      checkField(rows > 0 && emptyRows[d] <= rows && (!hasValues || min[d] <= max[d]));
    }
    return { rows, emptyRows, min, max };
  });
}
