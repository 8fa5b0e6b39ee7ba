// The paper's ConstructHotspotTree (Figure 7).
import type { Axis, NestedBucket } from '@rangecast/core/internal';
import { clusterOf, regionAround, type Cluster, type Points } from '../points.js';
import { apportion, type Claim } from './apportion.js';
import { capacity } from './detect.js';
import type { Detector } from './detector.js';
import { SkewGrid } from './skew.js';

/** What every step of one build shares. */
export interface Build {
  readonly points: Points;
  readonly axes: readonly Axis[];
  readonly detect: Detector;
  /** Told how many more points have reached their last bucket. */
  readonly reportDone: (points: number) => void;
}

/** A tree for each cluster, with `budget` buckets among them below their roots. */
export function growTrees(
  build: Build,
  clusters: readonly Cluster[],
  budget: number,
  grid: SkewGrid,
): NestedBucket[] {
  const shares = apportion(budget, claimsOf(build.points, clusters, budget, grid));
  return shares.map((share, i) => growTree(build, clusters[i], share));
}

/** Each cluster's claim on the buckets that are to be nested in them. */
export function claimsOf(
  points: Points,
  clusters: readonly Cluster[],
  budget: number,
  grid: SkewGrid,
): Claim[] {
  return clusters.map((cluster) => ({
    skew: budget > 0 && clusters.length > 1 ? grid.skew(points, cluster) : 0,
    capacity: capacity(cluster.to - cluster.from),
  }));
}

/** A bucket for each point, which is exact. */
export function pointBuckets(build: Build, { from, to }: Cluster): NestedBucket[] {
  return Array.from({ length: to - from }, (_, i) =>
    growTree(build, clusterOf(build.points, from + i, from + i + 1), 0),
  );
}

function growTree(build: Build, cluster: Cluster, budget: number): NestedBucket {
  const { start, end } = regionAround(cluster, build.axes);
  const length = cluster.to - cluster.from;
  if (budget === 0) {
    build.reportDone(length);
    return { start, end, count: cluster.rows, children: [] };
  }
  if (budget >= length) return { start, end, count: 0, children: pointBuckets(build, cluster) };

  const hotspots = build.detect(build.points, cluster, budget);
  if (hotspots.length === 0) return growTree(build, cluster, 0);
  build.reportDone(hotspots[0].from - cluster.from);
  const grid = new SkewGrid(build.axes, cluster, budget);
  return {
    start,
    end,
    count: hotspots.reduce((rest, hotspot) => rest - hotspot.rows, cluster.rows),
    children: growTrees(build, hotspots, budget - hotspots.length, grid),
  };
}
