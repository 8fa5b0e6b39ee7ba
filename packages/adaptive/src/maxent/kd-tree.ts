import { share, type Region } from '@rangecast/core/internal';
import { fillCdfs, KdNodes, setSides } from './kd-nodes.js';

/** A k-d tree that estimates and scales the rows in a box. */
export class KdTree extends KdNodes {
  /** The nodes that the last traversal reached, parents first. */
  visited = new Int32Array(16);
  visits = 0;
  /** Those of all traversals so far, as a measure of work that is the same on every machine. */
  allVisits = 0;
  /** For each of those, its rows. */
  visitedRows = new Float64Array(16);
  /** For each of those, the share of it that is in the box; -1 if that is left to its children. */
  visitedShare = new Float64Array(16);
  /** For each of those, a bit for each side on which it extends past the box. */
  private overhangs = new Int32Array(16);
  /** The binomial variance of the last estimate, from the leaves that its faces cross. */
  variance = 0;
  private readonly boxSides = new Float64Array(2 * this.dimensions);
  private readonly boxCdfs = new Float64Array(2 * this.dimensions);

  /** A copy whose nodes are numbered level by level, with none that a merge has cut loose. */
  copy(): KdTree {
    const copy = new KdTree(this.box(0), this.rows, this.marginals);
    if (this.size > copy.lower.length) copy.reserve(this.size);
    copy.graft(0, this);
    return copy;
  }

  /**
   * The rows in a box, by a traversal that `scale` and `carryUp` can then use. It stops at a node
   * that lies within the box, unless it is to go `toLeaves`.
   */
  estimate(region: Region, toLeaves = false): number {
    const { lower, column, cuts, lowerShare, sides, cdfs, boxSides: box, boxCdfs } = this;
    const { visited, visitedRows, visitedShare, overhangs } = this;
    setSides(region, box);
    fillCdfs(box, this.marginals, boxCdfs);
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
        for (let rest = overhang; rest !== 0;) {
          const low = (31 - Math.clz32(rest)) & ~1;
          rest &= ~(3 << low);
          const side = node * width + low;
          const rise = cdfs[side + 1] - cdfs[side];
          if (rise > 0 && rise < Infinity) {
            const from = (overhang >> low) & 1 ? boxCdfs[low] : cdfs[side];
            part *= (((overhang >> low) & 2 ? boxCdfs[low + 1] : cdfs[side + 1]) - from) / rise;
          } else {
            const [start, end] = [sides[side], sides[side + 1]];
            part *= share(Math.max(box[low], start), Math.min(box[low + 1], end), start, end);
          }
        }
        visitedShare[at] = part;
        inside += rows * part;
        variance += rows * part * (1 - part);
        continue;
      }
      visitedShare[at] = -1;
      const low = 2 * column[node];
      const cut = cuts[node];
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
    this.allVisits += visits;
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
    const { lower, lowerShare, shareBits, visited, visitedRows, visitedShare } = this;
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
      shareBits[node] = 0;
      if (below + above > 0) lowerShare[node] = below / (below + above);
    }
    if (this.visits > 0) this.rows = visitedRows[0];
  }

  protected override reserve(nodes: number): void {
    super.reserve(nodes);
    this.visited = new Int32Array(nodes + 2);
    this.visitedRows = new Float64Array(nodes + 2);
    this.visitedShare = new Float64Array(nodes + 2);
    this.overhangs = new Int32Array(nodes + 2);
  }
}
