// Fits a model to new counts, and decides which counts to believe.
import type { Axis } from '@rangecast/core/internal';
import { consistentFrom, contradict, driftOf, overfill } from './change.js';
import { grow } from './grow.js';
import { isTotal, leavesIn, type Model } from './model.js';
import type { Partition } from './partition.js';
import { enforce, introduce, sharpen, sweep } from './scaling.js';
import { clip, isEmpty, type Observation } from './sides.js';

/** Before so many counts, much of a start's guesswork is left, and only the total holds it down. */
const SETTLED = 32;
/** Fewer counts than this cannot show that learning from them does no good. */
const FAIR_TRIAL = 100;
const MOST_ROUNDS = 4;

/** A model that agrees with some more counts, given oldest first. It may be over its budget. */
export function fit(old: Model, counts: readonly Observation[], axes: readonly Axis[]): Model {
  const growth = { axes, leaves: leavesIn(old.bytes), isSettled: isSettled(old) };
  const partition = grow(old.partition, counts, growth).copy();
  const domain = partition.box(0);
  const fresh = counts
    .map(({ box, rows }) => ({ box: clip(box, domain), rows }))
    .filter(({ box }) => !isEmpty(box));

  // Counts from before a change shape the partition, which is all that is then kept of them.
  const since = consistentFrom(fresh);
  const model = { ...old, partition };
  const before = since === 0 ? model : forget(absorb(model, fresh.slice(0, since), axes));
  return absorb(before, fresh.slice(since), axes);
}

/** Whether the partition is more than a guess. */
function isSettled({ partition, total, log }: Model): boolean {
  return partition.rows > 0 && (!total || log.length >= SETTLED);
}

/** Once the table has changed, no old count can be trusted to hold. */
function forget(model: Model): Model {
  return { ...model, log: [], total: isSettled(model) ? undefined : model.total };
}

/** Changes the model's partition in place. */
function absorb(old: Model, counts: readonly Observation[], axes: readonly Axis[]): Model {
  const { partition } = old;
  const isGood = isSettled(old);
  const drift = isGood ? driftOf(counts, partition) : undefined;
  const model = { ...(drift?.isSure || contradict(counts, old.log) ? forget(old) : old) };
  if (model.total && overfill(counts, model.total)) model.total = undefined;
  if (drift && !model.total && model.log.length === 0) partition.rows *= drift.factor;

  // What a good prior misses is detail along a box's faces, and scaling the whole box spoils it.
  const isPrior = isGood && model.log.length < FAIR_TRIAL;
  const isDetail = isPrior && counts.length >= FAIR_TRIAL && !foretell(counts, partition, axes);
  const fresh = counts.filter(
    (seen) => !isDetail || isTotal(seen, model) || isFarOff(partition, seen),
  );

  for (const seen of fresh) {
    if (isTotal(seen, model)) model.total = seen;
    else introduce(partition, seen, axes);
    if (model.total) enforce(partition, model.total);
  }
  model.log = [...model.log, ...fresh];
  // A few new counts disturb a long log little, and a short log costs little.
  const rounds = Math.min(Math.ceil(fresh.length / 16 + 100 / model.log.length), MOST_ROUNDS);
  sweep(model, rounds);
  for (const seen of fresh) sharpen(partition, seen, axes);
  sweep(model, rounds);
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
