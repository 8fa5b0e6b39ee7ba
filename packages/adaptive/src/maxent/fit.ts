// Fits a model to new counts, and decides which counts to believe.
import { intersection, intersects, type Axis } from '@rangecast/core/internal';
import { consistentFrom, contradict, driftOf, overfill } from './change.js';
import { grow } from './grow.js';
import {
  isTotal,
  leavesIn,
  refitPeriod,
  TRAINED_AFTER,
  type Model,
  type Observation,
} from './model.js';
import type { KdTree } from './kd-tree.js';
import { enforceNewest, refit, refitAround } from './refit.js';
import { addConstraint, enforce } from './scaling.js';
import { withoutFalseTotal } from './total.js';

// These thresholds are arbitrary, but for being tried on the data sets in docs/maxent.md.
/** Fewer counts than this cannot show that learning from them does no good. */
const LEAST_TO_VALIDATE = 100;
/** Learning does good if it brings the error under this share of what it was. */
const USEFUL_ERROR_RATIO = 0.97;
/** An estimate is far off if it misses by this factor and so many rows more. */
const FAR_OFF = { factor: 1.5, rows: 5 };

/** A model that agrees with some more counts, given oldest first. It may be over its budget. The old one is used up. */
export function fit(old: Model, counts: readonly Observation[], axes: readonly Axis[]): Model {
  const growth = { axes, leaves: leavesIn(old.bytes), isTrained: isTrained(old) };
  const kdTree = grow(old.kdTree, counts, growth);
  const domain = kdTree.box(0);
  const fresh = counts
    .filter(({ box }) => intersects(box, domain))
    .map(({ box, rows }) => ({ box: intersection(box, domain), rows }));

  // Counts from before a change shape the tree, which is all that is then kept of them.
  const since = consistentFrom(fresh);
  // A count takes other bits to store in another domain.
  const log = kdTree === old.kdTree ? old.log : old.log.map(({ box, rows }) => ({ box, rows }));
  const model = { ...old, kdTree, log };
  const before = since === 0 ? model : forget(fitCounts(model, fresh.slice(0, since), axes));
  const fitted = fitCounts(before, fresh.slice(since), axes);
  enforceNewest(fitted);
  return fitted;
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

  const start = model.total && fresh.length >= TRAINED_AFTER ? kdTree.copy() : undefined;
  for (const seen of fresh) {
    if (isTotal(seen, model)) model.total = seen;
    else addConstraint(kdTree, seen, axes);
    if (model.total) enforce(kdTree, model.total);
  }
  const period = refitPeriod(model.log.length);
  const waiting = (model.log.length % period) + fresh.length;
  model.log = [...model.log, ...fresh];
  if (waiting < period && model.total === old.total) {
    for (const { box } of fresh) refitAround(model, box);
    return model;
  }
  refit(model, waiting, axes);

  const free = withoutFalseTotal(model);
  if (!free) return model;
  // A false total has bent all that was learnt under it, so a batch is learnt again from its start.
  if (start) {
    start.rows = free.kdTree.rows;
    for (const seen of fresh) if (!isTotal(seen, model)) addConstraint(start, seen, axes);
  }
  const mended = { ...free, kdTree: start ?? free.kdTree };
  refit(mended, mended.log.length, axes);
  return mended;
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
