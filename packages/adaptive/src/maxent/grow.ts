// Extends a tree to rows that counts show to lie outside it.
import { hull, volumeShare, withRange, type Axis, type Region } from '@rangecast/core/internal';
import { buildKdTree, type RangeCounter } from './build-kd-tree.js';
import type { Observation } from './model.js';
import { KdTree } from './kd-tree.js';
import { partOf } from './round.js';

// These thresholds are arbitrary. A reach is in half-widths of the domain.
/** An extension is a guess, so it gets few leaves: a part of its share, up to a limit. */
const EXTENSION = { leafShare: 1 / 4, leaves: 256, depth: 16 };
/** A box this long is a way to write an open side, and does not say where the rows end. */
const OPEN_REACH = 16;
/** How far out an open box counts as going, as evidence, and how far the domain then grows. */
const OPEN = { evidenceReach: 1 / 8, growthReach: 1 / 4 };
/** A box that lies partly inside is evidence only if it is so many times as long outside... */
const OUTSIDE_RATIO = { trained: 2, untrained: 16 };
/** ...and holds this factor of the rows expected, and so many more. */
const SURPLUS = { factor: 2, rows: 10 };
/** Counts that cover less of an extension than this say little of the rest of it. */
const LEAST_COVERED = 1 / 4;

interface Growth {
  readonly axes: readonly Axis[];
  /** About as many leaves as the budget holds. */
  readonly leaves: number;
  /** Whether the estimates are good enough that far more rows than expected must be new ones. */
  readonly isTrained: boolean;
}

/** Returns the same tree if no count calls for more room. */
export function grow(kdTree: KdTree, counts: readonly Observation[], growth: Growth): KdTree {
  for (let d = 0; d < kdTree.dimensions; d++) {
    for (const isHigh of [false, true]) kdTree = growSide(kdTree, counts, { d, isHigh }, growth);
  }
  return kdTree;
}

function growSide(
  old: KdTree,
  counts: readonly Observation[],
  { d, isHigh }: { d: number; isHigh: boolean },
  { axes, leaves, isTrained }: Growth,
): KdTree {
  const domain = old.box(0);
  // Positions are negated on a low side, so that farther out is always greater.
  const outward = ({ start, end }: Region): number[] =>
    isHigh ? [start[d], end[d]] : [-end[d], -start[d]];
  const [, edge] = outward(domain);
  const halfWidth = partOf(domain.start[d], domain.end[d], 1 / 2);
  const outsideRatio = isTrained ? OUTSIDE_RATIO.trained : OUTSIDE_RATIO.untrained;

  let reach = edge;
  const evidence: Observation[] = [];
  for (const { box, rows } of counts) {
    const [near, far] = outward(box);
    if (rows === 0 || far <= edge) continue;
    const [gap, isFinite] = [Math.max(near - edge, 0), Math.abs(far) < Number.MAX_VALUE];
    const isOpen = !isFinite || (far - near) / OPEN_REACH > Math.max(halfWidth, gap);
    const expected = near >= edge ? 0 : old.estimate(box);
    const outside = isOpen ? (isTrained ? halfWidth * OPEN.evidenceReach : 0) : far - edge;
    const hasSurplus = rows > SURPLUS.factor * expected + SURPLUS.rows;
    if (near >= edge || (outside > outsideRatio * (edge - near) && hasSurplus)) {
      evidence.push({ box, rows: rows - expected });
      const guess = past(Math.max(near, edge), gap + halfWidth * OPEN.growthReach, axes[d]);
      reach = Math.max(reach, isOpen ? Math.min(guess, far) : far);
    } else if ((far - edge) / 2 <= halfWidth) reach = Math.max(reach, far);
  }
  if (evidence.length === 0) return old;

  const cut = isHigh ? domain.end[d] : domain.start[d];
  const extension = isHigh
    ? withRange(domain, d, cut, reach + 0)
    : withRange(domain, d, 0 - reach, cut);
  const countIn = extrapolate(old, extension, d);
  const found = evidence.reduce((sum, { rows }) => sum + rows, 0);
  const covered = evidence.reduce((sum, { box }) => sum + countIn(box), 0);
  const rows = found / Math.max(covered, LEAST_COVERED);
  const share = rows / (rows + old.rows);

  const grown = new KdTree(hull([domain, extension]), old.rows + rows, old.marginals);
  const lower = grown.split(0, d, cut, isHigh ? 1 - share : share);
  const size = {
    leaves: Math.min(share * leaves * EXTENSION.leafShare, EXTENSION.leaves),
    depth: EXTENSION.depth,
    marginals: old.marginals,
  };
  grown.graft(isHigh ? lower : lower + 1, old);
  grown.graft(isHigh ? lower + 1 : lower, buildKdTree(countIn, extension, axes, size));
  return grown;
}

/** A position at least one step past another, and about so far past it. */
function past(position: number, distance: number, axis: Axis): number {
  const guess = position + distance;
  return Math.max(axis.after(position), axis.scale ? Math.round(guess) : guess);
}

/** The share of new rows in a box: even along column `d`, and like the old rows on the others. */
function extrapolate(old: KdTree, extension: Region, d: number): RangeCounter {
  if (old.rows === 0) return (box) => volumeShare(box, extension);
  return (box) => {
    const across = withRange(box, d, old.start(0, d), old.end(0, d));
    const along = withRange(extension, d, box.start[d], box.end[d]);
    return (old.estimate(across) / old.rows) * volumeShare(along, extension);
  };
}
