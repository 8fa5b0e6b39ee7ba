import { checkField, bitsFor, MAX_DEPTH, type Scale } from '@rangecast/core/internal';
import { createTree, type SplitTree } from '../tree.js';
import { flag, float, mostNodes, symbol, uniform } from './decoder.js';
import { Context, edgeOf, keptContext, partsOf, importanceOf, widestOf } from './grammar.js';

/** Decodes the tree that divides a cell, whose positions are `sides`. */
export function readTree(
  axes: readonly Scale[],
  sides: readonly number[],
  rows: number,
  marginals: readonly (SplitTree | undefined)[],
): SplitTree {
  // A split or a trim takes a bit at least and makes two nodes at most, so memory is bounded.
  const nodes = uniform(2 ** 26);
  checkField(nodes < mostNodes() && nodes * axes.length < 2 ** 28);
  const tree = createTree(nodes + 1, marginals);
  // The tree's range is free, and holds the cell that is being read.
  const { numbers, links, frames, range, level } = tree;
  const sizes = axes.map(() => 1);
  let made = 0;
  let frame = 0;
  /** A bit for each side that has been trimmed since the last split or leaf. */
  let trimmed = 0;

  const make = (rows: number, side: number, lower: number, upper: number): number => {
    const at = 3 * ++made;
    numbers[at] = rows;
    numbers[at + 1] = range[side];
    links[2 * at + 4] = lower;
    links[2 * at + 5] = (side & ~1) + +(upper > 0);
    return made;
  };

  /** Cuts off all beyond one side of the cell, unless a later trim has cut off more. */
  const trim = (node: number, side: number): number => {
    if (node === 0 || (trimmed >> side) & 1) return node;
    trimmed |= 1 << side;
    return make(numbers[3 * node], side, side & 1 ? node : 0, side & 1 ? 0 : node);
  };

  const readLeaf = (rows: number, importance: number): number => {
    const leaf = make(rows, 0, ~frame, 0);
    level(frames, frame);
    frame += range.length;
    for (let d = 0; d < axes.length; d++, frame++) {
      if (flag(Context.HasSlope + importance)) {
        frames[frame] = (1 + flag(Context.IsSteep + importance)) * (uniform(2) - 0.5);
      }
    }
    trimmed = 0;
    return leaf;
  };

  const read = (rows: number, depth: number): number => {
    if (rows === 0) return 0;
    const widest = widestOf(sizes);
    const importance = importanceOf(rows, sizes[widest]);
    if (flag(Context.IsLeaf + importance)) return readLeaf(rows, importance);

    const d = symbol(Context.Column + 16 * widest, bitsFor(axes.length - 1));
    const low = 2 * d;
    const high = low + 1;
    const start = range[low];
    const end = range[high];
    checkField(start < end && depth < MAX_DEPTH);
    const axis = axes[d];
    const size = sizes[d];
    const parts = partsOf(axis, start, end);
    let node: number;
    if (flag(Context.IsTrim + bitsFor(rows))) {
      const kept = symbol(keptContext(rows), 3);
      const first = uniform(parts - kept + 1);
      range[low] = edgeOf(axis, start, end, first);
      range[high] = edgeOf(axis, start, end, first + kept);
      checkField(kept < parts && range[low] < range[high]);
      sizes[d] = (size * kept) / parts;
      node = read(rows, depth + 1);
      if (first > 0) node = trim(node, low);
      if (first + kept < parts) node = trim(node, high);
    } else {
      const isExact = flag(Context.IsExact + bitsFor(rows));
      const part = isExact ? 0 : 1 + uniform(Math.max(parts - 1, 2));
      const at = isExact ? float(8) : edgeOf(axis, start, end, part);
      const below = isExact ? uniform(rows) + uniform(2) : 1 + uniform(rows - 1);
      checkField(start < at && at < end);
      range[high] = at;
      sizes[d] = isExact ? size : (size * part) / parts;
      const lower = read(below, depth + 1);
      range[low] = at;
      range[high] = end;
      sizes[d] = (size * (parts - part)) / parts;
      node = make(rows, low, lower, read(rows - below, depth + 1));
      trimmed = 0;
    }
    range[low] = start;
    range[high] = end;
    sizes[d] = size;
    return node;
  };

  range.set(sides);
  checkField(sides.reduce((node, _, side) => trim(node, side), read(rows, 0)) === nodes);
  return tree;
}
