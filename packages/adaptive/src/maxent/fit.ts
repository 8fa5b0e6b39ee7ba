// Fits a model to new counts, and decides which counts to believe.
import type { Axis } from '@rangecast/core/internal';
import { grow } from './grow.js';
import { constraintsOf, isTotal, leavesIn, type Model } from './model.js';
import type { Partition } from './partition.js';
import { enforce, introduce, isBroken, sharpen, sweep } from './scaling.js';
import { clip, encloses, isEmpty, type Observation } from './sides.js';

/** Before so many counts, much of a start's guesswork is left, and only the total holds it down. */
const SETTLED = 32;
/** Fewer counts than this cannot show that learning from them does no good. */
const FAIR_TRIAL = 100;
const MOST_ROUNDS = 4;

/** A model that agrees with some more counts, given oldest first. It may be over its budget. */
export function fit(old: Model, counts: readonly Observation[], axes: readonly Axis[]): Model {
  const isSettled = old.partition.rows > 0 && (!old.total || old.log.length >= SETTLED);
  const partition = grow(old.partition, counts, { axes, leaves: leavesIn(old.bytes), isSettled });
  const start = { ...old, partition };
  const domain = partition.box(0);
  let fresh = counts
    .map(({ box, rows }) => ({ box: clip(box, domain), rows }))
    .filter(({ box }) => !isEmpty(box));

  // What a good prior misses is detail along a box's faces, and scaling the whole box spoils it.
  if (isSettled && fresh.length >= FAIR_TRIAL && !foretell(fresh, partition, axes)) {
    fresh = fresh.filter((seen) => isTotal(seen, start) || isFarOff(partition, seen));
  }
  const model = absorb(start, fresh, axes);
  const stale = newestBroken(model);
  return withExactTotal(stale ? absorbAcross(stale, start, fresh, axes) : model);
}

/** Scaling only comes near the total, but a caller who gave it expects to read it back. */
function withExactTotal(model: Model): Model {
  const { total, partition } = model;
  const isNear = total && Math.abs(partition.rows - total.rows) <= 0.02 * total.rows;
  if (isNear && encloses(total.box, partition.box(0))) partition.rows = total.rows;
  return model;
}

/** Whether the counts, as they are learnt, make the estimates of the later ones clearly better. */
function foretell(counts: readonly Observation[], old: Partition, axes: readonly Axis[]): boolean {
  const learner = old.copy();
  let [before, after] = [0, 0];
  for (const seen of counts) {
    before += Math.abs(Math.log((old.estimate(seen.box) + 1) / (seen.rows + 1)));
    after += Math.abs(Math.log((learner.estimate(seen.box) + 1) / (seen.rows + 1)));
    introduce(learner, seen, axes);
  }
  return after < 0.97 * before;
}

function isFarOff(partition: Partition, { box, rows }: Observation): boolean {
  const estimate = partition.estimate(box);
  return Math.max(estimate, rows) > 1.5 * Math.min(estimate, rows) + 5;
}

/** Leaves the model that it is given as it was. */
function absorb(old: Model, fresh: readonly Observation[], axes: readonly Axis[]): Model {
  const partition = old.partition.copy();
  const model = { ...old, partition, log: [...old.log, ...fresh] };
  for (const seen of fresh) {
    if (isTotal(seen, model)) model.total = seen;
    else introduce(partition, seen, axes);
    if (model.total) enforce(partition, model.total);
  }
  const rounds = Math.min(Math.ceil(fresh.length / 16), MOST_ROUNDS);
  sweep(partition, constraintsOf(model), rounds);
  for (const seen of fresh) sharpen(partition, seen, axes);
  sweep(partition, constraintsOf(model), rounds);
  return model;
}

/** The newest count that later ones do not let hold, though the scaling goes on for longer. */
function newestBroken(model: Model): Observation | undefined {
  const counts = constraintsOf(model);
  for (let tries = 0; ; tries++) {
    const broken = counts.findLast((seen) => isBroken(model.partition, seen));
    if (!broken || tries === 3) return broken;
    sweep(model.partition, counts, MOST_ROUNDS);
  }
}

/**
 * The table changed after the `stale` count, so none before it can be trusted to hold. Those have
 * shaped the partition, which is all that is kept of them.
 */
function absorbAcross(
  stale: Observation,
  old: Model,
  fresh: readonly Observation[],
  axes: readonly Axis[],
): Model {
  const since = fresh.indexOf(stale) + 1;
  const before = absorb(old, fresh.slice(0, since), axes);
  const forgotten = before.log.indexOf(stale) + 1;
  const after = { ...before, log: before.log.slice(forgotten) };
  if (stale !== before.total && forgotten < SETTLED) {
    const model = absorb(after, fresh.slice(since), axes);
    if (!model.total || !isBroken(model.partition, model.total)) return model;
  }
  return absorb({ ...after, total: undefined }, fresh.slice(since), axes);
}
