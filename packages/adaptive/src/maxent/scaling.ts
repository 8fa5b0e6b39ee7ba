// Iterative scaling: each count in turn multiplies the rows in its box until they agree with it. If
// the counts can all hold, this converges on the distribution nearest to the one that it began with.
import type { Axis } from '@rangecast/core/internal';
import type { Model } from './model.js';
import { Found, type Partition } from './partition.js';
import { refine, type Effort } from './refine.js';
import { clip, shareIn, widen, type Observation } from './sides.js';

// These constants were chosen by measurement, on maps and on skewed columns.
const FACES: Effort = { cuts: 16, doubt: 0.005 };
const SURROUNDINGS: Effort = { cuts: 3, doubt: 0.03 };
/** The power of a count's correction that the boxes around it get, by their margins. */
const SPILLS = [
  { margin: 1.5, power: 0.12 },
  { margin: 0.5, power: 0.25 },
];
/** A smaller correction is detail, which says nothing of the surroundings. */
const LEAST_SPILT = 1.2;
const MOST_SPILT = 30;
/** The share of unexpected rows that is spread evenly, as no factor can raise an empty leaf. */
const SEED = 0.1;
/** How far a count may be missed, for each row in doubt to one that is not. */
const SLACK = 0.1;
/** What a count of 0 leaves, in rows, so that the box keeps its shape for a count that differs. */
const TRACE = 1e-3;

/** Meets a count for the first time. */
export function introduce(partition: Partition, seen: Observation, axes: readonly Axis[]): void {
  const { box, rows } = seen;
  const expected = partition.estimate(box);
  const surprise = (rows + 1) / (expected + 1);

  // Smoothing: where there are more rows than expected, there are likely to be more near by.
  const spilt = Math.min(Math.max(surprise, 1 / MOST_SPILT), MOST_SPILT);
  const isPoint = axes.every((axis, d) => axis.after(box[2 * d]) === box[2 * d + 1]);
  if (Math.max(spilt, 1 / spilt) > LEAST_SPILT && !isPoint) {
    for (const { margin, power } of SPILLS) {
      const around = clip(widen(box, margin, axes), partition.box(0));
      const seed = Math.max(SEED * rows - partition.estimate(around), 0);
      refine(partition, around, axes, SURROUNDINGS, seed);
      if (seed > 0) spread(partition, { box: around, rows: seed });
      partition.survey(around);
      partition.scale(spilt ** power);
    }
  }

  const seed = SEED * Math.max(rows - 2 * expected, 0);
  refine(partition, box, axes, FACES, seed);
  if (seed > 0) spread(partition, { box, rows: seed });
  enforce(partition, seen);
}

/** Cuts again along a box's faces, now that more is known of where the rows are. */
export function sharpen(partition: Partition, { box }: Observation, axes: readonly Axis[]): void {
  refine(partition, box, axes, FACES);
}

/** Adds rows evenly over a box. */
function spread(partition: Partition, { box, rows }: Observation): void {
  partition.survey(box, true);
  const { met, metRows, metPart, sides } = partition;
  for (let at = 0; at < partition.meetings; at++) {
    if (metPart[at] >= 0) metRows[at] += rows * shareIn(box, sides, met[at] * box.length);
  }
  partition.carryUp();
}

/**
 * Scales a box to its count, and returns the change as a share of the rows in it. Faces that run
 * through leaves allow some error: forcing it out would distort the rest of those leaves.
 */
export function enforce(partition: Partition, { box, rows }: Observation): number {
  const estimate = partition.estimate(box);
  const doubt = partition.found[Found.Doubt];
  if (!(doubt < estimate)) return 0;
  const allowed = 1 + (SLACK * doubt) / (estimate - doubt);
  const target = Math.min(Math.max(estimate, rows / allowed), Math.max(rows, TRACE) * allowed);
  // A factor must stay finite, however little was thought to be there.
  if (target !== estimate) partition.scale(Math.min(target / estimate, 2 ** 200));
  return Math.abs(target - estimate) / (Math.max(target, estimate) + 1);
}

/**
 * Enforces the counts over and over, oldest first, so that the newest have the last word. Most soon
 * hold, so a full pass is followed by passes over those that it had to move.
 */
export function sweep({ partition, total, log }: Model, rounds: number): void {
  const isRestless = (seen: Observation): boolean => {
    const change = enforce(partition, seen);
    if (total) enforce(partition, total);
    return change > 0.002;
  };
  for (let round = 0; round < rounds; round++) {
    let restless = log;
    for (let pass = 0; pass < 4; pass++) restless = restless.filter(isRestless);
  }
  let newest = log.slice(-1);
  for (let pass = 0; pass < 30; pass++) newest = newest.filter(isRestless);
}
