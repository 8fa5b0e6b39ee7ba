import type { Axis, NestedBucket } from '@rangecast/core/internal';
import { clusterOf, partition, type Points } from '../points.js';
import type { Detector } from '../tree/detector.js';
import { growTrees, pointBuckets } from '../tree/grow.js';
import { SkewGrid } from '../tree/skew.js';
import { mergeSegments } from './merge.js';
import { equalSegments, segment } from './segment.js';
import { scanColumns } from './strata.js';

/**
 * The share of the buckets that go to segments; the rest go to the hotspots in them. Fewer
 * segments serve queries in dense regions better, and more serve those in sparse ones.
 */
export const SEGMENT_SHARE = 0.6;

/** How the buckets are to be spent. */
export interface Plan {
  readonly buckets: number;
  /** Without this, only strata cut the space. */
  readonly isSegmented: boolean;
  /** Whether the segments are the paper's: equal cells, merged only where that adds no skew. */
  readonly isPaper: boolean;
  readonly detect: Detector;
  readonly onProgress?: (done: number) => void;
}

/**
 * Exactly `buckets` buckets, or one for each distinct point if that is fewer. There may be fewer
 * still if the detector can come back empty-handed.
 */
export function buildForest(
  points: Points,
  axes: readonly Axis[],
  { buckets, isSegmented, isPaper, detect, onProgress }: Plan,
): NestedBucket[] {
  const all = clusterOf(points, 0, points.weights.length);
  let done = 0;
  const reportDone = (count: number): void => onProgress?.((done += count) / all.to);
  const build = { points, axes, detect, reportDone };
  if (buckets >= all.to) return pointBuckets(build, all);

  const stats = scanColumns(points, axes, all.rows);
  const grid = new SkewGrid(axes, stats.extent, buckets);
  const mostCells = isSegmented ? buckets : 1;
  const wanted = isPaper ? buckets : Math.ceil(buckets * SEGMENT_SHARE);
  const cells = isPaper
    ? equalSegments(points, all, mostCells)
    : segment(points, stats, mostCells, wanted);
  const { segmentOfCell, count } = mergeSegments(cells, grid, wanted);
  return growTrees(build, partition(points, all, segmentOfCell, count), buckets - count, grid);
}
