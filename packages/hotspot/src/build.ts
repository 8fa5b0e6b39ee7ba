import type { BuildOptions, Histogram, Value } from '@rangecast/core';
import {
  bucketBits,
  budgetTooSmall,
  BUILD_OPTIONS,
  checkBudget,
  checkOptionNames,
  checkType,
  readTable,
  type Table,
} from '@rangecast/core/internal';
import { buildForest } from './forest/build-forest.js';
import { HotspotHistogram } from './histogram.js';
import { packWithin } from './forest/fit-budget.js';
import { MAX_BUCKETS } from './packing/packed-forest.js';
import { distinctPoints } from './points.js';
import { unpackForest } from './stored-forest.js';
import { detectorOf } from './tree/detector.js';

/** The options of {@link buildHotspot}. */
export interface HotspotOptions extends BuildOptions {
  /** The number of buckets, up to 100,000; 500 by default. */
  readonly buckets?: number;
  /**
   * The size of the whole stored form, in place of `buckets`. The buckets are then snapped to grids
   * and packed, so about ten times as many fit; but not with `paper` or the `sweep` detector.
   */
  readonly bytes?: number;
  /** Whether to cut the space into segments and grow a tree in each; true by default. */
  readonly forest?: boolean;
  /**
   * Where windows are tried: on a `grid`, the default, or at every point, in the paper's `sweep`.
   * A sweep is slow, and gives up after two billion steps.
   */
  readonly detector?: 'grid' | 'sweep';
  /**
   * The paper's k, from 1 to 64: a hotspot is at least this many times as dense as the bucket around
   * it. The default is 1. Above that, buckets go unused where the rows are even.
   */
  readonly minDensity?: number;
  /** Cuts the space as the paper does, and makes `sweep` the default detector. False by default. */
  readonly paper?: boolean;
}

const DEFAULT_BUCKETS = 500;

/**
 * Summarises points in two or three columns as nested buckets around their dense regions.
 *
 * The method is the STHistogram of Roh, Kim, Chung, Son and Kim, "Hierarchically Organized
 * Skew-Tolerant Histograms for Geographic Data Objects", 2010.
 *
 * @example
 * ```js
 * import { buildHotspot } from '@rangecast/hotspot';
 *
 * const longitudes = [2.35, -0.13, 13.4, 139.69];
 * const latitudes = [48.86, 51.51, 52.52, 35.69];
 * const places = buildHotspot([longitudes, latitudes], { buckets: 500 });
 * console.log(Math.round(places.count({ min: [-10, 35], max: [30, 60] }))); // 3
 * ```
 */
export function buildHotspot(
  columns: readonly ArrayLike<Value>[],
  options: HotspotOptions = {},
): Histogram {
  checkOptionNames(options, [
    'buckets',
    'bytes',
    'forest',
    'detector',
    'minDensity',
    'paper',
    ...BUILD_OPTIONS,
  ]);
  checkBudget(options, MAX_BUCKETS);
  checkType('forest', options.forest, 'boolean');
  checkType('paper', options.paper, 'boolean');
  const { buckets = DEFAULT_BUCKETS, bytes, forest = true, paper = false, onProgress } = options;
  const detect = detectorOf(options);

  const table = readTable(columns, options, { method: 'hotspot', least: 2, most: 3 });
  const { axes, rows } = table;
  const room = bytes === undefined ? undefined : roomIn(bytes, table);
  const points = distinctPoints(table);
  const budget =
    room === undefined
      ? buckets
      : Math.min(Math.floor((8 * room) / bucketBits(axes, rows)), MAX_BUCKETS);

  // Only the grid's hotspots can be snapped, and nothing beats an exact bucket for each point.
  const isOnGrid = !paper && options.detector !== 'sweep';
  if (room !== undefined && isOnGrid && budget < Math.min(points.weights.length, MAX_BUCKETS)) {
    const plan = { room, isSegmented: forest, minDensity: options.minDensity ?? 1, onProgress };
    const packed = packWithin(points, axes, plan);
    if (packed) return new HotspotHistogram(table, unpackForest(packed, axes, rows));
  }
  const plan = { buckets: budget, isSegmented: forest, isPaper: paper, detect, onProgress };
  return new HotspotHistogram(table, { axes, roots: buildForest(points, axes, plan) });
}

/** The bytes that a budget leaves for buckets. One plain bucket must fit. */
function roomIn(bytes: number, table: Table): number {
  const overhead = new HotspotHistogram(table, { axes: table.axes, roots: [] }).toBytes().length;
  const least = overhead + Math.ceil(bucketBits(table.axes, table.rows) / 8);
  if (bytes < least) throw budgetTooSmall('bytes', bytes, least);
  return bytes - overhead;
}
