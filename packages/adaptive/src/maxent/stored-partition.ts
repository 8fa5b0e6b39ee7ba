// A partition's stored form: its box, then its nodes level by level.
import {
  bitsFor,
  checkField,
  readFloat,
  type Axis,
  type BitReader,
  type BitWriter,
} from '@rangecast/core/internal';
import type { Marginals } from './marginal.js';
import { Partition } from './partition.js';
import { isEmpty } from './sides.js';
import { checkOnAxis, readBetween, writeBetween } from './stored-position.js';

export function writePartition(writer: BitWriter, partition: Partition, allRows: number): void {
  const { lower, column, lowerShare, dimensions } = partition;
  for (const side of partition.box(0)) writer.float(side);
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

export function readPartition(
  reader: BitReader,
  axes: readonly Axis[],
  allRows: number,
  marginals?: Marginals,
): Partition {
  const domain = new Float64Array(2 * axes.length).map((_, side) =>
    checkOnAxis(readFloat(reader), axes[side >> 1]),
  );
  checkField(!isEmpty(domain));
  const partition = new Partition(domain, allRows, marginals);
  const rows = [allRows];
  for (let node = 0; node < partition.size; node++) {
    if (!reader.flag()) continue;
    const d = reader.bits(bitsFor(axes.length - 1));
    checkField(d < axes.length);
    const cut = readBetween(reader, partition.start(node, d), partition.end(node, d), axes[d]);
    const bits = shareBits(rows[node]);
    const share = shareOf(reader.bits(bits), bits);
    partition.split(node, d, cut, share);
    rows.push(rows[node] * share, rows[node] * (1 - share));
  }
  return partition;
}

// A share is t² / (t² + (1 - t)²), for t in even steps. Steps are then fine near 0 and 1, and all
// are about the same fraction of a count's sampling noise.

function shareBits(rows: number): number {
  return 5 + (bitsFor(Math.floor(rows)) >> 1);
}

/** The greatest code of a width, which is 32 bits at most. */
function topOf(bits: number): number {
  return -1 >>> (32 - bits);
}

function shareOf(code: number, bits: number): number {
  const rest = topOf(bits) - code;
  return (code * code) / (code * code + rest * rest);
}

function codeOf(share: number, bits: number): number {
  const root = Math.sqrt(share);
  return Math.round((topOf(bits) * root) / (root + Math.sqrt(1 - share)));
}
