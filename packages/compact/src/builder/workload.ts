// How much queries care about a cell: by default, and by a sample of the user's own.
import type { Box, Estimator } from '@rangecast/core';
import { invalidOption, locate, quarterOf, type Axis } from '@rangecast/core/internal';
import type { Column } from './columns.js';

/** A sample query. */
interface Query {
  /** Its positions within the data's, with a margin. */
  readonly sides: readonly number[];
  /** On each column, its width as a share of the column's; Infinity if it takes in all of that. */
  readonly widths: readonly number[];
  /** What an error of one row in it costs, where 1 is the mean over all rows. */
  readonly errorCost: number;
}

/** The sample queries that come near a cell, and the share of the cell that each takes. */
export interface Workload {
  readonly queries: readonly Query[];
  readonly shares: readonly number[];
}

/** Most queries are taken to follow the rows, and to be about this wide. */
const USUAL_WIDTH = 0.03;
/** The rest are wide and may fall anywhere, so that a few rows in an empty region matter. */
const WIDE = { width: 0.25, errorCost: 25 };
/** The queries to come are near those of the sample: within this share of their widths. */
const MARGIN = 0.25;
const MOST_QUERIES = 2000;

/** A query's faces seldom fall in a cell that is much thinner than it. */
function visibility(width: number, queryWidth: number): number {
  return 1 / (1 + queryWidth / width);
}

/** What a unit of chi-square is worth along a column, of which a cell has this share of the width. */
export function queryWeight(
  workload: Workload | undefined,
  rows: number,
  d: number,
  width: number,
): number {
  const near = visibility(width, USUAL_WIDTH) ** 1.2;
  const anywhere = WIDE.errorCost * visibility(width, WIDE.width) ** 1.5 * rows ** -0.6;
  let weight = near + anywhere;
  if (workload) {
    // The sample only adds to those, so that no region is given up.
    const { queries, shares } = workload;
    let sum = 0;
    let squares = 0;
    for (let i = 0; i < queries.length; i++) {
      const term = shares[i] * queries[i].errorCost * visibility(width, queries[i].widths[d]);
      sum += term;
      squares += term * term;
    }
    // A place that one query asked about may never be asked about again, so the sum is lowered by
    // its standard error.
    weight += Math.max(sum - Math.sqrt(squares), 0);
  }
  // A query cuts many dense leaves, whose errors partly cancel, but not as fully as chi-square has it.
  return weight * rows ** 0.2 || 0;
}

export function checkQueries(queries: unknown, axes: readonly Axis[]): void {
  if (!Array.isArray(queries)) throw invalidOption('queries', queries, 'an array of boxes');
  const range = new Float64Array(2 * axes.length);
  for (const box of queries) locate(box as Box, axes, range);
}

/** The workload of the root. A long sample is thinned evenly. */
export function workloadOf(
  boxes: readonly Box[],
  columns: readonly Column[],
  firstPass: Estimator,
): Workload {
  const every = Math.ceil(boxes.length / MOST_QUERIES);
  const kept = boxes.filter((_, i) => i % every === 0);
  const axes = columns.map(({ axis }) => axis);
  const range = new Float64Array(2 * axes.length);
  const queries = kept.map((box): Query => {
    locate(box, axes, range);
    const sides: number[] = [];
    const widths = columns.map(({ start, end, robustWidth }, d) => {
      const [low, high] = [Math.max(range[2 * d], start), Math.min(range[2 * d + 1], end)];
      const width = Math.max(quarterOf(low, high), 0);
      sides.push(low - 4 * MARGIN * width, high + 4 * MARGIN * width);
      return low === start && high === end ? Infinity : width / robustWidth;
    });
    return {
      sides,
      widths,
      errorCost: firstPass.rows / kept.length / Math.max(firstPass.count(box), 1),
    };
  });
  return { queries, shares: queries.map(() => 1) };
}

/** The workload of a cell, from that of one around it. */
export function within(workload: Workload, cell: readonly number[]): Workload {
  const queries: Query[] = [];
  const shares: number[] = [];
  for (const query of workload.queries) {
    let share = 1;
    for (let low = 0; low < cell.length && share > 0; low += 2) {
      const from = Math.max(cell[low], query.sides[low]);
      const to = Math.min(cell[low + 1], query.sides[low + 1]);
      share *= quarterOf(from, to) / quarterOf(cell[low], cell[low + 1]);
    }
    if (!(share > 0)) continue;
    queries.push(query);
    shares.push(share);
  }
  return { queries, shares };
}
