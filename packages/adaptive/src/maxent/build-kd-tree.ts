// Builds a tree from anything that can count: a prior, or a tree to be rebuilt.
import { below, Heap, type Axis, type Region } from '@rangecast/core/internal';
import type { Marginals } from './kd-nodes.js';
import { KdTree } from './kd-tree.js';
import { hellingerGain } from './prune.js';
import { partOf, roundAlong } from './round.js';

/** The rows in a box. */
export type RangeCounter = (box: Region) => number;

interface Cut {
  readonly leaf: number;
  readonly depth: number;
  readonly rows: number;
  readonly d: number;
  readonly position: number;
  readonly lowerRows: number;
  readonly gain: number;
}

// These constants are arbitrary, but for being tried on the data sets in docs/maxent.md.
/** A leaf is tried at the edges of so many equal parts of each column. */
const PLACES = 8;
/** What a cut through the middle is worth in itself, as a difference of shares. */
const DEPENDENCE_BONUS = 0.02;
/** Rows this much of which lie between two neighbouring places are looked at more closely. */
const CROWDED = 0.98;
/** A leaf with this share of all the rows is worth cutting however thin it is. */
const HEAVY = 1 / 200;
/** Few faces fall in a thin leaf, so its cuts count for its relative width to this power. */
const WIDTH_POWER = 0.25;
/** The quantiles between which a column's width is taken, to leave out its outliers. */
const TRIM = [0.01, 0.99];

/** Makes first the cuts that `prune` would undo last, until there are so many leaves or nothing to move. */
export function buildKdTree(
  countIn: RangeCounter,
  domain: Region,
  axes: readonly Axis[],
  { leaves, depth: deepest, marginals }: { leaves: number; depth: number; marginals?: Marginals },
): KdTree {
  const kdTree = new KdTree(domain, countIn(domain), marginals);
  const total = kdTree.rows;
  const trimmedWidths = axes.map((axis, d) => trimmedWidth(countIn, domain, d, axis));
  const queue = new Heap<Cut>();

  const offer = (leaf: number, rows: number, depth: number): void => {
    if (!(rows > 0) || depth >= deepest) return;
    let best: Cut | undefined;
    const box = kdTree.box(leaf);
    axes.forEach((axis, d) => {
      const width = partOf(box.start[d], box.end[d], 1 / 4) / trimmedWidths[d];
      const weight = rows > HEAVY * total || !(width < 1) ? 1 : width ** WIDTH_POWER;
      for (const [position, lowerRows] of candidateCuts(countIn, box, rows, d, axis)) {
        const lowerShare = lowerRows / rows;
        // Columns may depend on each other in a way that shows only once the leaf is halved.
        const bonus = DEPENDENCE_BONUS * 4 * lowerShare * (1 - lowerShare);
        const gain =
          weight *
          (hellingerGain(rows, lowerShare, kdTree.shareBelow(leaf, d, position)) +
            bonus * Math.sqrt(rows));
        if (gain > (best?.gain ?? 0)) {
          best = { leaf, depth, rows, d, position, lowerRows, gain };
        }
      }
    });
    if (best) queue.push(best, best.gain);
  };

  offer(0, total, 0);
  while (kdTree.size + 1 < 2 * leaves) {
    const cut = queue.pop();
    if (!cut) break;
    const { leaf, depth, rows, d, position, lowerRows } = cut;
    const lower = kdTree.split(leaf, d, position, lowerRows / rows);
    offer(lower, lowerRows, depth + 1);
    offer(lower + 1, rows - lowerRows, depth + 1);
  }
  return kdTree;
}

/**
 * Some round positions across a box, each with the rows below it. It closes in on rows that crowd
 * together, so that a heavy point or a far outlier takes two cuts and not hundreds.
 */
function candidateCuts(
  countIn: RangeCounter,
  box: Region,
  rows: number,
  d: number,
  axis: Axis,
): [position: number, lowerRows: number][] {
  const found: [number, number][] = [];
  let low: [number, number] = [box.start[d], 0];
  let high: [number, number] = [box.end[d], rows];
  for (;;) {
    const steps = [low];
    for (let place = 1; place < PLACES; place++) {
      const position = roundAlong(low[0], high[0], place / PLACES, 0.5 / PLACES, axis);
      if (position <= steps[steps.length - 1][0] || position >= high[0]) continue;
      steps.push([position, Math.min(countIn(below(box, d, position)), rows)]);
    }
    if (steps.length === 1) return found;
    found.push(...steps.slice(1));
    steps.push(high);
    const at = steps.findIndex((step, i) => i > 0 && step[1] - steps[i - 1][1] > CROWDED * rows);
    if (at < 0) return found;
    [low, high] = [steps[at - 1], steps[at]];
  }
}

/** The least position with more than so many rows at or below it, by bisection. */
export function quantile(
  countIn: RangeCounter,
  box: Region,
  d: number,
  rows: number,
  axis: Axis,
): number {
  let [low, high] = [box.start[d], box.end[d]];
  for (;;) {
    const middle = roundAlong(low, high, 1 / 2, 0, axis);
    if (middle <= low || middle >= high) return low;
    if (countIn(below(box, d, middle)) > rows) high = middle;
    else low = middle;
  }
}

/** A quarter of the width of a column, less its outliers. The whole could overflow. */
function trimmedWidth(countIn: RangeCounter, box: Region, d: number, axis: Axis): number {
  const rows = countIn(box);
  const [start, end] = TRIM.map((part) => quantile(countIn, box, d, part * rows, axis));
  return partOf(start, end, 1 / 4);
}
