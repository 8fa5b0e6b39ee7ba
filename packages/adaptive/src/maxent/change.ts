// Tells from the counts that the table has changed. Whether a tree can be fitted to them is no
// test of that: a coarse one fails on sound counts, and a fine one hides a change in its slivers.
import { contains, intersects, type Region } from '@rangecast/core/internal';
import { FACE_TOLERANCE, type Observation } from './model.js';
import type { KdTree } from './kd-tree.js';
import { partOf } from './round.js';

// These thresholds are arbitrary: none comes from a test of significance.
/** A logged box's faces have been rounded, which may have moved this share of its rows, and a few. */
const TOLERANCE = 0.03;
const FEW_ROWS = 3;
/** A little over what rounding can move a face by, as it changes the box's width too. */
const FACE_ERROR = FACE_TOLERANCE * 1.01;
/** A drift is measured on at least so many boxes, each thought to hold so many rows. */
const LEAST_DRIFT_BOXES = 5;
const LEAST_DRIFT_ROWS = 30;
/** It is sure with so many boxes, if the quartiles of their ratios are within this factor. */
const SURE_DRIFT = { boxes: 15, quartileRatio: 1.15 };

function exceeds(rows: number, most: number): boolean {
  return rows > (1 + TOLERANCE) * most + FEW_ROWS;
}

/**
 * Whether a box holds another, though either may have been rounded for the log. A face that rounding
 * could have moved past the other's counts only if all are that close, as when a box is asked again.
 */
function surelyContains(outer: Region, inner: Region): boolean {
  let [isInside, isSame] = [true, true];
  for (let d = 0; d < outer.start.length && (isInside || isSame); d++) {
    const error = partOf(outer.start[d], outer.end[d], FACE_ERROR);
    for (const margin of [inner.start[d] - outer.start[d], outer.end[d] - inner.end[d]]) {
      // Equal faces give 0, or NaN if they are infinite.
      if (!margin) continue;
      isInside &&= margin > error;
      isSame &&= Math.abs(margin) <= error;
    }
  }
  return isInside || isSame;
}

/** Whether one box holds the other, yet has fewer rows. */
function conflict(a: Observation, b: Observation): boolean {
  const [more, fewer] = a.rows > b.rows ? [a, b] : [b, a];
  return exceeds(more.rows, fewer.rows) && surelyContains(fewer.box, more.box);
}

/** The place in `fresh` from which on no count conflicts with a later one. */
export function consistentFrom(fresh: readonly Observation[]): number {
  return (
    1 + fresh.findLastIndex((seen, at) => fresh.some((later, i) => i > at && conflict(seen, later)))
  );
}

/** Whether some fresh counts show that an old one no longer holds. */
export function contradict(fresh: readonly Observation[], old: readonly Observation[]): boolean {
  return fresh.some((seen) => old.some((older) => conflict(older, seen)));
}

/** Whether boxes within the total's that share no position have more rows than it between them. */
export function overfill(fresh: readonly Observation[], total: Observation): boolean {
  const apart: Observation[] = [];
  for (const seen of fresh.toSorted((a, b) => b.rows - a.rows)) {
    const isApart = apart.every(({ box }) => !intersects(box, seen.box));
    if (isApart && contains(total.box, seen.box)) apart.push(seen);
  }
  return exceeds(
    apart.reduce((sum, { rows }) => sum + rows, 0),
    total.rows,
  );
}

export interface Drift {
  /** The factor by which the whole table seems to have grown. */
  readonly factor: number;
  /** Whether so many counts agree so closely on it that no fault in the estimates could be why. */
  readonly isSure: boolean;
}

/** There is a drift if three in four counts agree on its direction. */
export function driftOf(fresh: readonly Observation[], kdTree: KdTree): Drift | undefined {
  const ratios = fresh
    .flatMap(({ box, rows }) => {
      const estimate = kdTree.estimate(box);
      return estimate >= LEAST_DRIFT_ROWS ? rows / estimate : [];
    })
    .sort((a, b) => a - b);
  if (ratios.length < LEAST_DRIFT_BOXES) return undefined;
  const [low, factor, high] = [1, 2, 3].map((quarter) => ratios[(quarter * ratios.length) >> 2]);
  if (factor === 0 || (low <= 1 + TOLERANCE && high >= 1 - TOLERANCE)) return undefined;
  return {
    factor,
    isSure: ratios.length >= SURE_DRIFT.boxes && high < SURE_DRIFT.quartileRatio * low,
  };
}
