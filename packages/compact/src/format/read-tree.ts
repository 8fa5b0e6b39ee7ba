import { bitsFor, checkField, MAX_DEPTH, type Axis } from '@rangecast/core/internal';
import type { Leaves } from '../leaves.js';
import { flag, float, mostNodes, symbol, uniform } from './decoder.js';
import {
  Context,
  edgeOf,
  importanceOf,
  keptContext,
  nodesFor,
  partsOf,
  trimmedSides,
  widestOf,
} from './grammar.js';

/** Decodes the tree that divides a cell, whose positions are `sides`. */
export function readTree(axes: readonly Axis[], sides: readonly number[], rows: number): Leaves {
  // A split or a trim takes a bit at least and makes two nodes at most, so memory is bounded.
  const nodes = uniform(2 ** 26);
  checkField(nodes < mostNodes() && nodes * axes.length < 2 ** 28, 'it has too many nodes');
  const reader = new TreeReader(axes, Float64Array.from(sides), nodes >> 1);
  reader.readCell(rows, 0, ~(-2 << (sides.length - 1)));
  checkField(reader.nodes === nodes, 'its count of nodes is wrong');
  return reader.leaves();
}

/** Collects a tree's leaves. `trimmed` has a bit for each side that was trimmed since the last split. */
class TreeReader {
  nodes = 0;
  private length = 0;
  private readonly rowsBefore: Float64Array;
  private readonly sides: Float64Array;
  private readonly slopes: Float32Array;
  /** The cell's widths, as shares of the root's. */
  private readonly sizes: number[];

  constructor(
    private readonly axes: readonly Axis[],
    /** The positions of the cell that is being read. */
    private readonly cell: Float64Array,
    mostLeaves: number,
  ) {
    this.rowsBefore = new Float64Array(mostLeaves + 1);
    this.sides = new Float64Array(mostLeaves * cell.length);
    this.slopes = new Float32Array(mostLeaves * axes.length);
    this.sizes = axes.map(() => 1);
  }

  leaves(): Leaves {
    return {
      rowsBefore: this.rowsBefore.slice(0, this.length + 1),
      sides: this.sides.slice(0, this.length * this.cell.length),
      slopes: this.slopes.slice(0, this.length * this.axes.length),
    };
  }

  readCell(rows: number, depth: number, trimmed: number): void {
    if (rows === 0) return;
    const { sizes, cell } = this;
    const widest = widestOf(sizes);
    const importance = importanceOf(rows, sizes[widest]);
    if (flag(Context.IsLeaf + importance)) {
      this.readLeaf(rows, importance, trimmed);
      return;
    }

    const d = symbol(Context.Column + 16 * widest, bitsFor(sizes.length - 1));
    const start = cell[2 * d];
    const end = cell[2 * d + 1];
    const size = sizes[d];
    checkField(start < end, 'a cut is on no column');
    checkField(depth < MAX_DEPTH, 'its tree is too deep');
    if (flag(Context.IsTrim + bitsFor(rows))) this.readTrim(rows, depth, d, trimmed);
    else this.readSplit(rows, depth, d, trimmed);
    // Both narrow the cell for their children.
    cell[2 * d] = start;
    cell[2 * d + 1] = end;
    sizes[d] = size;
  }

  private readLeaf(rows: number, importance: number, trimmed: number): void {
    const { cell, sides, rowsBefore } = this;
    const leaf = this.length++;
    this.nodes += nodesFor(trimmed);
    rowsBefore[leaf + 1] = rowsBefore[leaf] + rows;
    for (let side = 0; side < cell.length; side++) sides[leaf * cell.length + side] = cell[side];
    for (let at = leaf * this.axes.length; at < this.length * this.axes.length; at++) {
      if (!flag(Context.HasSlope + importance)) continue;
      const steepness = (1 + flag(Context.IsSteep + importance)) / 2;
      const sign = 2 * uniform(2) - 1;
      this.slopes[at] = sign * steepness;
    }
  }

  private readTrim(rows: number, depth: number, d: number, trimmed: number): void {
    const { cell } = this;
    const start = cell[2 * d];
    const end = cell[2 * d + 1];
    const parts = partsOf(this.axes[d], start, end);
    const kept = symbol(keptContext(rows), 3);
    const first = uniform(parts - kept + 1);
    cell[2 * d] = edgeOf(this.axes[d], start, end, first);
    cell[2 * d + 1] = edgeOf(this.axes[d], start, end, first + kept);
    checkField(kept < parts && cell[2 * d] < cell[2 * d + 1], 'a trim keeps all or nothing');
    this.sizes[d] = (this.sizes[d] * kept) / parts;
    this.readCell(rows, depth + 1, trimmed | trimmedSides(d, first, kept, parts));
  }

  private readSplit(rows: number, depth: number, d: number, trimmed: number): void {
    const { cell } = this;
    const start = cell[2 * d];
    const end = cell[2 * d + 1];
    const size = this.sizes[d];
    const parts = partsOf(this.axes[d], start, end);
    const isExact = flag(Context.IsExact + bitsFor(rows));
    const part = isExact ? 0 : 1 + uniform(Math.max(parts - 1, 2));
    const at = isExact ? float(8) : edgeOf(this.axes[d], start, end, part);
    const below = isExact ? uniform(rows) + uniform(2) : 1 + uniform(rows - 1);
    checkField(start < at && at < end, 'a split is outside its cell');
    this.nodes += nodesFor(trimmed);

    cell[2 * d + 1] = at;
    this.sizes[d] = isExact ? size : (size * part) / parts;
    this.readCell(below, depth + 1, 0);

    cell[2 * d] = at;
    cell[2 * d + 1] = end;
    this.sizes[d] = (size * (parts - part)) / parts;
    this.readCell(rows - below, depth + 1, 0);
  }
}
