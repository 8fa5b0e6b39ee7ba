import { share, type Region } from '@rangecast/core/internal';

/**
 * How a prior's rows lie along one column, which every leaf's are taken to follow. Columns that are
 * spiky and independent would otherwise need a leaf for each combination of spikes.
 */
export interface Marginal {
  readonly kdTree: KdNodes;
  /**
   * Replaces the position at `array[at]` by the CDF there, which rises by about 1 from one end of
   * the column to the other, and at that rate beyond them.
   */
  cdf(array: Float64Array, at: number): void;
}

/** For each column, or for none. */
export type Marginals = readonly Marginal[];

/** Writes a box's start and end on each column in turn. */
export function setSides({ start, end }: Region, sides: Float64Array): void {
  for (let d = 0; d < start.length; d++) {
    sides[2 * d] = start[d];
    sides[2 * d + 1] = end[d];
  }
}

/** Fills `cdfs` for a box's sides. With no marginals, they are the positions themselves. */
export function fillCdfs(sides: Float64Array, marginals: Marginals, cdfs: Float64Array): void {
  for (let side = 0; side < sides.length; side++) {
    cdfs[side] = sides[side];
    if (marginals.length > 0) marginals[side >> 1].cdf(cdfs, side);
  }
}

const SCRATCH = /* @__PURE__ */ new Float64Array(1);

/**
 * The nodes of a k-d tree of boxes. A node does not hold its rows, but the share of them that is in
 * its lower child, so scaling all the rows in a box touches only the nodes that its faces cross.
 *
 * Node 0 is the root, and a node comes before its children.
 */
export class KdNodes {
  readonly dimensions: number;
  size = 1;
  /** The most cuts above any leaf. */
  depth = 0;
  private depths = new Int32Array(16);
  /** Each node's lower child, which the upper one follows; 0 for a leaf. */
  lower = new Int32Array(16);
  column = new Uint8Array(16);
  /** Where on that column a node that is not a leaf is cut. */
  cuts = new Float64Array(16);
  lowerShare = new Float64Array(16);
  /** The bits that each node's cut takes to store; 0 until they have been counted. */
  cutBits = new Uint8Array(16);
  /** The bits to which each node's share has been rounded; 0 if it has changed since. */
  shareBits = new Uint8Array(16);
  /** Each node's start and end on each column in turn. */
  sides: Float64Array;
  /** The CDF at each. Positions decide which leaves a box meets, and CDFs how much of each. */
  cdfs: Float64Array;

  constructor(
    domain: Region,
    public rows: number,
    readonly marginals: Marginals = [],
  ) {
    this.dimensions = domain.start.length;
    this.sides = new Float64Array(16 * 2 * this.dimensions);
    this.cdfs = marginals.length > 0 ? this.sides.slice() : this.sides;
    setSides(domain, this.sides);
    fillCdfs(this.sides.subarray(0, 2 * this.dimensions), marginals, this.cdfs);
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

  /** The share that a node's lower child would have if the node were a leaf. */
  evenShare(node: number): number {
    return this.shareBelow(node, this.column[node], this.cuts[node]);
  }

  /** The share of a node that lies in a box. */
  partIn(node: number, box: Region): number {
    let part = 1;
    for (let d = 0; d < this.dimensions; d++) {
      part *= this.shareBelow(node, d, box.end[d]) - this.shareBelow(node, d, box.start[d]);
    }
    return part;
  }

  /** The nodes level by level, which is the same order however the tree came to be. */
  nodes(): number[] {
    const nodes = [0];
    for (let at = 0; at < nodes.length; at++) {
      const lower = this.lower[nodes[at]];
      if (lower > 0) nodes.push(lower, lower + 1);
    }
    return nodes;
  }

  leaves(): number[] {
    return this.nodes().filter((node) => this.lower[node] === 0);
  }

  /** Cuts a leaf, by default with no change to any estimate. Returns its lower child. */
  split(node: number, d: number, cut: number, lowerShare = this.shareBelow(node, d, cut)): number {
    if (this.size + 2 > this.lower.length) this.reserve(2 * this.size + 2);
    const lower = this.size;
    const width = 2 * this.dimensions;
    this.size += 2;
    this.lower[node] = lower;
    this.column[node] = d;
    this.cuts[node] = cut;
    this.lowerShare[node] = lowerShare;
    const { sides, cdfs, depths } = this;
    depths[lower] = depths[lower + 1] = depths[node] + 1;
    this.depth = Math.max(this.depth, depths[lower]);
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
  graft(leaf: number, other: KdNodes): void {
    const pairs = [leaf, 0];
    for (let at = 0; at < pairs.length; at += 2) {
      const from = pairs[at + 1];
      const lower = other.lower[from];
      if (lower === 0) continue;
      const to = this.split(
        pairs[at],
        other.column[from],
        other.cuts[from],
        other.lowerShare[from],
      );
      this.cutBits[pairs[at]] = other.cutBits[from];
      pairs.push(to, lower, to + 1, lower + 1);
    }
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

  private cdfAt(d: number, position: number): number {
    SCRATCH[0] = position;
    this.marginals.at(d)?.cdf(SCRATCH, 0);
    return SCRATCH[0];
  }

  protected reserve(nodes: number): void {
    const grown = <T extends Int32Array | Uint8Array | Float64Array>(from: T, to: T): T => {
      to.set(from);
      return to;
    };
    this.lower = grown(this.lower, new Int32Array(nodes + 1));
    this.depths = grown(this.depths, new Int32Array(nodes + 1));
    this.column = grown(this.column, new Uint8Array(nodes + 1));
    this.lowerShare = grown(this.lowerShare, new Float64Array(nodes + 1));
    this.cuts = grown(this.cuts, new Float64Array(nodes + 1));
    this.shareBits = grown(this.shareBits, new Uint8Array(nodes + 1));
    this.cutBits = grown(this.cutBits, new Uint8Array(nodes + 1));
    this.sides = grown(this.sides, new Float64Array((nodes + 1) * 2 * this.dimensions));
    this.cdfs =
      this.marginals.length > 0
        ? grown(this.cdfs, new Float64Array(this.sides.length))
        : this.sides;
  }
}
