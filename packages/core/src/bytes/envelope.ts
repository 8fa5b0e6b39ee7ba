// The envelope around every stored histogram. docs/format.md specifies it.
//
//   0       4         5      6        10                      length - 4
//   +-------+---------+------+--------+-----------+-----------+--------+
//   | RCST  | version | kind | length | summary   | payload   | CRC-32 |
//   +-------+---------+------+--------+-----------+-----------+--------+
//                                     '------- the body ------'
//
// A histogram's body is one stream of bits. A table summary lays out its own.
import { describe, RangecastError } from '../errors.js';
import type { Bytes, ColumnInfo, HistogramKind } from '../estimator.js';
import { roundingOf } from '../rounding.js';
import { COLUMN_KINDS, defaultName, MAX_NAME_LENGTH, type Summary } from '../summary.js';
import { BitReader, checkField, corrupt } from './bit-reader.js';
import { BitWriter } from './bit-writer.js';
import { crc32 } from './crc32.js';
import { readSkippedBuckets, writeSkippedBucket } from './stored-skipped.js';

const MAGIC = [0x52, 0x43, 0x53, 0x54];
/** The latest format version. A file has the earliest that can hold it. */
const VERSION = 2;
const HEADER_BYTES = 10;
const CHECKSUM_BYTES = 4;
/** What the envelope adds to a body. */
export const ENVELOPE_BYTES = HEADER_BYTES + CHECKSUM_BYTES;
/** The summary starts with the number of columns less 1, plus this if the points are approximate. */
const APPROXIMATE = 16;
/** Plus this if it ends with each column's flags and the skipped buckets. */
const ANNOTATED = 32;
/** Added to the kind's code if the first release cannot read the body, so that it asks for an upgrade. */
const EXTENDED = 128;
/** In the order of their stored codes. A code is never given to another layout. */
const KINDS: readonly HistogramKind[] = [
  'combined',
  'hotspot',
  'spline',
  'stholes',
  'bqhist',
  'compact',
  'maxent',
  'table',
  'shapes',
];

/** Wraps the payload that `writePayload` writes. */
export function seal(
  kind: HistogramKind,
  summary: Summary,
  writePayload: (writer: BitWriter) => void,
): Bytes {
  const writer = new BitWriter();
  writeSummary(writer, summary);
  writePayload(writer);
  return sealBody(kind, writer.finish(), writer);
}

export function sealBody(
  kind: HistogramKind,
  body: Uint8Array,
  { version = 1, isExtended = false } = {},
): Bytes {
  const bytes = new Uint8Array(body.length + ENVELOPE_BYTES);
  const view = new DataView(bytes.buffer);
  bytes.set([...MAGIC, version, KINDS.indexOf(kind) + (isExtended ? EXTENDED : 0)]);
  view.setUint32(6, bytes.length, true);
  bytes.set(body, HEADER_BYTES);
  view.setUint32(bytes.length - CHECKSUM_BYTES, crc32(bytes.subarray(0, -CHECKSUM_BYTES)), true);
  return bytes;
}

/** Checks the envelope, and has `readPayload` read all that is in it. */
export function unseal<T>(
  stored: Uint8Array | ArrayBuffer,
  kind: HistogramKind,
  readPayload: (reader: BitReader, summary: Summary, bytes: Uint8Array) => T,
): T {
  const bytes = asBytes(stored);
  const reader = new BitReader(unsealBody(bytes, kind), bytes[4]);
  const result = readPayload(reader, readSummary(reader), bytes);
  reader.finish();
  return result;
}

/** Checks the envelope, and gives a view of what is in it. */
export function unsealBody(stored: Uint8Array | ArrayBuffer, kind: HistogramKind): Uint8Array {
  const found = kindOf(stored);
  if (found !== kind) {
    throw new RangecastError(
      'WRONG_KIND',
      `The histogram is ${found}, not ${kind}; use its own loader.`,
    );
  }
  return asBytes(stored).subarray(HEADER_BYTES, -CHECKSUM_BYTES);
}

/**
 * Tells which kind of histogram the bytes hold, and so which loader opens them.
 *
 * @throws {@link RangecastError} if they are not a histogram's, or are cut short, damaged or from
 * a later release.
 *
 * @example
 * ```js
 * import { kindOf } from '@rangecast/core';
 * import { buildSpline } from '@rangecast/spline';
 *
 * console.log(kindOf(buildSpline([1, 2, 3]).toBytes())); // spline
 * ```
 */
