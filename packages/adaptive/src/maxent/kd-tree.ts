import { share, type Region } from '@rangecast/core/internal';

/**
 * How a prior's rows lie along one column, which every leaf's are taken to follow. Columns that are
 * spiky and independent would otherwise need a leaf for each combination of spikes.
 */
export interface Marginal {
  readonly kdTree: KdTree;
  /**
   * Replaces the position at `array[at]` by the CDF there, which rises by about 1 from one end of
   * the column to the other, and at that rate beyond them.
   */
  cdf(array: Float64Array, at: number): void;
}

/** For each column, or for none. */
export type Marginals = readonly Marginal[];

/** Fills `cdfs` for a box's sides. With no marginals, they are the positions themselves. */
export function fillCdfs(sides: Float64Array, marginals: Marginals, cdfs: Float64Array): void {
  for (let side = 0; side < sides.length; side++) {
    cdfs[side] = sides[side];
    if (marginals.length > 0) marginals[side >> 1].cdf(cdfs, side);
  }
}

const SCRATCH = /* @__PURE__ */ new Float64Array(1);

/**
 * A k-d tree of boxes. A node does not hold its rows, but the share of them that is in
 * its lower child, so scaling all the rows in a box touches only the nodes that its faces cross.
 *
 * Node 0 is the root, and a node comes before its children.
 */
export class KdTree {
  readonly dimensions: number;
  size = 1;
  /** Each node's lower child, which the upper one follows; 0 for a leaf. */
  lower = new Int32Array(16);
  column = new Uint8Array(16);
  lowerShare = new Float64Array(16);
  /** Each node's start and end on each column in turn. */
  sides: Float64Array;
  /** The CDF at each. Positions decide which leaves a box meets, and CDFs how much of each. */
  cdfs: Float64Array;

  /** The nodes that the last traversal reached, parents first. */
  visited = new Int32Array(16);
  visits = 0;
  /** For each of those, its rows. */
  visitedRows = new Float64Array(16);
  /** For each of those, the share of it that is in the box; -1 if that is left to its children. */
  visitedShare = new Float64Array(16);
  /** For each of those, a bit for each side on which it extends past the box. */
  private overhangs = new Int32Array(16);
  /** The binomial variance of the last estimate, from the leaves that its faces cross. */
  variance = 0;
  private readonly boxSides: Float64Array;
  private readonly boxCdfs: Float64Array;

  constructor(
    domain: Region,
    public rows: number,
    readonly marginals: Marginals = [],
  ) {
    this.dimensions = domain.start.length;
    this.boxSides = new Float64Array(2 * this.dimensions);
    this.boxCdfs = new Float64Array(2 * this.dimensions);
    this.sides = new Float64Array(16 * 2 * this.dimensions);
    this.cdfs = this.sides.slice();
    this.setBox(domain);
    this.sides.set(this.boxSides);
    this.cdfs.set(this.boxCdfs);
  }

  start(node: number, d: number): number {
    return this.sides[2 * (node * this.dimensions + d)];
  }

  end(node: number, d: number): number {
    return this.sides[2 * (node * this.dimensions + d) + 1];
  }

  box(node: number): Region {
    const box = {
      start: new Array<number>(this.dimensions),
      end: new Array<number>(this.dimensions),
    };
    for (let d = 0; d < this.dimensions; d++) {
      box.start[d] = this.start(node, d);
      box.end[d] = this.end(node, d);
    }
    return box;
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
    const [start, end] = [this.cdfs[low], this.cdfs[low + 1]];
    return end - start > 0 && end - start < Infinity
      ? (this.cdfAt(d, position) - start) / (end - start)
      : share(this.sides[low], position, this.sides[low], this.sides[low + 1]);
  }

