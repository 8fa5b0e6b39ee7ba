import { extremesOf } from '@rangecast/core/internal';
import type { Box } from '@rangecast/geometry';
import quickselect from 'quickselect';

/** An arbitrary choice, between the tree's size and the length of a leaf's scan. */
const LEAF_POINTS = 32;

/** Takes the points from `start` up to `end`, with their rows and their first column's sum. */
export type Visitor = (start: number, end: number, rows: number, sum: number) => void;

/**
 * A balanced k-d tree in flat arrays. Node 1 is the root, and node n has the children 2n and
 * 2n + 1, which halve its run of points. Each node knows its totals and its tight box, so a query
 * takes whole every subtree that it covers.
 */
export class KdTree {
  /** The points, in the tree's order. */
  readonly columns: Float64Array[];
  readonly weights: Float64Array | undefined;

  /** For each node and column, the least and the greatest value. */
  readonly #limits: Float64Array;
  readonly #rows: Float64Array;
  readonly #sums: Float64Array;

  constructor(columns: readonly Float64Array[], weights: Float64Array | undefined) {
    const { length } = columns[0];
    const order = new Uint32Array(length).map((_, point) => point);
    arrange(order, columns, 0, length, 0);
    const inOrder = (values: Float64Array): Float64Array => values.map((_, i) => values[order[i]]);
    this.columns = columns.map(inOrder);
    this.weights = weights && inOrder(weights);

    let nodes = 2;
    while (nodes * LEAF_POINTS < 2 * length) nodes *= 2;
    this.#limits = new Float64Array(2 * nodes * columns.length);
    this.#rows = new Float64Array(nodes);
    this.#sums = new Float64Array(nodes);
    this.#summarise(1, 0, length);
  }

  /** Visits each point in a closed box once, alone or in a run. */
  search({ min, max }: Box, visit: Visitor): void {
    const { columns, weights } = this;
    const dimensions = columns.length;
    const limits = this.#limits;

    const descend = (node: number, start: number, end: number): void => {
      let isCovered = true;
      for (let d = 0, at = 2 * node * dimensions; d < dimensions; d++, at += 2) {
        if (limits[at] > max[d] || limits[at + 1] < min[d]) return;
        if (limits[at] < min[d] || limits[at + 1] > max[d]) isCovered = false;
      }
      if (isCovered) visit(start, end, this.#rows[node], this.#sums[node]);
      else if (end - start <= LEAF_POINTS) scan(start, end);
      else {
        descend(2 * node, start, middleOf(start, end));
        descend(2 * node + 1, middleOf(start, end), end);
      }
    };
    const scan = (start: number, end: number): void => {
      points: for (let point = start; point < end; point++) {
        for (let d = 0; d < dimensions; d++) {
          if (columns[d][point] < min[d] || columns[d][point] > max[d]) continue points;
        }
        const rows = weights ? weights[point] : 1;
        visit(point, point + 1, rows, rows * columns[0][point]);
      }
    };
    descend(1, 0, columns[0].length);
  }

  #summarise(node: number, start: number, end: number): void {
    if (end - start <= LEAF_POINTS) {
      this.#summariseLeaf(node, start, end);
      return;
    }
    const [left, right] = [2 * node, 2 * node + 1];
    this.#summarise(left, start, middleOf(start, end));
    this.#summarise(right, middleOf(start, end), end);
    this.#rows[node] = this.#rows[left] + this.#rows[right];
    this.#sums[node] = this.#sums[left] + this.#sums[right];

    const limits = this.#limits;
    const stride = 2 * this.columns.length;
    for (let side = 0; side < stride; side++) {
      const outer = side % 2 === 0 ? Math.min : Math.max;
      limits[node * stride + side] = outer(
        limits[left * stride + side],
        limits[right * stride + side],
      );
    }
  }

  #summariseLeaf(node: number, start: number, end: number): void {
    const { columns, weights } = this;
    for (let point = start; point < end; point++) {
      const rows = weights ? weights[point] : 1;
      this.#rows[node] += rows;
      this.#sums[node] += rows * columns[0][point];
    }
    columns.forEach((values, d) => {
      const { min, max } = extremesOf(values, { from: start, to: end });
      this.#limits.set([min, max], 2 * (node * columns.length + d));
    });
  }
}

function middleOf(start: number, end: number): number {
  return (start + end) >>> 1;
}

/** Splits a run at its median, on each column in turn. */
function arrange(
  order: Uint32Array,
  columns: readonly Float64Array[],
  start: number,
  end: number,
  depth: number,
): void {
  if (end - start <= LEAF_POINTS) return;
  const values = columns[depth % columns.length];
  const middle = middleOf(start, end);
  // The library only indexes its array, though its types ask for a plain one.
  quickselect(
    order as unknown as number[],
    middle,
    start,
    end - 1,
    (a, b) => values[a] - values[b],
  );
  arrange(order, columns, start, middle, depth + 1);
  arrange(order, columns, middle, end, depth + 1);
}
