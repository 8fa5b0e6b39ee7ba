import { share } from '@rangecast/core/internal';
import { levelsOf, type Marginals } from './marginal.js';
import type { Sides } from './sides.js';

/** The places in {@link Partition.found}. */
export const enum Found {
  /** The rows that the box is estimated to hold. */
  Rows,
  /** The rows that could be on the wrong side of its faces, because they run through a leaf. */
  Doubt,
}

const SCRATCH = /* @__PURE__ */ new Float64Array(1);

/**
 * A box cut in two, again and again. A node does not hold its rows, but the share of them that is in
 * its lower child, so scaling all the rows in a box touches only the nodes that its faces cross.
 *
 * Node 0 is the root, and a node comes before its children.
 */
export class Partition {
  readonly dimensions: number;
  size = 1;
  /** Each node's lower child, which the upper one follows; 0 for a leaf. */
  lower = new Int32Array(16);
  column = new Uint8Array(16);
  lowerShare = new Float64Array(16);
  /** Each node's {@link Sides}, one after another. */
  sides: Float64Array;
  /** Their levels. Positions decide which leaves a box meets, and levels how much of each it takes. */
  levels: Float64Array;

  /** The nodes that the last survey met, parents first. */
  met = new Int32Array(16);
  meetings = 0;
  /** For each of those, its rows. */
  metRows = new Float64Array(16);
  /** For each of those, the share of it that is in the box; -1 if that is left to its children. */
  metPart = new Float64Array(16);
  /** For each of those, a bit for each side on which it passes the box. */
  private passes = new Int32Array(16);
  /** What the last survey added up, at the places that {@link Found} names. */
  readonly found = new Float64Array(2);
  private readonly boxLevels: Float64Array;

  constructor(
    domain: Sides,
    public rows: number,
    readonly marginals: Marginals = [],
  ) {
    this.dimensions = domain.length / 2;
    this.sides = new Float64Array(16 * 2 * this.dimensions);
    this.sides.set(domain);
    this.levels = this.sides.slice();
    this.boxLevels = domain.slice();
    levelsOf(domain, marginals, this.levels);
  }

  start(node: number, d: number): number {
    return this.sides[2 * (node * this.dimensions + d)];
  }

  end(node: number, d: number): number {
    return this.sides[2 * (node * this.dimensions + d) + 1];
  }

  box(node: number): Sides {
    return this.sides.slice(2 * node * this.dimensions, 2 * (node + 1) * this.dimensions);
  }

  /** Where a node that is not a leaf is cut. */
  cut(node: number): number {
    return this.end(this.lower[node], this.column[node]);
  }

  /** The share of a node that lies below a position. */
  shareBelow(node: number, d: number, position: number): number {
    const low = 2 * (node * this.dimensions + d);
    if (position <= this.sides[low] || position >= this.sides[low + 1])
      return +(position > this.sides[low]);
    const [start, end] = [this.levels[low], this.levels[low + 1]];
    return end - start > 0 && end - start < Infinity
      ? (this.levelOf(d, position) - start) / (end - start)
      : share(this.sides[low], position, this.sides[low], this.sides[low + 1]);
  }

  /** The share of a node that lies in a box. */
  partIn(node: number, box: Sides): number {
    let part = 1;
    for (let d = 0; d < this.dimensions; d++) {
      part *= this.shareBelow(node, d, box[2 * d + 1]) - this.shareBelow(node, d, box[2 * d]);
    }
    return part;
  }

  leaves(): number[] {
    return Array.from({ length: this.size }, (_, node) => node).filter((node) => !this.lower[node]);
  }

  /** Cuts a leaf, by default with no change to any estimate. Returns its lower child. */
  split(node: number, d: number, cut: number, lowerShare = this.shareBelow(node, d, cut)): number {
    if (this.size + 2 > this.lower.length) this.reserve(2 * this.size + 2);
    const lower = this.size;
    const width = 2 * this.dimensions;
    this.size += 2;
    this.lower[node] = lower;
    this.column[node] = d;
    this.lowerShare[node] = lowerShare;
    const { sides, levels } = this;
    const [from, below, above] = [node * width, lower * width, (lower + 1) * width];
    for (let side = 0; side < width; side++) {
      sides[below + side] = sides[above + side] = sides[from + side];
      levels[below + side] = levels[above + side] = levels[from + side];
    }
    sides[below + 2 * d + 1] = sides[above + 2 * d] = cut;
    levels[below + 2 * d + 1] = levels[above + 2 * d] = this.levelOf(d, cut);
    return lower;
  }

  /** Gives a leaf all the cuts of another partition of the same box. */
  graft(leaf: number, other: Partition): void {
    const pairs = [leaf, 0];
    for (let at = 0; at < pairs.length; at += 2) {
      const from = pairs[at + 1];
      const lower = other.lower[from];
      if (lower === 0) continue;
      const to = this.split(pairs[at], other.column[from], other.cut(from), other.lowerShare[from]);
      pairs.push(to, lower, to + 1, lower + 1);
    }
  }

  /** A copy whose nodes are numbered level by level, with none that a merge has cut loose. */
  copy(): Partition {
    const copy = new Partition(this.box(0), this.rows, this.marginals);
    copy.reserve(this.size);
    copy.graft(0, this);
    return copy;
  }

