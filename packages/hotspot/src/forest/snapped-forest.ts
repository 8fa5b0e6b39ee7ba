// A forest that is grown to be packed: each bucket is snapped to the grid that it was found on.
import { volumeShare, type Axis, type Region } from '@rangecast/core/internal';
import { SEGMENT_SHARE } from './build-forest.js';
import { mergeSegments } from './merge.js';
import { segment } from './segment.js';
import { scanColumns, type Stratum } from './strata.js';
import { clusterOf, partition, regionAround, type Cluster, type Points } from '../points.js';
import { apportion, type Claim } from '../tree/apportion.js';
import { detectInCells } from '../tree/detect.js';
import { claimsOf } from '../tree/grow.js';
import { SkewGrid } from '../tree/skew.js';
import {
  MAX_ACROSS,
  SiblingGrid,
  stepsInCell,
  type SnappedBucket,
  type SnappedForest,
} from '../packing/sibling-grid.js';
import { Slabs } from '../packing/slabs.js';

// These two are in rows of an average bucket. They were chosen on the benchmarks' data sets.
/** A bucket with this many rows, all on one value of a column, is not widened from that value. */
const HEAVY = 2;
/** A leaf is left out if its parent, taken as uniform, would be wrong by no more than this. */
const NEGLIGIBLE = 0.4;

/** A snapped bucket of one point is still wider than the point, so more budget buys it a finer grid. */
export const BUCKETS_PER_POINT = 16;
/** Every try at a size measures each bucket's skew again, so that uses this share of its usual cells. */
const SKEW_DETAIL = 1 / 16;

/** The points, cut into segments once, in which forests of any size can then be grown. */
export class SnappedForestBuilder {
  readonly segments: readonly Cluster[];
  readonly all: Cluster;
  private readonly frame: Region;
  private readonly across: number;
  private readonly strata: readonly Stratum[];
  private readonly claims: readonly Claim[];
  /** These two are of the forest that is being grown. */
  private meanRows = 0;
  private refinement = 0;

  constructor(
    private readonly points: Points,
    private readonly axes: readonly Axis[],
    private readonly minDensity: number,
    { wanted, isSegmented }: { readonly wanted: number; readonly isSegmented: boolean },
  ) {
    this.all = clusterOf(points, 0, points.weights.length);
    const stats = scanColumns(points, axes, this.all.rows);
    this.frame = regionAround(stats.extent, axes);
    const mostCells = Math.ceil(wanted / SEGMENT_SHARE);
    const scaleOf = (d: number, side: number): Slabs => new Slabs(axes[d], this.frame, d, side);
    const cells = segment(points, stats, isSegmented ? mostCells : 1, wanted, scaleOf);
    const skewGrid = new SkewGrid(axes, stats.extent, mostCells);
    const { segmentOfCell, count } = mergeSegments(cells, skewGrid, wanted);
    this.segments = partition(points, this.all, segmentOfCell, count);
    this.across = cells.side;
    this.strata = cells.strata;
    this.claims = this.claimsOf(this.segments, mostCells, skewGrid);
  }

  /** A forest with at most `budget` buckets below its roots. */
  grow(budget: number, refinement: number): SnappedForest {
    const { all, axes, frame, across, segments } = this;
    this.meanRows = all.rows / (segments.length + budget);
    this.refinement = refinement;
    const box = regionAround(all, axes);
    const grid = new SiblingGrid(axes, across, stepsInCell(true, refinement), box, frame);
    const children = apportion(budget, this.claims).map((share, i) =>
      this.growTree(
        segments[i],
        this.withinStrata(this.snap(segments[i], grid), segments[i]),
        share,
      ),
    );
    return { ...box, frame, refinement, across, count: 0, children };
  }

