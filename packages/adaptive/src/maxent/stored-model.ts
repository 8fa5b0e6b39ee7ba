// The MaxEnt payload: the budget, the marginals, the partition, then the counts that are kept.
// docs/format.md specifies it.
import {
  BitWriter,
  checkField,
  MAX_ROWS,
  readSmall,
  type Axis,
  type BitReader,
} from '@rangecast/core/internal';
import { Marginal } from './marginal.js';
import { MAX_BYTES, MAX_DIMENSIONS, type Model } from './model.js';
import type { Observation, Sides } from './sides.js';
import { readPartition, writePartition } from './stored-partition.js';
import { readBetween, writeBetween } from './stored-position.js';

/** A face that is not round: its flag, 15 bits that say so, and a double. */
export const MOST_FACE_BYTES = 10;
/** The rows that a marginal is stored with, which set how fine its shares are. */
const MARGINAL_ROWS = 2 ** 20;

export function writeModel(
  writer: BitWriter,
  { bytes, partition, total, log }: Model,
  rows: number,
): void {
  const { marginals } = partition;
  writer.varint(bytes);
  writer.flag(marginals.length > 0);
  for (const { pieces } of marginals) writePartition(writer, pieces, MARGINAL_ROWS);
  writePartition(writer, partition, rows);

  const domain = partition.box(0);
  writer.flag(total !== undefined);
  if (total) writeObservation(writer, total, domain);
  writer.varint(log.length);
  for (const seen of log) writeObservation(writer, seen, domain);
}

export function readModel(reader: BitReader, axes: readonly Axis[], rows: number): Model {
  const bytes = reader.varint(MAX_BYTES);
  checkField(axes.length <= MAX_DIMENSIONS && reader.remaining < 8 * bytes);
  const marginals = reader.flag()
    ? axes.map((axis) => new Marginal(readPartition(reader, [axis], MARGINAL_ROWS)))
    : [];
  const partition = readPartition(reader, axes, rows, marginals);

  const readOne = (): Observation => readObservation(reader, partition.box(0), axes);
  const total = reader.flag() ? readOne() : undefined;
  const log = Array.from({ length: reader.varint(reader.remaining / 8) }, readOne);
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

/** Narrows `box`, which starts as the domain, one side at a time. */
function readObservation(reader: BitReader, box: Sides, axes: readonly Axis[]): Observation {
  box.forEach((_, side) => {
    if (reader.flag())
      box[side] = readBetween(reader, box[side & ~1], box[side | 1], axes[side >> 1]);
  });
  return { box, rows: readSmall(reader, MAX_ROWS) };
}
