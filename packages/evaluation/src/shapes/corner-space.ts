// A shape's bounding box is a point in four columns, and the shapes that meet a view are a box of such
// points. See Seeger and Kriegel, "Techniques for Design and Implementation of Efficient Spatial
// Access Methods", 1988.
import { RangecastError, type Bounds, type Box, type Value } from '@rangecast/core';
import {
  areSidesInvalid,
  Axis,
  checkOptionNames,
  checkShape,
  checkType,
  CORNERS,
  locate,
  readRows,
  TURN,
} from '@rangecast/core/internal';
import { boundingBox, nextUp } from '@rangecast/geometry';
import { checkQueries } from '../checks.js';
import type { Counter } from '../scoring/answers.js';
import { buildExactIndex } from '../scoring/exact-index.js';
import type { GroundTruth } from '../scoring/ground-truth.js';
import { buildGrid, buildOneCell } from './grid.js';

/** Shapes as points, so that whatever counts points can count the shapes that meet a view. */
export interface CornerSpace {
  /** The xmin, ymin, xmax and ymax of each whole shape. Across the antimeridian, xmax passes 180. */
  readonly columns: readonly Float64Array[];
  /** The x and y of their centres, to draw a workload on. */
  readonly centres: readonly Float64Array[];
  /** The boxes of four columns that hold the shapes that meet a view. They share no point. */
  boxesOf(view: Box): Box[];
  /** Lets an estimator that was built on `columns` be asked with views. */
  askedWithViews(estimator: Counter<Box>): Counter<Box>;
  /** An even grid with each cell's count and mean size, in 4,096 bytes by default. It is asked with views. */
  buildGrid(bytes?: number): Counter<Box>;
  /** Counts exactly the shapes that meet each view, if only at an edge. */
  truth(views: readonly Box[]): GroundTruth;
}

/**
 * Takes the corners of shapes as points of four columns, for exact counts and for rival estimators.
 *
 * @param corners - Four columns: xmin, ymin, xmax and ymax. A row with a missing value is left out.
 * @param options - `wrap: true` says that x is longitude, as it does to `buildShapes`.
 *
 * @example
 * ```js
 * import { cornerSpace } from '@rangecast/evaluation';
 *
 * // Spain, France and Japan.
 * const space = cornerSpace([[-9, -5, 129], [36, 42, 31], [3, 8, 146], [44, 51, 46]]);
 * console.log(space.truth([{ min: [-1, 43], max: [0, 44] }]).truths); // [ 2 ]
 * ```
 */
export function cornerSpace(
  corners: readonly ArrayLike<Value>[],
  options: { readonly wrap?: boolean } = {},
): CornerSpace {
  checkOptionNames(options, ['wrap']);
  const { wrap = false } = options;
  checkType('wrap', wrap, 'boolean');
  const columns = readCorners(corners, wrap);
  const extent = boundingBox(columns);
  const boxesOf = (view: Box): Box[] => {
    const [west, south, east, north] = sidesOf(view);
    if (!extent || south > north || west === Infinity || east === -Infinity) return [];
    if (!wrap) return west > east ? [] : [cornerBox(-Infinity, west, south, east, north)];
    // A shape may meet several copies of the view, and is counted in the first that ends past its xmin.
    return copiesOf(west, east, extent).map(([start, end], at, copies) =>
      cornerBox(at > 0 ? nextUp(copies[at - 1][1]) : -Infinity, start, south, end, north),
    );
  };
  const countIn = (points: Pick<Counter<Box>, 'count'>, view: Box): number =>
    boxesOf(view).reduce((sum, box) => sum + points.count(box), 0);
  const askedWithViews = (points: Counter<Box>): Counter<Box> => ({
    count: (view) => countIn(points, view),
    bounds: (view) => boundsIn(points, boxesOf(view)),
    toBytes: () => points.toBytes(),
  });

  return {
    columns,
    centres: [0, 1].map((d) => columns[d].map((min, i) => min + (columns[d + 2][i] / 2 - min / 2))),
    boxesOf,
    askedWithViews,
    buildGrid: (bytes) => askedWithViews(buildGrid(columns, bytes)),
    truth(views) {
      checkQueries(views, 'boxes');
      const [truths, uniformEstimates] = [buildExactIndex(columns), buildOneCell(columns)].map(
        (points) => views.map((view) => countIn(points, view)),
      );
      return { queries: views, truths, uniformEstimates };
    },
  };
}

function boundsIn(points: Counter<Box>, boxes: readonly Box[]): Bounds | undefined {
  if (boxes.length === 0) return undefined;
  const sum = { low: 0, high: 0 };
  for (const box of boxes) {
    const bounds = points.bounds(box);
    if (!bounds) return undefined;
    sum.low += bounds.low;
    sum.high += bounds.high;
  }
  return sum;
}

function readCorners(corners: readonly ArrayLike<Value>[], wrap: boolean): Float64Array[] {
  checkShape(corners, { method: 'shapes', least: CORNERS.length, most: CORNERS.length });
  const { values } = readRows(corners, undefined, CORNERS);
  const [wests, souths, easts, norths] = values;
  wests.forEach((west, i) => {
    const isInvalidOnX = areSidesInvalid(west, easts[i], wrap);
    if (isInvalidOnX || areSidesInvalid(souths[i], norths[i], false)) {
      const fault =
        isInvalidOnX && wrap
          ? 'is not in longitudes; leave out wrap'
          : 'has its corners swapped; give the lesser first';
      throw new RangecastError(
        'INVALID_VALUE',
        `The shape from [${west}, ${souths[i]}] to [${easts[i]}, ${norths[i]}] ${fault}.`,
      );
    }
    while (easts[i] < west) easts[i] += TURN;
  });
  return values;
}

const PLANE = [new Axis(0), new Axis(0)];
const UNUSED_RANGE = new Float64Array(4);

/** `locate` only checks the view. */
function sidesOf(view: Box): number[] {
  locate(view, PLANE, UNUSED_RANGE);
  return [view.min[0], view.min[1], view.max[0], view.max[1]];
}

/** The shapes that meet a view, among those whose xmin is at least `from`. */
function cornerBox(from: number, west: number, south: number, east: number, north: number): Box {
  return { min: [from, -Infinity, west, south], max: [east, north, Infinity, Infinity] };
}

/** The copies of a view's longitudes, a turn apart, that some shape may be the first to meet. */
function copiesOf(west: number, east: number, extent: Box): number[][] {
  // An open side stops at the antimeridian.
  const start = west === -Infinity ? -TURN / 2 : west;
  const end = east === Infinity ? TURN / 2 : east;
  if (end - start >= TURN) return [[-Infinity, Infinity]];
  const [from, to] = [start % TURN, end % TURN];
  // Not a division, whose rounding could take a view of nearly the whole world for a line.
  let turnsAcross = -1;
  while (to + turnsAcross * TURN < from) turnsAcross++;
  const copies: number[][] = [];
  for (let turn = Math.floor((extent.min[0] - to) / TURN); ; turn++) {
    const copy = [from + (turn - turnsAcross) * TURN, to + turn * TURN];
    if (copy[0] > extent.max[2]) return copies;
    if (copy[1] >= extent.min[0]) copies.push(copy);
    if (copy[1] >= extent.max[0]) return copies;
  }
}
