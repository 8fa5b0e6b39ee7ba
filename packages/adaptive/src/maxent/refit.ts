// Enforces the logged counts over and over, oldest first, until they hold together.
import { intersects, volumeShare, type Axis, type Region } from '@rangecast/core/internal';
import type { Model, Observation } from './model.js';
import { refine, type Effort } from './refine.js';
import { enforce } from './scaling.js';

// These constants were chosen by measurement, on maps, on skewed columns and on a real log.
/**
 * The rounds for each log's worth of new counts, and the most. They stop sooner if they have visited
 * so many nodes for each new count, as in many columns.
 */
const ROUNDS = { perLog: 8, most: 6, visits: 45_000 };
/** The share of the log that gets more cuts and more passes in a round. */
const WORST_SHARE = 1 / 16;
/** A miss is measured in units of sampling noise, and is never among the worst if it is under this. */
const LEAST_WORST = 0.25;
const WORST_EFFORT: Effort = { cuts: 16, variance: 0.0005, tableVariance: 0.0001 };
/** The most passes over the worst counts, the others that do not hold, a count's neighbours, and itself. */
const PASSES = { worst: 16, others: 2, neighbours: 2, newest: 30 };
/** Where counts pull against each other, full steps swing between them. A last, short one settles. */
const LAST_STEP = 1 / 2;
/** A box's neighbours are the few that share most with it, and at least this much of the larger. */
const NEIGHBOURS = { most: 16, overlap: 0.05 };
/** A count holds once it is missed by under this share. */
const CONVERGED = 0.002;

/**
 * Fits the whole log again, with effort in proportion to the counts that are new since the last
 * time. Boxes that differ by a sliver, but by many rows, need far more cuts and passes than the
 * rest. So each round finds the counts that are missed by most, and works on those.
 */
export function refit(model: Model, recent: number, axes: readonly Axis[]): void {
  const { kdTree, log } = model;
  const mostVisits = kdTree.allVisits + ROUNDS.visits * recent;
  const rounds = Math.min(Math.ceil((ROUNDS.perLog * recent) / log.length), ROUNDS.most);
  for (let round = 0; round < rounds && kdTree.allVisits < mostVisits; round++) {
    const misses = log.map((seen) => enforceWithTotal(model, seen) / Math.sqrt(seen.rows + 1));
    const worst = greatest(
      log,
      misses.map((miss) => miss - LEAST_WORST),
      Math.ceil(WORST_SHARE * log.length),
    );
    for (const { box } of worst) refine(kdTree, box, axes, 0, WORST_EFFORT);
    sweep(model, worst, PASSES.worst);
    if (kdTree.allVisits < mostVisits)
      sweep(
        model,
        log.filter((_, at) => misses[at] > 0),
        PASSES.others,
      );
  }
  for (const seen of log) enforceWithTotal(model, seen, LAST_STEP);
}

/** Between refits, enforces the logged counts that a new box has disturbed most. */
export function refitAround(model: Model, newBox: Region): void {
  const overlaps = model.log.map(({ box }) => {
    if (!intersects(box, newBox)) return 0;
    return Math.min(volumeShare(box, newBox), volumeShare(newBox, box)) - NEIGHBOURS.overlap;
  });
  sweep(model, greatest(model.log, overlaps, NEIGHBOURS.most), PASSES.neighbours);
}

/** Gives the newest count the last word. */
export function enforceNewest(model: Model): void {
  sweep(model, model.log.slice(-1), PASSES.newest);
}

/** Passes over some counts. Most soon hold, so each pass takes only those that the last had to move. */
export function sweep(model: Model, counts: readonly Observation[], passes: number): void {
  for (let pass = 0; pass < passes; pass++) {
    counts = counts.filter((seen) => enforceWithTotal(model, seen) > 0);
  }
}

/** Returns the rows that the count was missed by, or 0 if it held. */
function enforceWithTotal({ kdTree, total }: Model, seen: Observation, step?: number): number {
  const miss = enforce(kdTree, seen, step);
  if (total) enforce(kdTree, total);
  return miss > CONVERGED * (seen.rows + 1) ? miss : 0;
}

/** At most so many counts, in their order: those with the greatest scores above 0. */
function greatest(log: readonly Observation[], scores: number[], most: number): Observation[] {
  const least =
    Float64Array.from(scores.filter((score) => score > 0))
      .sort()
      .at(-most) ?? 0;
  return log.filter((_, at) => scores[at] > 0 && scores[at] >= least).slice(-most);
}
