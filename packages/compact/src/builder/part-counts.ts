// Looks at how a cell's points lie along a column. These passes are most of a large build.
import { extremesOf, quarterOf, type Run } from '@rangecast/core/internal';
import type { Points } from './points.js';

/** How a run of points lies along one column of its cell. */
export interface PartCounts {
  /** Its least and greatest values, or else values in the same parts as those. */
  readonly min: number;
  readonly max: number;
  /** The rows in each of the cell's parts. Rounding may put a row in the next part. */
  readonly rows: readonly number[];
}

/** A run that is sure to be divided many more times is judged by one point in this many. */
const STRIDE = 13;
const LEAST_SAMPLED = 8192;

/** `edges` are those of the cell's parts, and `leafPoints` is about how many points a leaf will have. */
export function countByPart(
  points: Points,
  run: Run,
  column: number,
  edges: readonly number[],
  leafPoints: number,
): PartCounts {
  const values = points.positions[column];
  if (points.weights || run.to - run.from < Math.max(LEAST_SAMPLED, 8 * leafPoints)) {
    return tally(values, points.weights, run, edges, 1);
  }
  const sampled = tally(values, undefined, run, edges, STRIDE);
  // A trim must leave out no point, so an end that looks empty is made sure of.
  const mayTrim = sampled.min >= edges[1] || sampled.max < edges[edges.length - 2];
  return mayTrim ? { ...extremesOf(values, run), rows: sampled.rows } : sampled;
}

/** Points are tallied in integers where they have no weights, which takes a third less time. */
const POINTS = /* @__PURE__ */ new Int32Array(16);
const WEIGHTS = /* @__PURE__ */ new Float64Array(16);

function tally(
  values: Float64Array,
  weights: Float64Array | undefined,
  { from, to }: Run,
  edges: readonly number[],
  stride: number,
): PartCounts {
  const tallies = (weights ? WEIGHTS : POINTS).fill(0);
  const parts = edges.length - 1;
  const origin = edges[0] / 4;
  // The nudge keeps a whole number that lies on an edge in the upper part.
  const scale = (parts + 2 ** -40) / quarterOf(edges[0], edges[parts]);
  const pointsPerTally = (to - from) / Math.ceil((to - from) / stride);
  let min = Infinity;
  let max = -Infinity;
  for (let i = from; i < to; i += stride) {
    const value = values[i];
    if (value < min) min = value;
    if (value > max) max = value;
    const part = ((value * 0.25 - origin) * scale) & 15;
    if (weights === undefined) POINTS[part]++;
    else WEIGHTS[part] += weights[i];
  }
  const rows: number[] = [];
  for (let part = 0; part < parts; part++) rows.push(tallies[part] * pointsPerTally);
  rows[parts - 1] += tallies[parts] * pointsPerTally;
  return { min, max, rows };
}