  /** A window is one cell here, which takes the fewest bits to place. */
  private growTree(cluster: Cluster, { start, end }: Region, budget: number): SnappedBucket {
    const { points, axes, minDensity } = this;
    const leaf = { start, end, count: cluster.rows, children: [] };
    if (budget === 0) return leaf;
    const free = axes.filter((axis, d) => axis.after(start[d]) < end[d]).length;
    const side = (minDensity * Math.max(budget, 2)) ** (1 / free);
    // Fewer cells serve better, but a threshold of density needs them as small as it says.
    const cells = minDensity > 1 ? Math.ceil(side) : Math.floor(side);
    const across = Math.min(Math.max(cells, 2), MAX_ACROSS);
    const grid = new SiblingGrid(axes, across, stepsInCell(false, this.refinement), leaf);
    const window = axes.map(() => 1);
    const hotspots = detectInCells(points, cluster, budget, minDensity, grid.columns, window);
    const rest = budget - hotspots.length;
    const shares = apportion(
      rest,
      this.claimsOf(hotspots, rest, new SkewGrid(axes, cluster, budget * SKEW_DETAIL)),
    );
    return this.withoutNeedlessLeaves({
      start,
      end,
      across,
      count: hotspots.reduce((rows, hotspot) => rows - hotspot.rows, cluster.rows),
      children: hotspots.map((each, i) => this.growTree(each, this.snap(each, grid), shares[i])),
    });
  }

  /** By the square root of skew: with so many buckets, skew itself would give sparser clusters none. */
  private claimsOf(clusters: readonly Cluster[], budget: number, grid: SkewGrid): Claim[] {
    return claimsOf(this.points, clusters, budget, grid).map(({ skew, capacity }) => ({
      skew: Math.sqrt(skew),
      capacity: BUCKETS_PER_POINT * capacity,
    }));
  }

  /**
   * A cluster's box, widened to the grid's steps. On a column where it is one heavy value or a far
   * outlier, it keeps its exact sides, because a query will ask for just that place.
   */
  private snap(cluster: Cluster, grid: SiblingGrid): Region {
    const { axes, frame } = this;
    const tight = regionAround(cluster, axes);
    const { start, end } = grid.regionOf(grid.blockAround(tight));
    const isHeavy = cluster.rows >= HEAVY * Math.max(this.meanRows, 1);
    const isExact = axes.map(
      (_, d) =>
        (isHeavy && cluster.min[d] === cluster.max[d]) ||
        tight.start[d] < frame.start[d] ||
        tight.end[d] > frame.end[d],
    );
    return {
      start: start.map((edge, d) => (isExact[d] ? tight.start[d] : Math.max(edge, frame.start[d]))),
      end: end.map((edge, d) => (isExact[d] ? tight.end[d] : Math.min(edge, frame.end[d]))),
    };
  }

  /** A segment's box, less what lies across the edge of a stratum from its points. */
  private withinStrata(box: Region, { min }: Cluster): Region {
    const [start, end] = [[...box.start], [...box.end]];
    for (const stratum of this.strata) {
      const d = stratum.column;
      for (const edge of [stratum.start, stratum.end]) {
        if (edge <= min[d]) start[d] = Math.max(start[d], edge);
        else end[d] = Math.min(end[d], edge);
      }
    }
    return { start, end };
  }

  /** Merges into a bucket the leaves that are about as dense as it, from the emptiest up. */
  private withoutNeedlessLeaves(bucket: SnappedBucket): SnappedBucket {
    let { count } = bucket;
    let ownShare = bucket.children.reduce((rest, child) => rest - volumeShare(child, bucket), 1);
    const children: SnappedBucket[] = [];
    for (const child of bucket.children.toSorted((a, b) => a.count - b.count)) {
      const share = volumeShare(child, bucket);
      const expected = ((count + child.count) * share) / (Math.max(ownShare, 0) + share);
      const isNeedless = Math.abs(child.count - expected) <= NEGLIGIBLE * this.meanRows;
      if (isNeedless && child.children.length === 0) {
        count += child.count;
        ownShare += share;
      } else children.push(child);
    }
    return { ...bucket, count, children };
  }
}
