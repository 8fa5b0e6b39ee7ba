// Fits a model to new counts, and decides which counts to believe.
import { intersection, intersects, type Axis } from '@rangecast/core/internal';
import { consistentFrom, contradict, driftOf, overfill } from './change.js';
import { grow } from './grow.js';
import { isTotal, leavesIn, type Model, type Observation } from './model.js';
import type { KdTree } from './kd-tree.js';
import { refine } from './refine.js';
import { enforce, addConstraint, sweep } from './scaling.js';

// These thresholds are arbitrary, but for being tried on the data sets in docs/maxent.md.
/** Before so many counts, much of a start's guesswork is left, and only the total holds it down. */
const TRAINED_AFTER = 32;
/** Fewer counts than this cannot show that learning from them does no good. */
const LEAST_TO_VALIDATE = 100;
/** Learning does good if it brings the error under this share of what it was. */
const USEFUL_ERROR_RATIO = 0.97;
/** An estimate is far off if it misses by this factor and so many rows more. */
const FAR_OFF = { factor: 1.5, rows: 5 };
/** A few new counts disturb a long log little, and a short log costs little to sweep. */
const ROUNDS = { perFreshCount: 1 / 16, shortLog: 100, most: 4 };

/** A model that agrees with some more counts, given oldest first. It may be over its budget. */
export function fit(old: Model, counts: readonly Observation[], axes: readonly Axis[]): Model {
  const growth = { axes, leaves: leavesIn(old.bytes), isTrained: isTrained(old) };
  const kdTree = grow(old.kdTree, counts, growth).copy();
  const domain = kdTree.box(0);
  const fresh = counts
    .filter(({ box }) => intersects(box, domain))
    .map(({ box, rows }) => ({ box: intersection(box, domain), rows }));

  // Counts from before a change shape the tree, which is all that is then kept of them.
  const since = consistentFrom(fresh);
  const model = { ...old, kdTree };
  const before = since === 0 ? model : forget(fitCounts(model, fresh.slice(0, since), axes));
  return fitCounts(before, fresh.slice(since), axes);
}

/** Whether the tree is more than a guess. */
function isTrained({ kdTree, total, log }: Model): boolean {
  return kdTree.rows > 0 && (!total || log.length >= TRAINED_AFTER);
}

/** Once the table has changed, no old count can be trusted to hold. */
function forget(model: Model): Model {
  return { ...model, log: [], total: isTrained(model) ? undefined : model.total };
}

/** Changes the model's tree in place. */
function fitCounts(old: Model, counts: readonly Observation[], axes: readonly Axis[]): Model {
  const { kdTree } = old;
  const isGood = isTrained(old);
  const drift = isGood ? driftOf(counts, kdTree) : undefined;
  const model = { ...(drift?.isSure || contradict(counts, old.log) ? forget(old) : old) };
  if (model.total && overfill(counts, model.total)) model.total = undefined;
  if (drift && !model.total && model.log.length === 0) kdTree.rows *= drift.factor;

  // What a good prior misses is detail along a box's faces, and scaling the whole box spoils it.
  const isPrior = isGood && model.log.length < LEAST_TO_VALIDATE;
  const isDetail =
    isPrior && counts.length >= LEAST_TO_VALIDATE && !improvePredictions(counts, kdTree, axes);
  const fresh = counts.filter(
    (seen) => !isDetail || isTotal(seen, model) || isFarOff(kdTree, seen),
  );

  for (const seen of fresh) {
    if (isTotal(seen, model)) model.total = seen;
    else addConstraint(kdTree, seen, axes);
    if (model.total) enforce(kdTree, model.total);
  }
  model.log = [...model.log, ...fresh];
  const wanted = fresh.length * ROUNDS.perFreshCount + ROUNDS.shortLog / model.log.length;
  const rounds = Math.min(Math.ceil(wanted), ROUNDS.most);
  sweep(model, rounds);
  // Now that more is known of where the rows are, the faces are worth cutting along again.
  for (const seen of fresh) refine(kdTree, seen.box, axes);
  sweep(model, rounds);
  return model;
}

/** Whether the counts, as they are learnt, make the estimates of the later ones clearly better. */
function improvePredictions(
  counts: readonly Observation[],
  old: KdTree,
  axes: readonly Axis[],
): boolean {
  const learner = old.copy();
  let [before, after] = [0, 0];
  for (const seen of counts) {
    before += Math.abs(Math.log((old.estimate(seen.box) + 1) / (seen.rows + 1)));
    after += Math.abs(Math.log((learner.estimate(seen.box) + 1) / (seen.rows + 1)));
    addConstraint(learner, seen, axes);
  }
  return after < USEFUL_ERROR_RATIO * before;
}

function isFarOff(kdTree: KdTree, { box, rows }: Observation): boolean {
  const estimate = kdTree.estimate(box);
  return Math.max(estimate, rows) > FAR_OFF.factor * Math.min(estimate, rows) + FAR_OFF.rows;
}
