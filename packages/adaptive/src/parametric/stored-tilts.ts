// The tilt of each bucket that has rows, in preorder. docs/format.md specifies them.
import { bitsFor, corrupt, type BitReader, type BitWriter } from '@rangecast/core/internal';
import type { Hole } from '../tree/hole.js';
import { STEEPEST } from './tilt.js';

const LEVEL_BITS = /* @__PURE__ */ bitsFor(2 * STEEPEST);

function withRows(root: Hole): Hole[] {
  return root.list().filter(({ count }) => count > 0);
}

/** The bits of one bucket's tilt. */
export function tiltBits(dimensions: number): number {
  return LEVEL_BITS * dimensions;
}

export function writeTilts(writer: BitWriter, root: Hole): void {
  for (const { start, tilt } of withRows(root)) {
    start.forEach((_, d) => writer.bits(STEEPEST + (tilt?.[d] ?? 0), LEVEL_BITS));
  }
}

export function readTilts(reader: BitReader, root: Hole): void {
  for (const bucket of withRows(root)) {
    const tilt = bucket.start.map(() => reader.bits(LEVEL_BITS) - STEEPEST);
    if (tilt.some((level) => level > STEEPEST)) throw corrupt('a tilt is too steep');
    if (tilt.some((level) => level !== 0)) bucket.tilt = tilt;
  }
}