  /** The share of a node that lies in a box. */
  partIn(node: number, box: Region): number {
    let part = 1;
    for (let d = 0; d < this.dimensions; d++) {
      part *= this.shareBelow(node, d, box.end[d]) - this.shareBelow(node, d, box.start[d]);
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
    const { sides, cdfs } = this;
    const [from, below, above] = [node * width, lower * width, (lower + 1) * width];
    for (let side = 0; side < width; side++) {
      sides[below + side] = sides[above + side] = sides[from + side];
      cdfs[below + side] = cdfs[above + side] = cdfs[from + side];
    }
    sides[below + 2 * d + 1] = sides[above + 2 * d] = cut;
    cdfs[below + 2 * d + 1] = cdfs[above + 2 * d] = this.cdfAt(d, cut);
    return lower;
  }

  /** Gives a leaf all the cuts of another tree of the same box. */
  graft(leaf: number, other: KdTree): void {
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
  copy(): KdTree {
    const copy = new KdTree(this.box(0), this.rows, this.marginals);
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
   * The rows in a box, by a traversal that `scale` and `carryUp` can then use. It stops at a node
   * that lies within the box, unless it is to go `toLeaves`.
   */
  estimate(region: Region, toLeaves = false): number {
    const { lower, column, lowerShare, sides, cdfs, boxSides: box, boxCdfs } = this;
    const { visited, visitedRows, visitedShare, overhangs } = this;
    this.setBox(region);
    const width = box.length;
    let visits = 1;
    let inside = 0;
    let variance = 0;
    visited[0] = overhangs[0] = 0;
    visitedRows[0] = this.rows;
    for (let low = 0; low < width; low += 2) {
      if (box[low] >= sides[low + 1] || box[low + 1] <= sides[low]) visits = 0;
      overhangs[0] |= (+(sides[low] < box[low]) | (+(sides[low + 1] > box[low + 1]) << 1)) << low;
    }
    for (let at = 0; at < visits; at++) {
      const node = visited[at];
      const overhang = overhangs[at];
      const rows = visitedRows[at];
      const child = lower[node];
      if (child === 0 || (overhang === 0 && !toLeaves)) {
        let part = 1;
        for (let low = 0; overhang >> low !== 0; low += 2) {
          const side = node * width + low;
          const rise = cdfs[side + 1] - cdfs[side];
          const hasCdf = rise > 0 && rise < Infinity;
          const ends = hasCdf ? cdfs : sides;
          const faces = hasCdf ? boxCdfs : box;
          const from = (overhang >> low) & 1 ? faces[low] : ends[side];
          const to = (overhang >> low) & 2 ? faces[low + 1] : ends[side + 1];
          part *= share(from, to, ends[side], ends[side + 1]);
        }
        visitedShare[at] = part;
        inside += rows * part;
        variance += rows * part * (1 - part);
        continue;
      }
      visitedShare[at] = -1;
      const low = 2 * column[node];
      const cut = sides[child * width + low + 1];
      // Each child is written, and kept only if the box meets it, which spares two branches.
      visited[visits] = child;
      visitedRows[visits] = rows * lowerShare[node];
      overhangs[visits] = overhang & ~(+(cut <= box[low + 1]) << (low + 1));
      visits += +(box[low] < cut);
      visited[visits] = child + 1;
      visitedRows[visits] = rows * (1 - lowerShare[node]);
      overhangs[visits] = overhang & ~(+(cut >= box[low]) << low);
      visits += +(box[low + 1] > cut);
    }
    this.visits = visits;
    this.variance = variance;
    return Math.min(inside, this.rows);
  }

  /** Multiplies the rows in the box of the last traversal. */
  scale(factor: number): void {
    const { visitedRows, visitedShare } = this;
    for (let at = 0; at < this.visits; at++) {
      if (visitedShare[at] > 0) visitedRows[at] *= 1 - visitedShare[at] + factor * visitedShare[at];
    }
    this.carryUp();
  }

  /** Takes the new `visitedRows` of the nodes at which the last traversal stopped. */
  carryUp(): void {
    const { lower, lowerShare, visited, visitedRows, visitedShare } = this;
    // Children were reached in the order of their parents, so the two can be walked back in step.
    for (let at = this.visits - 1, next = at; at >= 0; at--) {
      if (visitedShare[at] >= 0) continue;
      const node = visited[at];
      const child = lower[node];
      const rows = visitedRows[at];
      const above =
        visited[next] === child + 1 ? visitedRows[next--] : rows * (1 - lowerShare[node]);
      const below = visited[next] === child ? visitedRows[next--] : rows * lowerShare[node];
      visitedRows[at] = below + above;
      if (below + above > 0) lowerShare[node] = below / (below + above);
    }
    if (this.visits > 0) this.rows = visitedRows[0];
  }

  private setBox({ start, end }: Region): void {
    for (let d = 0; d < this.dimensions; d++) {
      this.boxSides[2 * d] = start[d];
      this.boxSides[2 * d + 1] = end[d];
    }
    fillCdfs(this.boxSides, this.marginals, this.boxCdfs);
  }

  private cdfAt(d: number, position: number): number {
    SCRATCH[0] = position;
    this.marginals.at(d)?.cdf(SCRATCH, 0);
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
    this.cdfs = grown(this.cdfs, new Float64Array(this.sides.length));
    this.visited = new Int32Array(nodes + 2);
    this.visitedRows = new Float64Array(nodes + 2);
    this.visitedShare = new Float64Array(nodes + 2);
    this.overhangs = new Int32Array(nodes + 2);
  }
}
