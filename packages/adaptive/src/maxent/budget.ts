// Brings a model within its bytes, which the log and the tree share.
import { MAX_ROWS, seal, type Summary } from '@rangecast/core/internal';
import { axesOf } from '../axes.js';
import { buildKdTree } from './build-kd-tree.js';
import { KdTree } from './kd-tree.js';
import { latest } from './log.js';
import { deepestIn, leavesIn, MAX_BYTES, type Model } from './model.js';
import { prune } from './prune.js';
import { sweep } from './refit.js';
import { quantise } from './stored-kd-tree.js';
import { logLengthBits, MOST_FACE_BYTES, writeModel } from './stored-model.js';

/** The most of the budget that the log takes. Arbitrary. */
const LOG_SHARE = 1 / 5;
/**
 * The share of cuts pruned beyond the excess, as those that go first are short ones. After a single
 * count it is more, so that the next few need no pruning. Arbitrary.
 */
export const HEADROOM = { batch: 0.005, single: 0.05 };
/** The passes that fit a rebuilt tree to the log again. Arbitrary. */
const REBUILT_PASSES = 8;

type Labels = Omit<Summary, 'rows'>;

/** The least budget: for one leaf and the total, wherever the domain comes to be. */
export function leastBytes(labels: Labels): number {
  const box = { start: labels.columns.map(() => 0), end: labels.columns.map(() => 0) };
  const kdTree = new KdTree(box, MAX_ROWS - labels.skippedRows);
  const bare = { bytes: MAX_BYTES, kdTree, total: { box, rows: MAX_ROWS }, log: [] };
  return encode(labels, bare).length + 2 * labels.columns.length * MOST_FACE_BYTES;
}

export function encode({ columns, skippedRows }: Labels, model: Model): Uint8Array {
  const summary = { columns, rows: model.kdTree.rows, skippedRows };
  return seal('maxent', summary, (writer) => writeModel(writer, model));
}

/**
 * As much of a model as its budget holds, just as a reader would find it. So a loaded copy goes on
 * the same, though nothing is written until it is asked for. The model is used up.
 */
export function withinBudget(labels: Labels, full: Model, headroom = HEADROOM.batch): Model {
  let kdTree = balanced(full, labels);
  kdTree.rows = Math.min(Math.round(kdTree.rows), MAX_ROWS - labels.skippedRows);
  const domain = kdTree.box(0);
  const log = latest(full.log, kdTree, 8 * LOG_SHARE * full.bytes);
  const stump = { ...full, kdTree: new KdTree(domain, kdTree.rows, kdTree.marginals), log: [] };
  const spareBits = 8 * (full.bytes - encode(labels, stump).length);
  for (;;) {
    const treeBits = quantise(kdTree);
    const logBits = log.reduce((sum, { bits }) => sum + bits, 0) + logLengthBits(log.length);
    const excess = treeBits + logBits - spareBits;
    if (excess <= 0) return { ...full, kdTree, log };
    if (kdTree.size === 1) log.shift();
    else kdTree = prune(kdTree, Math.ceil((kdTree.size >> 1) * (excess / treeBits + headroom)));
  }
}

function balanced(model: Model, { columns }: Labels): KdTree {
  const { kdTree: deep, bytes } = model;
  const deepest = deepestIn(bytes, columns.length);
  if (deep.depth <= deepest) return deep;
  const size = {
    leaves: Math.min(deep.size / 2, leavesIn(bytes)),
    depth: deepest / 2,
    marginals: deep.marginals,
  };
  const kdTree = buildKdTree((box) => deep.estimate(box), deep.box(0), axesOf(columns), size);
  sweep({ ...model, kdTree }, model.log, REBUILT_PASSES);
  return kdTree;
}
