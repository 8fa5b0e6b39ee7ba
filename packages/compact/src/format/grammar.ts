// What the writer and the reader of a tree must agree on. docs/format.md specifies it.
import { bitsFor, type Axis } from '@rangecast/core/internal';

/** Splits and trims fall on the edges of this many equal parts of a cell. */
const PARTS = 8;

/** Where each kind of flag keeps its tallies. Each has one for every importance, or as noted. */
export const enum Context {
  IsLeaf = 32,
  HasSlope = 64,
  IsSteep = 96,
  /** These two go by the rows' length in bits. */
  IsTrim = 128,
  IsExact = 192,
  /** 8 for each length, up to 7. */
  Kept = 256,
  /** 16 for each column that may be the widest. */
  Column = 320,
  All = 576,
}

/** The chance, in 4096ths, that a flag is 0. Each context has a tally of 0s and then one of 1s. */
export function probabilityOfZero(tallies: Int32Array, context: number): number {
  const zeros = tallies[2 * context] + 0.5;
  return (1 + (4095 * zeros) / (zeros + tallies[2 * context + 1] + 0.5)) | 0;
}

/** A cell with fewer positions than that has a part for each. */
export function partsOf(axis: Axis, start: number, end: number): number {
  return axis.scale === 0 ? PARTS : Math.min(end - start, PARTS);
}

/** The position at which a cell's part starts. */
export function edgeOf(axis: Axis, start: number, end: number, part: number): number {
  const parts = partsOf(axis, start, end);
  if (part === parts) return end;
  const edge =
    end - start < Infinity
      ? start + ((end - start) / parts) * part
      : start * (1 - part / parts) + Math.min(end, Number.MAX_VALUE) * (part / parts);
  return axis.scale === 0 ? edge : Math.ceil(edge);
}

/** The column on which a cell has the greatest size, as a share of the root's. */
export function widestOf(sizes: readonly number[]): number {
  let widest = 0;
  for (let d = 1; d < sizes.length; d++) if (sizes[d] > sizes[widest]) widest = d;
  return widest;
}

/** From 0 to 31: how much a cell matters, by its rows and its greatest size. */
export function importanceOf(rows: number, size: number): number {
  return Math.min(Math.max(bitsFor(rows) + 14 - ((3 * Math.clz32(size * 2 ** 31)) >> 1), 0), 31);
}

/** Where the tallies for the parts that a trim keeps start. */
export function keptContext(rows: number): number {
  return Context.Kept + 8 * Math.min(bitsFor(rows), 7);
}

/** A bit for each side that a trim on column `d` moves. */
export function trimmedSides(d: number, first: number, kept: number, parts: number): number {
  return (+(first > 0) + 2 * +(first + kept < parts)) << (2 * d);
}

/** A split or a leaf counts as one node, and so does each side that was trimmed on the way to it. */
export function nodesFor(trimmed: number): number {
  return trimmed === 0 ? 1 : 1 + nodesFor(trimmed & (trimmed - 1));
}
