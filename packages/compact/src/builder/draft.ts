/** The ways to divide a cell. */
export const Kind = {
  /** A cut at the start of one of the cell's parts, with rows on both sides. */
  Split: 0,
  /** Keeps some parts, and has only a lower child. */
  Trim: 1,
  /** A cut at any position, which costs far more. */
  Exact: 2,
} as const;

export interface Move {
  readonly kind: (typeof Kind)[keyof typeof Kind];
  readonly column: number;
  /** The cell's parts on that column. An exact cut is at part 0 of 1, so it changes no size. */
  readonly parts: number;
  /** The first part above a split, or the first that a trim keeps. */
  readonly part: number;
  readonly kept: number;
  /** Where a split or an exact cut falls. */
  readonly at: number;
  /** The error that it is expected to remove. */
  readonly gain: number;
  /** About how many bits it takes. */
  readonly cost: number;
  /** The gain per bit that is expected of it and the moves after it. The highest goes first. */
  readonly priority: number;
}

/** About how many bits a slope takes. */
export const SLOPE_COST = 2.5;

/**
 * A tree that is grown too far, and can then be pruned at any price. A budget of megabytes makes
 * millions of nodes, so each field is an array. Node 0 is an empty cell and node 1 the root, and
 * children come after their parents.
 */
export class Draft {
  length = 1;
  /** The gain that a bit must bring, as of the last pruning. */
  price = 0;
  readonly rows: Float64Array;
  /** Its points are those in [from, to). */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly parent: Int32Array;
  /** Both are 0 until its move is made. */
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  /** Whether the last pruning kept its move. */
  readonly isBranch: Uint8Array;
  /** The contexts in which it is coded. */
  readonly importance: Uint8Array;
  readonly widest: Uint8Array;
  /** For each node and column, the best slope that it could have as a leaf, and that slope's gain. */
  readonly slopes: Int8Array;
  readonly slopeGains: Float32Array;
  // Its best move.
  readonly kind: Uint8Array;
  readonly column: Uint8Array;
  readonly parts: Uint8Array;
  readonly part: Uint8Array;
  readonly kept: Uint8Array;
  readonly at: Float64Array;
  readonly gain: Float64Array;
  readonly cost: Float32Array;

  constructor(
    readonly dimensions: number,
    capacity: number,
  ) {
    this.rows = new Float64Array(capacity);
    this.from = new Int32Array(capacity);
    this.to = new Int32Array(capacity);
    this.parent = new Int32Array(capacity);
    this.lower = new Int32Array(capacity);
    this.upper = new Int32Array(capacity);
    this.isBranch = new Uint8Array(capacity);
    this.importance = new Uint8Array(capacity);
    this.widest = new Uint8Array(capacity);
    this.slopes = new Int8Array(capacity * dimensions);
    this.slopeGains = new Float32Array(capacity * dimensions);
    this.kind = new Uint8Array(capacity);
    this.column = new Uint8Array(capacity);
    this.parts = new Uint8Array(capacity);
    this.part = new Uint8Array(capacity);
    this.kept = new Uint8Array(capacity);
    this.at = new Float64Array(capacity);
    this.gain = new Float64Array(capacity);
    this.cost = new Float32Array(capacity);
  }

  get root(): number {
    return this.length > 1 ? 1 : 0;
  }

  plan(node: number, move: Move): void {
    this.kind[node] = move.kind;
    this.column[node] = move.column;
    this.parts[node] = move.parts;
    this.part[node] = move.part;
    this.kept[node] = move.kept;
    this.at[node] = move.at;
    this.gain[node] = move.gain;
    this.cost[node] = move.cost;
  }

  /** A leaf's slope on a column, if that is worth its bits. */
  slopeOf(node: number, d: number): number {
    const at = node * this.dimensions + d;
    return this.slopeGains[at] > this.price * SLOPE_COST ? this.slopes[at] : 0;
  }
}
