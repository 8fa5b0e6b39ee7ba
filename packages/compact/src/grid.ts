// Counts every cell of a grid in one pass over the leaves. A leaf's density is a product of one
// factor for each column, so its cells' counts are the outer product of two short lists of shares.
import { RangecastError, type Box } from '@rangecast/core';
import {
  checkChoice,
  checkOptionNames,
  checkWhole,
  describe,
  locate,
  overLimit,
  snap,
} from '@rangecast/core/internal';
import { writeCdf } from './cdf.js';
import type { GridOptions } from './compact.js';
import type { Counter } from './counter.js';
import type { Payload } from './format/read-payload.js';
import { meanDensity } from './linear-density.js';
import { latitudeOf, northingOf } from './mercator.js';

/** Their counts take 128 MB. */
const MAX_CELLS = 2 ** 24;

export function countGrid(
  payload: Payload,
  counter: Counter,
  box: Box,
  options: GridOptions,
): Float64Array {
  const isOccupied = locate(box, payload.axes, counter.range);
  checkGrid(box, options);
  const { columns, rows, projection } = options;
  const counts = new Float64Array(columns * rows);
  if (!isOccupied) return counts;

  const divide = projection === 'mercator' ? divideLatitudes : divideEvenly;
  const across = new GridAxis(payload, counter, 0, divideEvenly(box.min[0], box.max[0], columns));
  const up = new GridAxis(payload, counter, 1, divide(box.min[1], box.max[1], rows));
  const { rowsBefore } = payload.leaves;
  counter.measure();
  for (let leaf = 0; leaf < rowsBefore.length - 1; leaf++) {
    if (!across.meets(leaf) || !up.meets(leaf)) continue;
    let inBox = rowsBefore[leaf + 1] - rowsBefore[leaf];
    for (let d = 2; d < payload.axes.length; d++) inBox *= counter.shareAlong(leaf, d);
    across.spread(leaf);
    up.spread(leaf);
    const { shares, from, to } = across;
    for (let row = up.from; row < up.to; row++) {
      const inRow = inBox * up.shares[row];
      const first = row * columns;
      for (let column = from; column < to; column++)
        counts[first + column] += inRow * shares[column];
    }
  }
  return counts;
}

function checkGrid({ min, max }: Box, options: GridOptions): void {
  checkOptionNames(options, ['columns', 'rows', 'projection']);
  const { columns, rows, projection } = options;
  checkWhole('columns', columns, 1, MAX_CELLS);
  checkWhole('rows', rows, 1, MAX_CELLS);
  checkChoice('projection', projection, ['mercator']);
  if (columns * rows > MAX_CELLS) throw overLimit(`A grid of ${columns * rows} cells`, MAX_CELLS);
  const open = [min[0], max[0], min[1], max[1]].find((side) => !Number.isFinite(side));
  if (open !== undefined) {
    throw new RangecastError(
      'INVALID_QUERY',
      `A grid cannot reach ${describe(open)}; give its box finite sides on the first two columns.`,
    );
  }
  if (projection && Math.max(Math.abs(min[1]), Math.abs(max[1])) >= 90) {
    throw new RangecastError(
      'INVALID_QUERY',
      `A Mercator grid cannot span the latitudes ${min[1]} to ${max[1]}; keep both short of ±90.`,
    );
  }
}

/** The edges of so many equal cells. */
function divideEvenly(min: number, max: number, cells: number): Float64Array {
  const edges = new Float64Array(cells + 1);
  const mayOverflow = (max - min) * cells === Infinity;
  for (let i = 0; i < cells; i++) {
    edges[i] = mayOverflow
      ? 2 * (min / 2 + (max / 2 - min / 2) * (i / cells))
      : min + ((max - min) * i) / cells;
  }
  edges[0] = min;
  edges[cells] = max;
  return edges;
}

/** The edges of cells that are drawn equally tall. */
function divideLatitudes(south: number, north: number, cells: number): Float64Array {
  const edges = divideEvenly(northingOf(south), northingOf(north), cells).map((northing) =>
    Math.min(Math.max(latitudeOf(northing), south), north),
  );
  edges[0] = south;
  edges[cells] = north;
  return edges;
}

/** A grid's cells along one column, and how a leaf's rows are spread among them. */
class GridAxis {
  /** After `spread`, the leaf meets the cells in [from, to), and has these shares in them. */
  from = 0;
  to = 0;
  readonly shares: Float64Array;
  /** The position at which each cell starts, and the CDF there. Last comes the grid's end. */
  private readonly edges: Float64Array;
  private readonly edgeCdf: Float64Array;

  constructor(
    private readonly payload: Payload,
    private readonly counter: Counter,
    private readonly d: number,
    values: Float64Array,
  ) {
    const cells = values.length - 1;
    const range = new Float64Array(2);
    this.edges = values.map((value, i) => {
      snap(payload.axes[d], range.fill(value), 0);
      return range[+(i === cells)];
    });
    this.edgeCdf = new Float64Array(cells + 1);
    for (let i = 0; i <= cells; i++) writeCdf(payload.marginals[d], this.edges, i, this.edgeCdf);
    this.shares = new Float64Array(cells);
  }

  meets(leaf: number): boolean {
    const { edges, payload } = this;
    const at = 2 * (leaf * payload.axes.length + this.d);
    return (
      payload.leaves.sides[at] < edges[edges.length - 1] && edges[0] < payload.leaves.sides[at + 1]
    );
  }

  spread(leaf: number): void {
    const { edges, edgeCdf, shares, payload } = this;
    const { sides, slopes } = payload.leaves;
    const at = leaf * payload.axes.length + this.d;
    const start = this.counter.sideCdf[2 * at];
    const width = this.counter.sideCdf[2 * at + 1] - start;
    // The last leaf was nearby, so walking from its first cell beats a binary search.
    let cell = this.from;
    while (cell > 0 && edges[cell] > sides[2 * at]) cell--;
    while (edges[cell + 1] <= sides[2 * at]) cell++;
    this.from = cell;

    let passed = 0;
    for (let edge = cell; edge < edges.length; edge++) {
      const isLast = edges[edge] >= sides[2 * at + 1];
      // If the CDF cannot tell the leaf's ends apart, its rows are all at the top.
      const share = isLast ? 1 : edgeCdf[edge] > start ? (edgeCdf[edge] - start) / width : 0;
      const reached = Math.max(share * meanDensity(slopes[at], 0, share), passed);
      if (edge > cell) shares[edge - 1] = reached - passed;
      passed = reached;
      this.to = edge;
      if (isLast) break;
    }
  }
}
