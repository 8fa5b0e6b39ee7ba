import type { BuildOptions, Value } from '@rangecast/core';
import {
  budgetTooSmall,
  checkBytes,
  checkOptionNames,
  checkType,
  fitAxis,
  toPositions,
} from '@rangecast/core/internal';
import { DEFAULT_BYTES, MAX_BYTES } from '../../builder/build.js';
import { columnsOf } from '../../builder/columns.js';
import { grow } from '../../builder/grow.js';
import { pruneToFit } from '../../builder/prune.js';
import { sampleOf } from '../../builder/sample.js';
import { loadShapes } from '../load.js';
import type { Shapes } from '../shapes.js';
import { centreShapes } from './corners.js';
import { chooseLevels, measureSizes } from './leaf-sizes.js';
import { sizeClassesOf } from './size-classes.js';
import { sealShapes } from './write-payload.js';

/** The options of {@link buildShapes}. `names` are the four input columns', for errors to use. */
export interface ShapesOptions extends Pick<BuildOptions, 'names' | 'weights' | 'onProgress'> {
  /** The most bytes in the whole stored form, up to 4 MB; 4,096 by default. */
  readonly bytes?: number;
  /**
   * Says that x is longitude. A shape or a view whose west is greater than its east then crosses
   * the antimeridian, and so does one from 170 to 190.
   */
  readonly wrap?: boolean;
}

/** The sizes take about a quarter of the bytes. */
const TREES_SHARE = 0.75;

const COLUMNS = ['x', 'y'].map((name) => ({ name, kind: 'number' as const }));

/**
 * Summarises points, lines and polygons by their bounding boxes, to estimate how many meet a view.
 *
 * @param corners - Four columns: xmin, ymin, xmax and ymax. A row with a missing value is skipped.
 * @throws `RangecastError` if a box's corners are swapped.
 *
 * @example
 * ```js
 * import { buildShapes } from '@rangecast/compact';
 *
 * // Spain, France and Japan.
 * const countries = buildShapes([[-9, -5, 129], [36, 42, 31], [3, 8, 146], [44, 51, 46]]);
 * console.log(countries.count({ min: [-1, 43], max: [0, 44] })); // 2
 * ```
 */
export function buildShapes(
  corners: readonly ArrayLike<Value>[],
  options: ShapesOptions = {},
): Shapes {
  checkOptionNames(options, ['bytes', 'wrap', 'names', 'weights', 'onProgress']);
  const { bytes = DEFAULT_BYTES, wrap = false, onProgress } = options;
  checkBytes(bytes, MAX_BYTES);
  checkType('wrap', wrap, 'boolean');
  checkType('onProgress', onProgress, 'function');
  const shapes = centreShapes(corners, options);
  const { positions, rows } = shapes;
  const axes = positions.slice(0, 2).map(fitAxis);
  axes.forEach((axis, d) => toPositions(positions[d], axis));

  const sample = sampleOf(shapes, rows);
  const columns = columnsOf({ axes, positions, rows }, sample, bytes);
  const trees = sizeClassesOf(shapes, sample, columns).map((points, i, { length }) => {
    // All are pruned at one price, and a small class is worth more than its share of the bytes.
    const share = Math.sqrt(points.positions[0].length / positions[0].length);
    const draft = grow({
      points,
      columns,
      bits: 8 * Math.max(bytes, 1) * TREES_SHARE * share,
      onProgress: (done) => onProgress?.((i + done) / length),
    });
    return measureSizes(draft, points, columns);
  });

  const drafts = trees.map(({ draft }) => draft);
  const sides = columns.flatMap(({ start, end }) => [start, end]);
  const header = {
    ...shapes,
    columns: COLUMNS,
    axes,
    sides,
    bytesPerSide: 8,
    marginals: [],
  } as const;
  const seal = (): Uint8Array => sealShapes(header, wrap, drafts, chooseLevels(trees));
  pruneToFit(drafts, bytes, () => seal().length);
  const stored = seal();
  if (stored.length > bytes) throw budgetTooSmall('bytes', bytes, stored.length);
  onProgress?.(1);
  return loadShapes(stored);
}
