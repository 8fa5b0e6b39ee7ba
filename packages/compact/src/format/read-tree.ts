import { bitsFor, checkField, MAX_DEPTH, type Axis } from '@rangecast/core/internal';
import { SplitTree } from '../tree.js';
import { flag, float, mostNodes, symbol, uniform } from './decoder.js';
import { Context, edgeOf, importanceOf, keptContext, partsOf, widestOf } from './grammar.js';

/** Decodes the tree that divides a cell, whose positions are `sides`. */
export function readTree(
  axes: readonly Axis[],
  sides: readonly number[],
  rows: number,
  marginals: readonly (SplitTree | undefined)[],
): SplitTree {
  // A split or a trim takes a bit at least and makes two nodes at most, so memory is bounded.
  const nodes = uniform(2 ** 26);
  checkField(nodes < mostNodes() && nodes * axes.length < 2 ** 28, 'it has too many nodes');
  const tree = new SplitTree(nodes + 1, marginals);
  tree.range.set(sides);
  const reader = new TreeReader(axes, tree);
  let root = reader.readCell(rows, 0);
  for (let side = 0; side < sides.length; side++) root = reader.trim(root, side);
  checkField(root === nodes, 'its count of nodes is wrong');
  return tree;
}

/**
 * Fills in a tree, children first. The tree's `range` holds the cell that is being read. A method
 * that reads or trims a cell returns its node.
 */
class TreeReader {
  /** The cell's widths, as shares of the root's. */
  private readonly sizes: number[];
  private lastNode = 0;
  private nextLeaf = 0;
  /** A bit for each side that has been trimmed since the last split or leaf. */
  private trimmed = 0;

  constructor(
    private readonly axes: readonly Axis[],
    private readonly tree: SplitTree,
  ) {
    this.sizes = axes.map(() => 1);
  }

  readCell(rows: number, depth: number): number {
    if (rows === 0) return 0;
    const { sizes } = this;
    const { range } = this.tree;
    const widest = widestOf(sizes);
    const importance = importanceOf(rows, sizes[widest]);
    if (flag(Context.IsLeaf + importance)) return this.readLeaf(rows, importance);

    const d = symbol(Context.Column + 16 * widest, bitsFor(sizes.length - 1));
    const start = range[2 * d];
    const end = range[2 * d + 1];
    const size = sizes[d];
    checkField(start < end, 'a cut is on no column');
    checkField(depth < MAX_DEPTH, 'its tree is too deep');
    const isTrim = flag(Context.IsTrim + bitsFor(rows));
    const node = isTrim ? this.readTrim(rows, depth, d) : this.readSplit(rows, depth, d);
    // Both narrow the cell for their children.
    range[2 * d] = start;
    range[2 * d + 1] = end;
    sizes[d] = size;
    return node;
  }

  /** Cuts off all beyond one side of the cell, unless a later trim has cut off more. */
  trim(node: number, side: number): number {
    if (node === 0 || (this.trimmed >> side) & 1) return node;
    this.trimmed |= 1 << side;
    const isHigh = side % 2 === 1;
    return this.addNode(this.tree.rows[node], side, isHigh ? node : 0, isHigh ? 0 : node);
  }

  private readLeaf(rows: number, importance: number): number {
    const { tree, axes } = this;
    const leaf = this.nextLeaf;
    this.nextLeaf += 3 * axes.length;
    tree.writeCdf(tree.leaves, leaf);
    for (let at = leaf + 2 * axes.length; at < this.nextLeaf; at++) {
      if (!flag(Context.HasSlope + importance)) continue;
      const steepness = (1 + flag(Context.IsSteep + importance)) / 2;
      const sign = 2 * uniform(2) - 1;
      tree.leaves[at] = sign * steepness;
    }
    this.trimmed = 0;
    return this.addNode(rows, 0, ~leaf, 0);
  }

  private readTrim(rows: number, depth: number, d: number): number {
    const { range } = this.tree;
    const start = range[2 * d];
    const end = range[2 * d + 1];
    const parts = partsOf(this.axes[d], start, end);
    const kept = symbol(keptContext(rows), 3);
    const first = uniform(parts - kept + 1);
    range[2 * d] = edgeOf(this.axes[d], start, end, first);
    range[2 * d + 1] = edgeOf(this.axes[d], start, end, first + kept);
    checkField(kept < parts && range[2 * d] < range[2 * d + 1], 'a trim keeps all or nothing');
    this.sizes[d] = (this.sizes[d] * kept) / parts;
    let node = this.readCell(rows, depth + 1);
    if (first > 0) node = this.trim(node, 2 * d);
    if (first + kept < parts) node = this.trim(node, 2 * d + 1);
    return node;
  }

  private readSplit(rows: number, depth: number, d: number): number {
    const { range } = this.tree;
    const start = range[2 * d];
    const end = range[2 * d + 1];
    const size = this.sizes[d];
    const parts = partsOf(this.axes[d], start, end);
    const isExact = flag(Context.IsExact + bitsFor(rows));
    const part = isExact ? 0 : 1 + uniform(Math.max(parts - 1, 2));
    const at = isExact ? float(8) : edgeOf(this.axes[d], start, end, part);
    const below = isExact ? uniform(rows) + uniform(2) : 1 + uniform(rows - 1);
    checkField(start < at && at < end, 'a split is outside its cell');

    range[2 * d + 1] = at;
    this.sizes[d] = isExact ? size : (size * part) / parts;
    const lower = this.readCell(below, depth + 1);

    range[2 * d] = at;
    range[2 * d + 1] = end;
    this.sizes[d] = (size * (parts - part)) / parts;
    const upper = this.readCell(rows - below, depth + 1);
    this.trimmed = 0;
    return this.addNode(rows, 2 * d, lower, upper);
  }

  /** A branch is split at one `side` of the cell. */
  private addNode(rows: number, side: number, lower: number, upper: number): number {
    const { tree } = this;
    const node = ++this.lastNode;
    tree.rows[node] = rows;
    tree.column[node] = side >> 1;
    tree.split[node] = tree.range[side];
    tree.lower[node] = lower;
    tree.hasUpper[node] = +(upper > 0);
    return node;
  }
}
