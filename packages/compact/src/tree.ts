/** Where the parts of an answer are added up. */
export const enum Sum {
  /** The rows in the nodes that the query covers. */
  Covered,
  /** The rows in the leaves that it cuts. */
  Cut,
  /** The rows that it is estimated to hold. */
  Estimated,
}

/** Nodes yet to be visited, each with its `outside`. No walk starts during another, so all share it. */
const STACK = /* @__PURE__ */ new Int32Array(2048);

/**
 * A decoded split tree. Its root is the last node, and node 0 stands for an empty cell.
 *
 * Side 2d of a box is its low end on column d, and side 2d + 1 its high end. Positions decide which
 * nodes a query meets, and each column's CDF how much of a leaf it takes.
 *
 * Doubles go in and out through arrays, because V8 allocates for each one that crosses a call.
 */
export class SplitTree {
  readonly rows: Float64Array;
  /** The column and the position at which each branch is split. */
  readonly column: Uint8Array;
  readonly split: Float64Array;
  /** A branch's lower child. For a leaf it is negative: the complement of its start in `leaves`. */
  readonly lower: Int32Array;
  /** 1 if a branch has an upper child, which is always the node before it. */
  readonly hasUpper: Uint8Array;
  /** For each leaf: the CDF at its sides, then its density's slope along each column, up to ±1. */
  readonly leaves: Float64Array;
  /** The query's positions, by side. */
  readonly range: Float64Array;
  readonly sums = new Float64Array(3);
  private readonly rangeCdf: Float64Array;

  constructor(
    nodes: number,
    /** A column's marginal, if it has one, is a tree over that column alone. */
    private readonly marginals: readonly (SplitTree | undefined)[],
  ) {
    this.rows = new Float64Array(nodes);
    this.column = new Uint8Array(nodes);
    this.split = new Float64Array(nodes);
    this.lower = new Int32Array(nodes);
    this.hasUpper = new Uint8Array(nodes);
    this.leaves = new Float64Array((nodes >> 1) * 3 * marginals.length);
    this.range = new Float64Array(2 * marginals.length);
    this.rangeCdf = new Float64Array(2 * marginals.length);
  }

  /**
   * Writes the CDF, unnormalised, at each side of `range`: the marginal's rows below the position.
   * With no marginal it is a quarter of the position, so that no width overflows.
   */
  writeCdf(into: Float64Array, at: number): void {
    const { range, marginals } = this;
    for (let side = 0; side < range.length; side++) {
      const marginal = marginals[side >> 1];
      if (marginal) {
        marginal.range[1] = range[side];
        marginal.measure();
        into[at + side] = marginal.sums[Sum.Estimated];
      } else into[at + side] = Math.min(range[side] / 4, 2 ** 1022);
    }
  }

  /** Fills in `sums` for `range`, by a depth-first walk. */
  measure(): void {
    const { rows, column, split, lower, hasUpper, range, sums } = this;
    this.writeCdf(this.rangeCdf, 0);
    sums[Sum.Estimated] = 0;
    let covered = 0;
    let cut = 0;
    let node = rows.length - 1;
    /** A bit for each side on which the node reaches outside the query. At the root, all are set. */
    let outside = ~(-2 << (range.length - 1));
    for (let top = 0; ;) {
      if (outside === 0) covered += rows[node];
      else if (lower[node] < 0) {
        cut += rows[node];
        this.addCutLeaf(node, outside);
      } else {
        const low = 2 * column[node];
        const high = low + 1;
        const at = split[node];
        // The upper child is always written, and kept only if it is met, which spares a branch.
        STACK[top] = node - 1;
        STACK[top + 1] = clearBitIf(outside, low, at >= range[low]);
        top += 2 * (hasUpper[node] & +(at < range[high]));
        if (lower[node] > 0 && at > range[low]) {
          outside = clearBitIf(outside, high, at <= range[high]);
          node = lower[node];
          continue;
        }
      }
      if (top === 0) break;
      outside = STACK[--top];
      node = STACK[--top];
    }
    sums[Sum.Covered] = covered;
    sums[Sum.Cut] = cut;
    // Only rounding could put the estimate outside the bounds.
    sums[Sum.Estimated] = covered + Math.min(Math.max(sums[Sum.Estimated], 0), cut);
  }

  /** Adds the query's part of a leaf to the estimate, by integrating the leaf's linear density. */
  private addCutLeaf(node: number, outside: number): void {
    const { leaves, rangeCdf } = this;
    const leaf = ~this.lower[node];
    const sides = rangeCdf.length;
    let rows = this.rows[node];
    for (let low = 0; low < sides; low += 2) {
      const isCutLow = (outside >> low) & 1;
      const isCutHigh = (outside >> low) & 2;
      if (!isCutLow && !isCutHigh) continue;
      const start = leaves[leaf + low];
      // If the CDF cannot tell the leaf's ends apart, its rows are all at the top. V8 would box
      // the width if this named `Infinity`.
      const width = leaves[leaf + low + 1] - start || 1 / 0;
      const from = isCutLow ? (rangeCdf[low] - start) / width : 0;
      const to = isCutHigh ? (rangeCdf[low + 1] - start) / width : 1;
      const slope = leaves[leaf + sides + (low >> 1)];
      rows *= (to - from) * (1 + slope * (from + to - 1));
    }
    this.sums[Sum.Estimated] += rows;
  }
}

/** It has no branch, which the processor would guess wrong half the time. */
function clearBitIf(bits: number, bit: number, condition: boolean): number {
  return bits & ~(+condition << bit);
}
