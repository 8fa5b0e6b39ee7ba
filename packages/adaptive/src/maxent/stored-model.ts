// The MaxEnt payload: the budget, the domain, the counts that are kept, then the partition level by
// level. docs/format.md specifies it.
import {
  bitsFor,
  BitWriter,
  checkField,
  MAX_ROWS,
  readFloat,
  readSmall,
  type Axis,
  type BitReader,
} from '@rangecast/core/internal';
import { MAX_BYTES, MAX_DIMENSIONS, type Model } from './model.js';
import { Partition } from './partition.js';
import { isEmpty, type Observation, type Sides } from './sides.js';
import { readBetween, writeBetween } from './stored-position.js';

/** A face that is not round: its flag, 15 bits that say so, and a double. */
export const MOST_FACE_BYTES = 10;

export function writeModel(
  writer: BitWriter,
  { bytes, partition, total, log }: Model,
  allRows: number,
): void {
  const domain = partition.box(0);
  writer.varint(bytes);
  for (const side of domain) writer.float(side);
  writer.flag(total !== undefined);
  if (total) writeObservation(writer, total, domain);
  writer.varint(log.length);
  for (const seen of log) writeObservation(writer, seen, domain);

  const { lower, column, lowerShare, dimensions } = partition;
  // Each node, with the rows that a reader will find in it.
  const queue = [0, allRows];
  for (let at = 0; at < queue.length; at += 2) {
    const node = queue[at];
    const rows = queue[at + 1];
    writer.flag(lower[node] > 0);
    if (lower[node] === 0) continue;
    const d = column[node];
    writer.bits(d, bitsFor(dimensions - 1));
    writeBetween(writer, partition.cut(node), partition.start(node, d), partition.end(node, d));
    const bits = shareBits(rows);
    const code = codeOf(lowerShare[node], bits);
    writer.bits(code, bits);
    const share = shareOf(code, bits);
    queue.push(lower[node], rows * share, lower[node] + 1, rows * (1 - share));
  }
}

export function readModel(reader: BitReader, axes: readonly Axis[], rows: number): Model {
  const bytes = reader.varint(MAX_BYTES);
  checkField(axes.length <= MAX_DIMENSIONS);
  const onAxis = (position: number, d: number): number => {
    checkField(position > -Infinity && (!axes[d].scale || Math.floor(position) === position));
    return position;
  };
  const domain = new Float64Array(2 * axes.length).map((_, side) =>
    onAxis(readFloat(reader), side >> 1),
  );
  checkField(!isEmpty(domain));
  const total = reader.flag() ? readObservation(reader, domain, onAxis) : undefined;
  const log = Array.from({ length: reader.varint(reader.remaining / 8) }, () =>
    readObservation(reader, domain, onAxis),
  );

  const partition = new Partition(domain, rows);
  const rowsIn = [rows];
  for (let node = 0; node < partition.size; node++) {
    if (!reader.flag()) continue;
    const d = reader.bits(bitsFor(axes.length - 1));
    checkField(d < axes.length);
    const cut = onAxis(readBetween(reader, partition.start(node, d), partition.end(node, d)), d);
    const bits = shareBits(rowsIn[node]);
    const share = shareOf(reader.bits(bits), bits);
    partition.split(node, d, cut, share);
    rowsIn.push(rowsIn[node] * share, rowsIn[node] * (1 - share));
  }
  return { bytes, partition, total, log };
}

/** The bits that a count takes in the log. */
export function observationBits(seen: Observation, domain: Sides): number {
  const writer = new BitWriter();
  writeObservation(writer, seen, domain);
  return writer.length;
}

function writeObservation(writer: BitWriter, { box, rows }: Observation, domain: Sides): void {
  box.forEach((face, side) => {
    writer.flag(face !== domain[side]);
    if (face === domain[side]) return;
    writeBetween(writer, face, side % 2 ? box[side - 1] : domain[side], domain[side | 1]);
  });
  writer.small(rows, MAX_ROWS);
}

function readObservation(
  reader: BitReader,
  domain: Sides,
  onAxis: (position: number, d: number) => number,
): Observation {
  const box = domain.slice();
  box.forEach((_, side) => {
    if (reader.flag())
      box[side] = onAxis(readBetween(reader, box[side & ~1], box[side | 1]), side >> 1);
  });
  return { box, rows: readSmall(reader, MAX_ROWS) };
}

// A share is t² / (t² + (1 - t)²), for t in even steps. Steps are then fine near 0 and 1, and all
// are about the same fraction of a count's sampling noise.

function shareBits(rows: number): number {
  return 5 + (bitsFor(Math.floor(rows)) >> 1);
}

function shareOf(code: number, bits: number): number {
  const rest = 2 ** bits - 1 - code;
  return (code * code) / (code * code + rest * rest);
}

function codeOf(share: number, bits: number): number {
  const root = Math.sqrt(share);
  return Math.round(((2 ** bits - 1) * root) / (root + Math.sqrt(1 - share)));
}
