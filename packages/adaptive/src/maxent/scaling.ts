// Iterative scaling: each count in turn multiplies the rows in its box until they agree with it. If
// the counts can all hold, this converges on the distribution nearest to the one that it began with.
import { intersection, volumeShare, type Axis, type Region } from '@rangecast/core/internal';
import type { Observation } from './model.js';
import type { KdTree } from './kd-tree.js';
import { refine, type Effort } from './refine.js';
import { partOf } from './round.js';

// These constants were chosen by measurement, on maps and on skewed columns.
const SURROUNDINGS: Effort = { cuts: 3, variance: 0.03, tableVariance: 0.03 };
/** The power of a count's correction that the boxes around it get, by their margins. */
const SMOOTHING = [
  { margin: 1.5, power: 0.12 },
  { margin: 0.5, power: 0.25 },
];
/** A smaller correction says nothing of the surroundings, and a larger one is capped. */
const LEAST_SMOOTHED = 1.2;
const MOST_SMOOTHED = 30;
/** The share of unexpected rows that is spread evenly, as no factor can raise an empty leaf. */
const PSEUDOCOUNT_SHARE = 0.1;
/** How far a count may be missed, for each unit of variance against the rest of its estimate. */
const SLACK = 0.1;
/** What a count of 0 leaves, in rows, so that the box keeps its shape for a count that differs. */
const LEAST_ROWS = 1e-3;
// These are arbitrary.
/** Rows are unexpected once they pass this factor of the estimate. */
const UNEXPECTED_OVER = 2;
/** A factor must stay finite, however little was thought to be there. */
const MOST_FACTOR = 2 ** 200;

/** Cuts the tree for a new count, and scales its box and its surroundings. */
export function addConstraint(kdTree: KdTree, seen: Observation, axes: readonly Axis[]): void {
  const { box, rows } = seen;
  const expected = kdTree.estimate(box);
  const correction = (rows + 1) / (expected + 1);

  // Smoothing: where there are more rows than expected, there are likely to be more near by.
  const smoothed = Math.min(Math.max(correction, 1 / MOST_SMOOTHED), MOST_SMOOTHED);
  const isPoint = axes.every((axis, d) => axis.after(box.start[d]) === box.end[d]);
  if (Math.max(smoothed, 1 / smoothed) > LEAST_SMOOTHED && !isPoint) {
    for (const { margin, power } of SMOOTHING) {
      const around = intersection(widen(box, margin, axes), kdTree.box(0));
      const pseudocount = Math.max(PSEUDOCOUNT_SHARE * rows - kdTree.estimate(around), 0);
      refine(kdTree, around, axes, pseudocount, SURROUNDINGS);
      if (pseudocount > 0) spread(kdTree, { box: around, rows: pseudocount });
      kdTree.estimate(around);
      kdTree.scale(smoothed ** power);
    }
  }

  const pseudocount = PSEUDOCOUNT_SHARE * Math.max(rows - UNEXPECTED_OVER * expected, 0);
  refine(kdTree, box, axes, pseudocount);
  if (pseudocount > 0) spread(kdTree, { box, rows: pseudocount });
  enforce(kdTree, seen);
}

/** The box with each face moved out by a share of its width. */
function widen({ start, end }: Region, fraction: number, axes: readonly Axis[]): Region {
  const margins = axes.map((axis, d) => {
    const margin = partOf(start[d], end[d], fraction);
    return axis.scale ? Math.floor(margin) : margin;
  });
  return { start: start.map((at, d) => at - margins[d]), end: end.map((at, d) => at + margins[d]) };
}

/** Adds rows evenly over a box. */
function spread(kdTree: KdTree, { box, rows }: Observation): void {
  kdTree.estimate(box, true);
  const { visited, visitedRows, visitedShare } = kdTree;
  for (let at = 0; at < kdTree.visits; at++) {
    if (visitedShare[at] >= 0) visitedRows[at] += rows * volumeShare(kdTree.box(visited[at]), box);
  }
  kdTree.carryUp();
}

/**
 * Scales a box to its count, or a `step` of the way there, and returns the rows that it missed by.
 * Faces that run through leaves allow some error: forcing it out would distort those leaves.
 */
export function enforce(kdTree: KdTree, { box, rows }: Observation, step = 1): number {
  const estimate = kdTree.estimate(box);
  const { variance } = kdTree;
  if (!(variance < estimate)) return 0;
  const allowed = 1 + (SLACK * variance) / (estimate - variance);
  const target = Math.min(Math.max(estimate, rows / allowed), Math.max(rows, LEAST_ROWS) * allowed);
  if (target !== estimate) kdTree.scale(Math.min(target / estimate, MOST_FACTOR) ** step);
  return Math.abs(target - estimate);
}
