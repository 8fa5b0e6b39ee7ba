// Cuts a tree along a box's faces, where they run through the most rows.
import { Heap, volumeShare, type Axis, type Region } from '@rangecast/core/internal';
import type { KdTree } from './kd-tree.js';
import { partOf, roundAlong, roundNear } from './round.js';

// These constants are arbitrary, but for being tried on the data sets in docs/maxent.md.
/** How far a cut may lie from its face to be short to store, as a share of the box in its leaf. */
const TOLERANCE = 1 / 32;
/** A leaf is halved first if a face shuts out more of it than this. */
const HALVE_OVER = 0.7;
/** But not if the box takes under this share of its width, which would need too many halvings. */
const LEAST_HALVED = 2 ** -10;
/** A halving may miss the middle by this share of the leaf, and counts as this much of a cut. */
const HALVING = { slack: 1 / 6, cost: 1 / 2 };
/** A smaller table is taken to have so many rows, as its boxes cannot miss by many. */
const SMALL_TABLE = 100_000;

/** How far to refine. */
export interface Effort {
  /** The most cuts, for each column that the box limits. */
  readonly cuts: number;
  /** A leaf is left whole if the variance that it adds is under this share of the box's rows. */
  readonly variance: number;
  /** But it is cut if that is over this share of the table's, as a large box would miss by many. */
  readonly tableVariance: number;
}

/** For the box of a count. Chosen by measurement, on maps and on skewed columns. */
const FULL_EFFORT: Effort = { cuts: 16, variance: 0.005, tableVariance: 0.0001 };

/**
 * Changes no estimate. `unplaced` rows, which the tree does not have yet, are taken to lie
 * evenly in the box, so that it gets its cuts even where nothing was thought to be.
 */
export function refine(
  kdTree: KdTree,
  box: Region,
  axes: readonly Axis[],
  unplaced = 0,
  effort = FULL_EFFORT,
): void {
  const least = Math.min(
    effort.variance * (kdTree.estimate(box) + unplaced),
    effort.tableVariance * Math.max(kdTree.rows, SMALL_TABLE),
  );
  const queue = new Heap<{ leaf: number; rows: number }>();
  const offer = (leaf: number, rows: number, part: number): void => {
    const even = unplaced && unplaced * volumeShare(kdTree.box(leaf), box);
    const variance = (rows * part + even) * (1 - part);
    if (variance > least) queue.push({ leaf, rows }, variance);
  };
  for (let at = 0; at < kdTree.visits; at++) {
    const part = kdTree.visitedShare[at];
    if (part >= 0 && part < 1) offer(kdTree.visited[at], kdTree.visitedRows[at], part);
  }

  const limited = axes.filter(
    (_, d) => box.start[d] > kdTree.start(0, d) || box.end[d] < kdTree.end(0, d),
  );
  for (let cuts = effort.cuts * limited.length; cuts > 0;) {
    const next = queue.pop();
    if (!next) return;
    const { leaf, rows } = next;
    const { d, cut, isFace } = chooseCut(kdTree, leaf, box, axes);
    const lower = kdTree.split(leaf, d, cut);
    const lowerShare = kdTree.lowerShare[leaf];
    offer(lower, rows * lowerShare, kdTree.partIn(lower, box));
    offer(lower + 1, rows * (1 - lowerShare), kdTree.partIn(lower + 1, box));
    cuts -= isFace ? 1 : HALVING.cost;
  }
}

/** For the face that shuts out most of a leaf, which some face must cross. */
function chooseCut(
  kdTree: KdTree,
  leaf: number,
  box: Region,
  axes: readonly Axis[],
): { d: number; cut: number; isFace: boolean } {
  let [d, face, isEnd, shutOut] = [0, box.start[0], false, -1];
  for (let column = 0; column < axes.length; column++) {
    for (const isUpper of [false, true]) {
      const at = isUpper ? box.end[column] : box.start[column];
      if (at <= kdTree.start(leaf, column) || at >= kdTree.end(leaf, column)) continue;
      const below = kdTree.shareBelow(leaf, column, at);
      const outside = isUpper ? 1 - below : below;
      if (outside > shutOut) [d, face, isEnd, shutOut] = [column, at, isUpper, outside];
    }
  }
  const [start, end] = [kdTree.start(leaf, d), kdTree.end(leaf, d)];
  const [from, to] = [Math.max(start, box.start[d]), Math.min(end, box.end[d])];

  // Halving first leaves leaves that grow with their distance from the box, and not long slivers
  // that later boxes would have to cut again.
  const isHalved = shutOut > HALVE_OVER && partOf(from, to, 1) > partOf(start, end, LEAST_HALVED);
  const cut = isHalved
    ? roundAlong(start, end, 1 / 2, HALVING.slack, axes[d])
    : roundNear(
        face,
        Math.min(partOf(from, to, TOLERANCE), Math.abs(face - (isEnd ? end : start)) / 2),
      );
  return start < cut && cut < end ? { d, cut, isFace: !isHalved } : { d, cut: face, isFace: true };
}