export function kindOf(stored: Uint8Array | ArrayBuffer): HistogramKind {
  const bytes = asBytes(stored);
  if (MAGIC.some((byte, i) => i < bytes.length && bytes[i] !== byte)) {
    throw notAHistogram('This');
  }
  if (bytes.length < ENVELOPE_BYTES) throw truncated(bytes);
  // The version comes first, because a later one may move everything after it.
  if (bytes[4] > VERSION) throw tooNew(`format version ${bytes[4]}`);
  checkField(bytes[4] > 0, 'its format version is 0');

  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const length = view.getUint32(6, true);
  if (length > bytes.length) throw truncated(bytes);
  if (length < bytes.length) throw corrupt(`it has ${bytes.length} bytes, not ${length}`);
  const checksum = view.getUint32(bytes.length - CHECKSUM_BYTES, true);
  checkField(checksum === crc32(bytes.subarray(0, -CHECKSUM_BYTES)), 'its checksum is wrong');
  if (bytes[5] % EXTENDED >= KINDS.length) throw tooNew(`kind ${bytes[5]}`);
  return KINDS[bytes[5] % EXTENDED];
}

function asBytes(stored: unknown): Uint8Array {
  if (ArrayBuffer.isView(stored)) {
    return new Uint8Array(stored.buffer, stored.byteOffset, stored.byteLength);
  }
  if (stored instanceof ArrayBuffer) return new Uint8Array(stored);
  throw notAHistogram(describe(stored));
}

function notAHistogram(what: string): RangecastError {
  return new RangecastError(
    'NOT_A_HISTOGRAM',
    `${what} is not a Rangecast histogram; pass the bytes of one.`,
  );
}

function truncated(bytes: Uint8Array): RangecastError {
  return new RangecastError(
    'BYTES_TRUNCATED',
    `The histogram is cut short after ${bytes.length} bytes; restore it or build it again.`,
  );
}

function tooNew(what: string): RangecastError {
  return new RangecastError(
    'BYTES_TOO_NEW',
    `The histogram has ${what}, from a later release; upgrade Rangecast.`,
  );
}

function flagsOf({ kind, isRounded = false, isFloat32 = false }: ColumnInfo): boolean[] {
  return [kind === 'boolean', isRounded, isFloat32];
}

function writeSummary(writer: BitWriter, summary: Summary): void {
  const { columns, rows, skippedRows, skippedBuckets = [], approximate = false } = summary;
  const isAnnotated =
    skippedBuckets.length > 0 || columns.some((column) => flagsOf(column).includes(true));
  writer.varint(
    columns.length - 1 + (approximate ? APPROXIMATE : 0) + (isAnnotated ? ANNOTATED : 0),
  );
  columns.forEach(({ name, kind }, d) => {
    const stored = name === defaultName(d) ? '' : name;
    writer.varint(stored.length * 4 + COLUMN_KINDS.indexOf(kind === 'boolean' ? 'integer' : kind));
    for (let i = 0; i < stored.length; i++) writer.varint(stored.charCodeAt(i));
  });
  writer.varint(rows);
  writer.varint(skippedRows);
  if (!isAnnotated) return;
  writer.isExtended = true;
  for (const flag of columns.flatMap(flagsOf)) writer.flag(flag);
  writer.varint(skippedBuckets.length);
  for (const bucket of skippedBuckets) writeSkippedBucket(writer, bucket);
}

function readSummary(reader: BitReader): Summary {
  const head = reader.varint(2 * ANNOTATED - 1);
  const approximate = head % ANNOTATED >= APPROXIMATE;
  const columns = Array.from({ length: (head % APPROXIMATE) + 1 }, (_, d) => {
    const label = reader.varint(MAX_NAME_LENGTH * 4 + 3);
    const units = Array.from({ length: label >> 2 }, () => reader.varint(0xffff));
    return { name: String.fromCharCode(...units) || defaultName(d), kind: COLUMN_KINDS[label & 3] };
  });
  const rows = reader.varint();
  const summary = { columns, rows, skippedRows: reader.varint(2 ** 53 - rows), approximate };
  if (head < ANNOTATED) return summary;
  return {
    ...summary,
    columns: columns.map(({ name, kind }) => ({
      name,
      kind: reader.flag() ? 'boolean' : kind,
      ...roundingOf([{ isRounded: reader.flag(), isFloat32: reader.flag() }]),
    })),
    skippedBuckets: readSkippedBuckets(reader, columns.length, summary.skippedRows),
  };
}
