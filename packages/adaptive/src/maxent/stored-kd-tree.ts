// A tree's stored form: its box, then its nodes level by level.
import {
  bitsFor,
  BitWriter,
  checkField,
  isEmpty,
  readFloat,
  type Axis,
  type BitReader,
} from '@rangecast/core/internal';
import type { KdNodes, Marginals } from './kd-nodes.js';
import { KdTree } from './kd-tree.js';
import { checkOnAxis, readBetween, writeBetween } from './stored-position.js';

export function writeKdTree(writer: BitWriter, kdTree: KdNodes, allRows: number): void {
  const { lower, lowerShare, dimensions } = kdTree;
  for (const side of kdTree.sides.subarray(0, 2 * dimensions)) writer.float(side);
  // Each node, with the rows that a reader will find in it.
  const queue = [0, allRows];
  for (let at = 0; at < queue.length; at += 2) {
    const node = queue[at];
    const rows = queue[at + 1];
    writer.flag(lower[node] > 0);
    if (lower[node] === 0) continue;
    writeCut(writer, kdTree, node);
    const bits = bitsOfShare(rows);
    const code = codeOf(lowerShare[node], bits);
    writer.bits(code, bits);
    const share = shareOf(code, bits);
    queue.push(lower[node], rows * share, lower[node] + 1, rows * (1 - share));
  }
}

function writeCut(writer: BitWriter, kdTree: KdNodes, node: number): void {
  const d = kdTree.column[node];
  writer.bits(d, bitsFor(kdTree.dimensions - 1));
  writeBetween(writer, kdTree.cuts[node], kdTree.start(node, d), kdTree.end(node, d));
}

/**
 * Rounds the shares to those that a reader would find, in far less time than writing takes.
 * Returns the bits that the tree takes beyond those of a single leaf.
 */
export function quantise(kdTree: KdTree): number {
  const { lower, lowerShare, cutBits, shareBits, size } = kdTree;
  const writer = new BitWriter();
  const rows = new Float64Array(size);
  rows[0] = kdTree.rows;
  // Each node has a flag.
  let allBits = size - 1;
  for (let node = 0; node < size; node++) {
    const child = lower[node];
    if (child === 0) continue;
    if (cutBits[node] === 0) {
      const before = writer.length;
      writeCut(writer, kdTree, node);
      cutBits[node] = writer.length - before;
    }
    const bits = bitsOfShare(rows[node]);
    if (shareBits[node] !== bits) lowerShare[node] = shareOf(codeOf(lowerShare[node], bits), bits);
    shareBits[node] = bits;
    const share = lowerShare[node];
    rows[child] = rows[node] * share;
    rows[child + 1] = rows[node] * (1 - share);
    allBits += cutBits[node] + bits;
  }
  return allBits;
}

export function readKdTree(
  reader: BitReader,
  axes: readonly Axis[],
  allRows: number,
  marginals?: Marginals,
): KdTree {
  const ranges = axes.map((axis) => [0, 1].map(() => checkOnAxis(readFloat(reader), axis)));
  const domain = { start: ranges.map(([start]) => start), end: ranges.map(([, end]) => end) };
  checkField(!isEmpty(domain));
  const kdTree = new KdTree(domain, allRows, marginals);
  const rows = [allRows];
  for (let node = 0; node < kdTree.size; node++) {
    if (!reader.flag()) continue;
    const d = reader.bits(bitsFor(axes.length - 1));
    checkField(d < axes.length);
    const cut = readBetween(reader, kdTree.start(node, d), kdTree.end(node, d), axes[d]);
    const bits = bitsOfShare(rows[node]);
    const share = shareOf(reader.bits(bits), bits);
    kdTree.split(node, d, cut, share);
    rows.push(rows[node] * share, rows[node] * (1 - share));
  }
  return kdTree;
}

// A share is t² / (t² + (1 - t)²), for t in even steps. Steps are then fine near 0 and 1, and all
// are about the same fraction of a count's sampling noise.

function bitsOfShare(rows: number): number {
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
