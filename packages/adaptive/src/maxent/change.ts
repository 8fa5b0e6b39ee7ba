// Tells from the counts that the table has changed. Whether a partition can be fitted to them is no
// test of that: a coarse one fails on sound counts, and a fine one hides a change in its slivers.
import { FACE_TOLERANCE } from './model.js';
import type { Partition } from './partition.js';
import { clip, encloses, isEmpty, partOf, type Observation, type Sides } from './sides.js';

/** A logged box's faces have been rounded, which may have moved this share of its rows, and a few. */
const TOLERANCE = 0.03;
const FEW_ROWS = 3;
/** A drift is measured on at least so many boxes, each thought to hold so many rows. */
const WITNESSES = 5;
const TELLING_ROWS = 30;

function exceeds(rows: number, most: number): boolean {
  return rows > (1 + TOLERANCE) * most + FEW_ROWS;
}

/**
 * Whether a box holds another, though either may have been rounded for the log. A face that rounding
 * could have moved past the other's counts only if all are that close, as when a box is asked again.
 */
function surelyEncloses(outer: Sides, inner: Sides): boolean {
  let [isInside, isSame] = [true, true];
  for (let side = 0; side < outer.length && (isInside || isSame); side++) {
    const play = partOf(outer[side & ~1], outer[side | 1], FACE_TOLERANCE * 1.01);
    const margin = side % 2 ? outer[side] - inner[side] : inner[side] - outer[side];
    if (outer[side] === inner[side]) continue;
    isInside &&= margin > play;
    isSame &&= Math.abs(margin) <= play;
  }
  return isInside || isSame;
}

/** Whether one box holds the other, yet has fewer rows. */
function clash(a: Observation, b: Observation): boolean {
  const [more, fewer] = a.rows > b.rows ? [a, b] : [b, a];
  return exceeds(more.rows, fewer.rows) && surelyEncloses(fewer.box, more.box);
}

/** The place in `fresh` from which on no count clashes with a later one. */
export function consistentFrom(fresh: readonly Observation[]): number {
  return (
    1 + fresh.findLastIndex((seen, at) => fresh.some((later, i) => i > at && clash(seen, later)))
  );
}

/** Whether some fresh counts show that an old one no longer holds. */
export function contradict(fresh: readonly Observation[], old: readonly Observation[]): boolean {
  return fresh.some((seen) => old.some((older) => clash(older, seen)));
}

/** Whether boxes within the total's that share no position have more rows than it between them. */
export function overfill(fresh: readonly Observation[], total: Observation): boolean {
  const apart: Observation[] = [];
  for (const seen of fresh.toSorted((a, b) => b.rows - a.rows)) {
    const isApart = apart.every(({ box }) => isEmpty(clip(box, seen.box)));
    if (isApart && encloses(total.box, seen.box)) apart.push(seen);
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
export function driftOf(fresh: readonly Observation[], partition: Partition): Drift | undefined {
  const ratios = fresh
    .flatMap(({ box, rows }) => {
      const estimate = partition.estimate(box);
      return estimate >= TELLING_ROWS ? rows / estimate : [];
    })
    .sort((a, b) => a - b);
  if (ratios.length < WITNESSES) return undefined;
  const [low, factor, high] = [1, 2, 3].map((quarter) => ratios[(quarter * ratios.length) >> 2]);
  if (factor === 0 || (low <= 1 + TOLERANCE && high >= 1 - TOLERANCE)) return undefined;
  return { factor, isSure: ratios.length >= 3 * WITNESSES && high < 1.15 * low };
}
