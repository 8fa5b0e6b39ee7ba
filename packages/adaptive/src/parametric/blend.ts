// The blended density: near a hole, the hole's density takes the place of the root's, whether it is
// higher or lower. The root is cut into cells, and its own rows are shared among them. The root is
// where no query has been; in the other buckets, kernels added error on six real tables.
import {
  above,
  below,
  contains,
  intersection,
  intersects,
  volumeShare,
  type Region,
} from '@rangecast/core/internal';
import { across, ownShareIn, positionAt } from '../own-region.js';
import { keptUntilChange, type Hole } from '../tree/hole.js';
import { falloff, kernelsOf, type KernelSettings } from './kernels.js';
import { LEAST_OWN_MASS, ownMass, sloped, type Sloped } from './tilt.js';

/** A kernel ends this many half-widths from its hole's centre, which is one width outside the hole. */
const REACH = 3;
/** The root may have this many cells, and some more for each hole. Yet more gained only about 1%. */
const CELLS = 64;
const CELLS_PER_HOLE = 4;
/** It has no more than one cell for this many of its own rows. */
const CELL_ROWS = 4;
/** If a hole's own region is under this share of its box, its density is taken over the whole box. */
const LEAST_OWN_SHARE = 0.05;

/** A part of a bucket, with the bucket's holes cut out of it. */
export interface Cell extends Sloped {
  /** The rows that each kernel puts in it. */
  readonly rows: number[];
}

/** A hole, and the box around it in which its kernel is above zero. */
interface Support extends Region {
  readonly hole: Hole;
  /** In places across the bucket. */
  readonly centre: readonly number[];
  readonly widths: readonly number[];
  /** The logarithm of the hole's density, in rows for the whole of the bucket's box. */
  readonly logDensity: number;
}

/** The root's cells, whose rows add up to its own by each kernel. Other buckets have none. */
export const cellsOf = /* @__PURE__ */ keptUntilChange(
  (bucket: Hole, settings: KernelSettings): Cell[] => {
    const { children, count, ownShare } = bucket;
    if (children.length === 0 || count === 0 || 1 - ownShare >= settings.coverThreshold) return [];
    if (bucket.parent || settings.kernel === 'uniform') return [];

    const cells = divideIntoCells(bucket, settings);
    const totals = kernelsOf(settings).map((_, k) =>
      cells.reduce((sum, { rows }) => sum + rows[k], 0),
    );
    if (!totals.every((total) => total > 0)) return [];
    for (const { rows } of cells) totals.forEach((total, k) => (rows[k] *= count / total));
    return cells;
  },
);

/**
 * Halves a bucket until no cell is wider than a hole whose kernel reaches it, or there are as many
 * cells as it may have. Neighbours come side by side.
 */
function divideIntoCells(bucket: Hole, settings: KernelSettings): Cell[] {
  const { start, end, children, count, tilt } = bucket;
  const whole = sloped(bucket, tilt);
  const rowsPerMass = count / Math.max(ownMass(whole).share, LEAST_OWN_MASS);
  const cells: Cell[] = [];
  const divide = (box: Region, around: readonly Support[], most: number): void => {
    const near = around.filter((support) => intersects(support, box));
    if (near.some(({ hole }) => contains(hole, box))) return;
    const widths = box.start.map((from, d) => widthOf(bucket, d, from, box.end[d]));
    const isCoarse = near.some((support) => widths.some((width, d) => width > support.widths[d]));
    const d = widths.indexOf(Math.max(...widths));
    const middle = positionAt(box, d, 0.5);
    if (isCoarse && most >= 2 && middle > box.start[d] && middle < box.end[d]) {
      divide(below(box, d, middle), near, most / 2);
      divide(above(box, d, middle), near, most / 2);
      return;
    }

    const holes = near.map(({ hole }) => hole).filter((hole) => intersects(hole, box));
    const cell = {
      start: box.start,
      end: box.end,
      children: holes.map((hole) => intersection(hole, box)),
      slopes: whole.slopes.map((slope, d) => slope * widths[d]),
      rows: [] as number[],
    };
    const ownPart = ownShareIn(cell, box);
    if (ownPart < LEAST_OWN_MASS) return;
    const { share, centre } = ownMass(sloped({ start, end, children: holes }, tilt), box);
    const volume = ownPart * volumeShare(box, bucket);
    cell.rows = blend({ rows: rowsPerMass * share, volume, centre }, near, settings);
    cells.push(cell);
  };
  const supports = children.map((hole) => supportOf(hole, bucket));
  divide(bucket, supports, Math.min(count / CELL_ROWS, CELLS + CELLS_PER_HOLE * children.length));

  return cells;
}

function widthOf(bucket: Region, d: number, from: number, to: number): number {
  return across(bucket, d, to) - across(bucket, d, from);
}

function supportOf(hole: Hole, bucket: Hole): Support {
  const widths = hole.start.map((from, d) => widthOf(bucket, d, from, hole.end[d]));
  const centre = widths.map((width, d) => across(bucket, d, hole.start[d]) + width / 2);
  const edge = (d: number, side: number): number =>
    positionAt(bucket, d, centre[d] + (side * REACH * widths[d]) / 2);
  // Half a row more gives an empty hole a logarithm.
  const rows =
    hole.ownShare < LEAST_OWN_SHARE ? hole.total + 0.5 : (hole.count + 0.5) / hole.ownShare;
  return {
    start: hole.start.map((from, d) => Math.min(from, edge(d, -1))),
    end: hole.end.map((to, d) => Math.max(to, edge(d, 1))),
    hole,
    centre,
    widths,
    logDensity: Math.log(rows) - Math.log(hole.share),
  };
}

/**
 * A cell's rows by each kernel, before they are scaled to the bucket's count. Densities differ by
 * powers of ten, so it is their logarithms that are averaged.
 */
function blend(
  { rows, volume, centre }: { rows: number; volume: number; centre: readonly number[] },
  near: readonly Support[],
  settings: KernelSettings,
): number[] {
  const kernels = kernelsOf(settings);
  const weights = kernels.map(() => 0);
  const pulls = kernels.map(() => 0);
  const logDensity = Math.log(rows / volume);
  for (const support of rows > 0 ? near : []) {
    let distance = 1 / REACH;
    for (let d = 0; d < centre.length; d++) {
      const halfWidths = (2 * Math.abs(centre[d] - support.centre[d])) / support.widths[d];
      distance = Math.max(distance, halfWidths / REACH);
    }
    // A kernel that is smaller than the cell speaks for only a part of it.
    const part = Math.min((REACH ** centre.length * support.hole.share) / volume, 1);
    if (!(distance < 1 && part > 0)) continue;
    kernels.forEach((kernel, k) => {
      const weight = part * falloff(kernel, settings.degree, 1 / REACH, distance);
      weights[k] += weight;
      pulls[k] += weight * (support.logDensity - logDensity);
    });
  }
  return pulls.map((pull, k) => rows * Math.exp(pull / Math.max(weights[k], 1)));
}