  /** The rows in each node. */
  rowsByNode(): Float64Array {
    const rows = new Float64Array(this.size);
    rows[0] = this.rows;
    for (let node = 0; node < this.size; node++) {
      const lower = this.lower[node];
      if (lower === 0) continue;
      rows[lower] = rows[node] * this.lowerShare[node];
      rows[lower + 1] = rows[node] * (1 - this.lowerShare[node]);
    }
    return rows;
  }

  /** The most cuts above any leaf. */
  depth(): number {
    const depths = new Int32Array(this.size);
    for (let node = 0; node < this.size; node++) {
      const lower = this.lower[node];
      if (lower > 0) depths[lower] = depths[lower + 1] = depths[node] + 1;
    }
    return depths.reduce((a, b) => Math.max(a, b));
  }

  /**
   * Walks the nodes that a box meets, and fills in `found`. It stops at a node that lies within the
   * box, unless it is to go `toLeaves`.
   */
  survey(box: Sides, toLeaves = false): void {
    const { lower, column, lowerShare, sides, levels, boxLevels } = this;
    const { met, metRows, metPart, passes, found } = this;
    levelsOf(box, this.marginals, boxLevels);
    const width = box.length;
    let meetings = 1;
    let inside = 0;
    let doubt = 0;
    met[0] = passes[0] = 0;
    metRows[0] = this.rows;
    for (let low = 0; low < width; low += 2) {
      if (box[low] >= sides[low + 1] || box[low + 1] <= sides[low]) meetings = 0;
      passes[0] |= (+(sides[low] < box[low]) | (+(sides[low + 1] > box[low + 1]) << 1)) << low;
    }
    for (let at = 0; at < meetings; at++) {
      const node = met[at];
      const passed = passes[at];
      const rows = metRows[at];
      const child = lower[node];
      if (child === 0 || (passed === 0 && !toLeaves)) {
        let part = 1;
        for (let low = 0; passed >> low !== 0; low += 2) {
          const side = node * width + low;
          const rise = levels[side + 1] - levels[side];
          const isLevelled = rise > 0 && rise < Infinity;
          const ends = isLevelled ? levels : sides;
          const faces = isLevelled ? boxLevels : box;
          const from = (passed >> low) & 1 ? faces[low] : ends[side];
          const to = (passed >> low) & 2 ? faces[low + 1] : ends[side + 1];
          part *= share(from, to, ends[side], ends[side + 1]);
        }
        metPart[at] = part;
        inside += rows * part;
        doubt += rows * part * (1 - part);
        continue;
      }
      metPart[at] = -1;
      const low = 2 * column[node];
      const cut = sides[child * width + low + 1];
      // Each child is written, and kept only if the box meets it, which spares two branches.
      met[meetings] = child;
      metRows[meetings] = rows * lowerShare[node];
      passes[meetings] = passed & ~(+(cut <= box[low + 1]) << (low + 1));
      meetings += +(box[low] < cut);
      met[meetings] = child + 1;
      metRows[meetings] = rows * (1 - lowerShare[node]);
      passes[meetings] = passed & ~(+(cut >= box[low]) << low);
      meetings += +(box[low + 1] > cut);
    }
    this.meetings = meetings;
    found[Found.Rows] = Math.min(inside, this.rows);
    found[Found.Doubt] = doubt;
  }

  /** The rows in a box. */
  estimate(box: Sides): number {
    this.survey(box);
    return this.found[Found.Rows];
  }

  /** Multiplies the rows in the box that was last surveyed. */
  scale(factor: number): void {
    const { metRows, metPart } = this;
    for (let at = 0; at < this.meetings; at++) {
      if (metPart[at] > 0) metRows[at] *= 1 - metPart[at] + factor * metPart[at];
    }
    this.carryUp();
  }

  /** Takes the new `metRows` of the nodes at which the last survey stopped. */
  carryUp(): void {
    const { lower, lowerShare, met, metRows, metPart } = this;
    // Children were met in the order of their parents, so the two can be walked back in step.
    for (let at = this.meetings - 1, next = at; at >= 0; at--) {
      if (metPart[at] >= 0) continue;
      const node = met[at];
      const child = lower[node];
      const rows = metRows[at];
      const above = met[next] === child + 1 ? metRows[next--] : rows * (1 - lowerShare[node]);
      const below = met[next] === child ? metRows[next--] : rows * lowerShare[node];
      metRows[at] = below + above;
      if (below + above > 0) lowerShare[node] = below / (below + above);
    }
    if (this.meetings > 0) this.rows = metRows[0];
  }

  private levelOf(d: number, position: number): number {
    SCRATCH[0] = position;
    this.marginals.at(d)?.level(SCRATCH, 0);
    return SCRATCH[0];
  }

  private reserve(nodes: number): void {
    if (nodes < this.lower.length) return;
    const grown = <T extends Int32Array | Uint8Array | Float64Array>(from: T, to: T): T => {
      to.set(from);
      return to;
    };
    this.lower = grown(this.lower, new Int32Array(nodes + 1));
    this.column = grown(this.column, new Uint8Array(nodes + 1));
    this.lowerShare = grown(this.lowerShare, new Float64Array(nodes + 1));
    this.sides = grown(this.sides, new Float64Array((nodes + 1) * 2 * this.dimensions));
    this.levels = grown(this.levels, new Float64Array(this.sides.length));
    this.met = new Int32Array(nodes + 2);
    this.metRows = new Float64Array(nodes + 2);
    this.metPart = new Float64Array(nodes + 2);
    this.passes = new Int32Array(nodes + 2);
  }
}
