// Draws a partition from anything that can count: a prior, or a partition to be rebuilt.
import { Heap, type Axis } from '@rangecast/core/internal';
import type { Marginals } from './marginal.js';
import { Partition } from './partition.js';
import { worthOf } from './prune.js';
import { roundAlong } from './round.js';
import { partOf, type Sides } from './sides.js';

/** The rows in a box. */
export type Measure = (box: Sides) => number;

interface Cut {
  readonly leaf: number;
  readonly depth: number;
  readonly rows: number;
  readonly d: number;
  readonly position: number;
  readonly lowerRows: number;
  readonly gain: number;
}

const PLACES = 8;
/** What a cut through the middle is worth in itself, as a difference of shares. */
const HIDDEN = 0.02;
/** Rows this much of which lie between two neighbouring places are looked at more closely. */
const CROWDED = 0.98;
/** A leaf with this share of all the rows is worth cutting however thin it is. */
const HEAVY = 1 / 200;

/** Makes first the cuts that `pruner` would undo last, until there are so many leaves or nothing to move. */
export function imitate(
  measure: Measure,
  domain: Sides,
  axes: readonly Axis[],
  { leaves, depth: deepest, marginals }: { leaves: number; depth: number; marginals?: Marginals },
): Partition {
  const partition = new Partition(domain, measure(domain), marginals);
  const total = partition.rows;
  const bulks = axes.map((axis, d) => bulkOf(measure, domain, d, axis));
  const queue = new Heap<Cut>();

  const offer = (leaf: number, rows: number, depth: number): void => {
    if (!(rows > 0) || depth >= deepest) return;
    let best: Cut | undefined;
    axes.forEach((axis, d) => {
      const box = partition.box(leaf);
      // Few faces fall in a thin leaf, so few counts depend on how its rows lie.
      const width = partOf(box[2 * d], box[2 * d + 1], 1 / 4) / bulks[d];
      const seen = rows > HEAVY * total || !(width < 1) ? 1 : width ** 0.25;
      for (const [position, lowerRows] of profile(measure, box, rows, d, axis)) {
        const lowerShare = lowerRows / rows;
        // Columns may depend on each other in a way that shows only once the leaf is halved.
        const hidden = HIDDEN * 4 * lowerShare * (1 - lowerShare);
        const gain =
          seen *
          (worthOf(rows, lowerShare, partition.shareBelow(leaf, d, position)) +
            hidden * Math.sqrt(rows));
        if (gain > (best?.gain ?? 0)) {
          best = { leaf, depth, rows, d, position, lowerRows, gain };
        }
      }
    });
    if (best) queue.push(best, best.gain);
  };

  offer(0, total, 0);
  while (partition.size + 1 < 2 * leaves) {
    const cut = queue.pop();
    if (!cut) break;
    const { leaf, depth, rows, d, position, lowerRows } = cut;
    const lower = partition.split(leaf, d, position, lowerRows / rows);
    offer(lower, lowerRows, depth + 1);
    offer(lower + 1, rows - lowerRows, depth + 1);
  }
  return partition;
}

/**
 * Some round positions across a box, each with the rows below it. It closes in on rows that crowd
 * together, so that a heavy point or a far outlier takes two cuts and not hundreds.
 */
function profile(
  measure: Measure,
  box: Sides,
  rows: number,
  d: number,
  axis: Axis,
): [position: number, lowerRows: number][] {
  const found: [number, number][] = [];
  let low: [number, number] = [box[2 * d], 0];
  let high: [number, number] = [box[2 * d + 1], rows];
  const below = box.slice();
  for (;;) {
    const steps = [low];
    for (let place = 1; place < PLACES; place++) {
      const position = roundAlong(low[0], high[0], place / PLACES, 0.5 / PLACES, axis);
      if (position <= steps[steps.length - 1][0] || position >= high[0]) continue;
      below[2 * d + 1] = position;
      steps.push([position, Math.min(measure(below), rows)]);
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
  measure: Measure,
  box: Sides,
  d: number,
  rows: number,
  axis: Axis,
): number {
  let [low, high] = [box[2 * d], box[2 * d + 1]];
  const below = box.slice();
  for (;;) {
    const middle = roundAlong(low, high, 1 / 2, 0, axis);
    if (middle <= low || middle >= high) return low;
    below[2 * d + 1] = middle;
    if (measure(below) > rows) high = middle;
    else low = middle;
  }
}

/** A quarter of the width of a column, less its outliers. */
function bulkOf(measure: Measure, box: Sides, d: number, axis: Axis): number {
  const rows = measure(box);
  const [start, end] = [0.01, 0.99].map((part) => quantile(measure, box, d, part * rows, axis));
  return partOf(start, end, 1 / 4);
}
