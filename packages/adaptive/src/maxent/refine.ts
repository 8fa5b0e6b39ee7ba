// Cuts a partition along a box's faces, where they run through the most rows.
import { Heap, type Axis } from '@rangecast/core/internal';
import type { Partition } from './partition.js';
import { roundAlong, roundNear } from './round.js';
import { partOf, shareIn, type Sides } from './sides.js';

/** How far a cut may lie from its face to be short to store, as a share of the box in its leaf. */
const TOLERANCE = 1 / 32;
/** A leaf is halved first if a face shuts out more of it than this. */
const HALVE_OVER = 0.7;

/** How far to refine. */
export interface Effort {
  /** The most cuts, for each column. */
  readonly cuts: number;
  /** A leaf is left whole if under this share of the box's rows are in doubt in it. */
  readonly doubt: number;
}

/**
 * Changes no estimate. `unplaced` rows, which the partition does not have yet, are taken to lie
 * evenly in the box, so that it gets its cuts even where nothing was thought to be.
 */
export function refine(
  partition: Partition,
  box: Sides,
  axes: readonly Axis[],
  effort: Effort,
  unplaced = 0,
): void {
  const least = effort.doubt * (partition.estimate(box) + unplaced);
  const queue = new Heap<{ leaf: number; rows: number }>();
  const offer = (leaf: number, rows: number, part: number): void => {
    const even = unplaced && unplaced * shareIn(box, partition.sides, leaf * box.length);
    const doubt = (rows * part + even) * (1 - part);
    if (doubt > least) queue.push({ leaf, rows }, doubt);
  };
  for (let at = 0; at < partition.meetings; at++) {
    const part = partition.metPart[at];
    if (part >= 0 && part < 1) offer(partition.met[at], partition.metRows[at], part);
  }

  for (let cuts = effort.cuts * axes.length; cuts > 0;) {
    const next = queue.pop();
    if (!next) return;
    const { leaf, rows } = next;
    const { d, cut, isFace } = chooseCut(partition, leaf, box, axes);
    const lower = partition.split(leaf, d, cut);
    const lowerShare = partition.lowerShare[leaf];
    offer(lower, rows * lowerShare, partition.partIn(lower, box));
    offer(lower + 1, rows * (1 - lowerShare), partition.partIn(lower + 1, box));
    cuts -= isFace ? 1 : 1 / 2;
  }
}

/** For the face that shuts out most of a leaf, which some face must cross. */
function chooseCut(
  partition: Partition,
  leaf: number,
  box: Sides,
  axes: readonly Axis[],
): { d: number; cut: number; isFace: boolean } {
  let [side, shutOut] = [0, -1];
  box.forEach((face, each) => {
    if (face <= partition.start(leaf, each >> 1) || face >= partition.end(leaf, each >> 1)) return;
    const below = partition.shareBelow(leaf, each >> 1, face);
    const outside = each % 2 ? 1 - below : below;
    if (outside > shutOut) [side, shutOut] = [each, outside];
  });
  const d = side >> 1;
  const [start, end, face] = [partition.start(leaf, d), partition.end(leaf, d), box[side]];
  const [from, to] = [Math.max(start, box[2 * d]), Math.min(end, box[2 * d + 1])];

  // Halving first leaves leaves that grow with their distance from the box, and not long slivers
  // that later boxes would have to cut again. A speck is not worth the many halvings.
  const isHalved = shutOut > HALVE_OVER && partOf(from, to, 1) > partOf(start, end, 2 ** -10);
  const cut = isHalved
    ? roundAlong(start, end, 1 / 2, 1 / 6, axes[d])
    : roundNear(
        face,
        Math.min(partOf(from, to, TOLERANCE), Math.abs(face - (side % 2 ? end : start)) / 2),
      );
  return start < cut && cut < end ? { d, cut, isFace: !isHalved } : { d, cut: face, isFace: true };
}
