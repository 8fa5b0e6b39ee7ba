import type { Box } from '@rangecast/core';
import { extremesOf, type Axis, type Region, type Run, type Table } from '@rangecast/core/internal';

/** The table's distinct points. Building reorders them so that each bucket's are side by side. */
export interface Points {
  readonly positions: readonly Float64Array[];
  readonly weights: Float64Array;
  /** Work space: a cell or a label for each point. */
  readonly labels: Int32Array;
  /** Work space for reordering. */
  readonly spare: Float64Array;
}

/** The points in [from, to), with their rows and their bounding box. */
export interface Cluster extends Box, Run {
  readonly min: readonly number[];
  readonly rows: number;
}

/**
 * Folds equal points into one, in place. A cluster of two points or more then has some extent,
 * so every recursion ends, and a cluster's length tells how many buckets it can use.
 */
export function distinctPoints({ positions, weights: given }: Table): Points {
  const { length } = positions[0];
  const weights = given ?? new Float64Array(length).fill(1);
  const codes = hashes(positions);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * length + 1))).fill(-1);
  // A slot's low bits hold a point, and the rest a part of its hash, which spares most comparisons.
  const low = slots.length - 1;
  const holds = (entry: number, code: number, row: number): boolean => {
    if (((entry ^ code) & ~low) !== 0) return false;
    for (const column of positions) if (column[entry & low] !== column[row]) return false;
    return true;
  };

  let kept = 0;
  for (let row = 0; row < length; row++) {
    const code = codes[row];
    let slot = code & low;
    while (slots[slot] !== -1 && !holds(slots[slot], code, row)) slot = (slot + 1) & low;
    if (slots[slot] !== -1) {
      weights[slots[slot] & low] += weights[row];
      continue;
    }
    for (let d = 0; d < positions.length; d++) positions[d][kept] = positions[d][row];
    weights[kept] = weights[row];
    slots[slot] = (code & ~low) | kept++;
  }
  return {
    positions: positions.map((column) => column.subarray(0, kept)),
    weights: weights.subarray(0, kept),
    labels: codes.subarray(0, kept),
    spare: new Float64Array(kept),
  };
}

function hashes(positions: readonly Float64Array[]): Int32Array {
  const codes = new Int32Array(positions[0].length);
  for (const { buffer, byteOffset, length } of positions) {
    const words = new Int32Array(buffer, byteOffset, 2 * length);
    for (let i = 0; i < length; i++)
      codes[i] = mix(mix(codes[i] ^ words[2 * i]) ^ words[2 * i + 1]);
  }
  return codes;
}

function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x9e3779b1);
  word = Math.imul(word ^ (word >>> 15), 0x85ebca6b);
  return word ^ (word >>> 16);
}

/** The paper's AdjustDataSpace: a region shrinks to the bounding box of its points. */
export function clusterOf({ positions, weights }: Points, from: number, to: number): Cluster {
  const extremes = positions.map((column) => extremesOf(column, { from, to }));
  let rows = 0;
  for (let i = from; i < to; i++) rows += weights[i];
  const [min, max] = [extremes.map((each) => each.min), extremes.map((each) => each.max)];
  return { from, to, rows, min, max };
}

/** The region that holds a closed box of positions. */
export function regionAround({ min, max }: Box, axes: readonly Axis[]): Region {
  return { start: Array.from(min), end: axes.map((axis, d) => axis.after(max[d])) };
}

/**
 * Sorts a cluster's points into `parts` clusters. Each point's label is a cell, and `partOfCell`
 * names its part, or is -1 for a point that stays behind. Every part must get a point.
 */
export function partition(
  points: Points,
  { from, to }: Cluster,
  partOfCell: Int32Array,
  parts: number,
): Cluster[] {
  const { positions, weights, labels, spare } = points;
  // A counting sort. Part p has slot p + 1, so that the points that stay come first.
  const next = new Int32Array(parts + 2);
  for (let i = from; i < to; i++) {
    labels[i] = partOfCell[labels[i]] + 1;
    next[labels[i] + 1]++;
  }
  next[0] = from;
  for (let slot = 1; slot < next.length; slot++) next[slot] += next[slot - 1];
  for (let i = from; i < to; i++) labels[i] = next[labels[i]]++;

  for (const column of [...positions, weights]) {
    for (let i = from; i < to; i++) spare[labels[i]] = column[i];
    column.set(spare.subarray(from, to), from);
  }
  return Array.from({ length: parts }, (_, part) => clusterOf(points, next[part], next[part + 1]));
}
