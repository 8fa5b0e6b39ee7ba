import { RangecastError, type Box, type BuildOptions, type Value } from '@rangecast/core';
import { Axis, checkOptionNames, locate } from '@rangecast/core/internal';
import { KdTree } from './kd-tree.js';
import { readPoints } from './points.js';

/** Weights can make a few points stand for more rows than any array holds. */
const MAX_SELECTED = 2 ** 28;

/** The true answers to range queries. Boxes are closed, and ±Infinity leaves a side open. */
export interface ExactIndex {
  /** The rows that have a finite value in every column. The others are in no box. */
  readonly rows: number;
  /** The number of rows in the box. */
  count(box: Box): number;
  /** The rows in the box, as columns, in no set order. A point is repeated as its weight says. */
  select(box: Box): Float64Array[];
  /** The sum of the first column over the rows in the box. */
  sum(box: Box): number;
}

/**
 * Indexes a copy of 1 to 16 columns in a k-d tree, for exact answers without a scan.
 *
 * @example
 * ```js
 * import { buildExactIndex } from '@rangecast/evaluation';
 *
 * const longitudes = [2.35, -0.13, 13.4, 139.69];
 * const latitudes = [48.86, 51.51, 52.52, 35.69];
 * const exact = buildExactIndex([longitudes, latitudes]);
 * console.log(exact.count({ min: [-10, 35], max: [30, 60] })); // 3
 * ```
 */
export function buildExactIndex(
  columns: readonly ArrayLike<Value>[],
  options: Pick<BuildOptions, 'weights'> = {},
): ExactIndex {
  checkOptionNames(options, ['weights']);
  const { values, weights, rows } = readPoints('exact index', columns, options.weights);
  const tree = new KdTree(values, weights);
  const axes = values.map(() => new Axis(0));
  const range = new Float64Array(2 * axes.length);
  /** A copy, so that the search is compiled for one kind of array. `locate` only checks the box. */
  const checked = (box: Box): Box => {
    locate(box, axes, range);
    return { min: new Float64Array(box.min), max: new Float64Array(box.max) };
  };
  return {
    rows,
    count(box) {
      let total = 0;
      tree.search(checked(box), (_start, _end, found) => (total += found));
      return total;
    },
    sum(box) {
      let total = 0;
      tree.search(checked(box), (_start, _end, _found, sum) => (total += sum));
      return total;
    },
    select: (box) => select(tree, checked(box)),
  };
}

function select(tree: KdTree, box: Box): Float64Array[] {
  const runs: number[] = [];
  let rows = 0;
  tree.search(box, (start, end, found) => {
    runs.push(start, end);
    rows += found;
  });
  if (rows > MAX_SELECTED) {
    throw new RangecastError(
      'LIMIT_EXCEEDED',
      `The box holds ${rows} rows, and at most ${MAX_SELECTED} can be selected; ask for a smaller box.`,
    );
  }
  const { columns, weights } = tree;
  return columns.map((values) => {
    const selected = new Float64Array(rows);
    for (let run = 0, row = 0; run < runs.length; run += 2) {
      for (let point = runs[run]; point < runs[run + 1]; point++) {
        if (weights) selected.fill(values[point], row, (row += weights[point]));
        else selected[row++] = values[point];
      }
    }
    return selected;
  });
}
