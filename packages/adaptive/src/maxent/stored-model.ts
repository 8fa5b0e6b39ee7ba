// The MaxEnt payload: the budget, the marginals, the tree, then the counts that are kept.
// docs/format.md specifies it.
import {
  bitsFor,
  BitWriter,
  checkField,
  MAX_ROWS,
  readSmall,
  type Axis,
  type BitReader,
  type Region,
} from '@rangecast/core/internal';
import { MarginalHistogram } from './marginal.js';
import { MAX_BYTES, MAX_DIMENSIONS, type Model, type Observation } from './model.js';
import { readKdTree, writeKdTree } from './stored-kd-tree.js';
import { readBetween, writeBetween } from './stored-position.js';

/** A face that is not round: its flag, 15 bits that say so, and a double. */
export const MOST_FACE_BYTES = 10;
/** The rows that a marginal is stored with, which set its precision. Part of the format. */
const MARGINAL_ROWS = 2 ** 20;

export function writeModel(writer: BitWriter, { bytes, kdTree, total, log }: Model): void {
  const { marginals } = kdTree;
  writer.varint(bytes);
  writer.flag(marginals.length > 0);
  for (const marginal of marginals) writeKdTree(writer, marginal.kdTree, MARGINAL_ROWS);
  writeKdTree(writer, kdTree, kdTree.rows);

  const domain = kdTree.box(0);
  writer.flag(total !== undefined);
  if (total) writeObservation(writer, total, domain);
  writer.varint(log.length);
  for (const seen of log) writeObservation(writer, seen, domain);
}

export function readModel(reader: BitReader, axes: readonly Axis[], rows: number): Model {
  const bytes = reader.varint(MAX_BYTES);
  checkField(axes.length <= MAX_DIMENSIONS && reader.remaining < 8 * bytes);
  const marginals = reader.flag()
    ? axes.map((axis) => new MarginalHistogram(readKdTree(reader, [axis], MARGINAL_ROWS)))
    : [];
  const kdTree = readKdTree(reader, axes, rows, marginals);

  const domain = kdTree.box(0);
  const readOne = (): Observation => readObservation(reader, domain, axes);
  const total = reader.flag() ? readOne() : undefined;
  const log = Array.from({ length: reader.varint(reader.remaining / 8) }, readOne).map((seen) =>
    logged(seen, domain),
  );
  return { bytes, kdTree, total, log };
}

/** The bits that a log's length takes beyond those of an empty log's. */
export function logLengthBits(length: number): number {
  return 8 * Math.floor(bitsFor(length >> 1) / 7);
}

/** A count with the bits that it takes in the log. */
export function logged({ box, rows }: Observation, domain: Region): Required<Observation> {
  const writer = new BitWriter();
  writeObservation(writer, { box, rows }, domain);
  return { box, rows, bits: writer.length };
}

function writeObservation(writer: BitWriter, { box, rows }: Observation, domain: Region): void {
  domain.end.forEach((end, d) => {
    writer.flag(box.start[d] !== domain.start[d]);
    if (box.start[d] !== domain.start[d]) writeBetween(writer, box.start[d], domain.start[d], end);
    writer.flag(box.end[d] !== end);
    if (box.end[d] !== end) writeBetween(writer, box.end[d], box.start[d], end);
  });
  writer.small(rows, MAX_ROWS);
}

/** Narrows the domain one side at a time. */
function readObservation(reader: BitReader, domain: Region, axes: readonly Axis[]): Observation {
  const [start, end] = [[...domain.start], [...domain.end]];
  axes.forEach((axis, d) => {
    if (reader.flag()) start[d] = readBetween(reader, start[d], end[d], axis);
    if (reader.flag()) end[d] = readBetween(reader, start[d], end[d], axis);
  });
  return { box: { start, end }, rows: readSmall(reader, MAX_ROWS) };
}
