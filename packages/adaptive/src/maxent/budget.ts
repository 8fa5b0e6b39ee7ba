// Brings a model within its bytes, which the log and the tree share.
import { intersection, MAX_ROWS, seal, type Region, type Summary } from '@rangecast/core/internal';
import { axesOf } from '../axes.js';
import { buildKdTree } from './build-kd-tree.js';
import {
  deepestIn,
  FACE_TOLERANCE,
  leavesIn,
  MAX_BYTES,
  type Model,
  type Observation,
} from './model.js';
import { KdTree } from './kd-tree.js';
import { pruner } from './prune.js';
import { partOf, roundNear } from './round.js';
import { sweep } from './scaling.js';
import { MOST_FACE_BYTES, observationBits, writeModel } from './stored-model.js';

/** The most of the budget that the log takes. Arbitrary. */
const LOG_SHARE = 1 / 5;
/** Every fit replays the log, so a longer one would cost more time than it is worth. Arbitrary. */
const MOST_LOGGED = 2000;
/** The share of cuts pruned beyond the excess, as those that go first are short ones. Arbitrary. */
const EXTRA_PRUNING = 0.005;
/** The rounds of scaling that fit a rebuilt tree to the log again. Arbitrary. */
const REFIT_ROUNDS = 2;

type Labels = Omit<Summary, 'rows'>;

/** The least budget: for one leaf and the total, wherever the domain comes to be. */
export function leastBytes({ columns, skippedRows }: Labels): number {
  const box = { start: columns.map(() => 0), end: columns.map(() => 0) };
  const total = { box, rows: MAX_ROWS };
  const bare = { bytes: MAX_BYTES, kdTree: new KdTree(box, MAX_ROWS), total, log: [] };
  return encode({ columns, skippedRows }, bare).length + 2 * columns.length * MOST_FACE_BYTES;
}

/** The stored form of as much of a model as its budget holds. The model is used up. */
export function store(labels: Labels, full: Model): Uint8Array {
  const kdTree = balanced(full, labels);
  const log = latest(full.log, kdTree.box(0), 8 * LOG_SHARE * full.bytes);
  let prune: ((cuts: number) => void) | undefined;
  for (let cuts = kdTree.size >> 1; ;) {
    const stored = encode(labels, { ...full, kdTree, log });
    const excess = (stored.length - full.bytes) / stored.length;
    if (excess <= 0) return stored;
    if (cuts === 0) log.shift();
    const undone = Math.ceil(cuts * (excess + EXTRA_PRUNING * (1 - excess)));
    (prune ??= pruner(kdTree))(undone);
    cuts -= undone;
  }
}

function encode({ columns, skippedRows }: Labels, model: Model): Uint8Array {
  const rows = Math.min(Math.round(model.kdTree.rows), MAX_ROWS - skippedRows);
  return seal('maxent', { columns, rows, skippedRows }, (writer) =>
    writeModel(writer, model, rows),
  );
}

function balanced(model: Model, { columns }: Labels): KdTree {
  const { kdTree: deep, bytes } = model;
  const deepest = deepestIn(bytes, columns.length);
  if (deep.depth() <= deepest) return deep;
  const size = {
    leaves: Math.min(deep.size / 2, leavesIn(bytes)),
    depth: deepest / 2,
    marginals: deep.marginals,
  };
  const kdTree = buildKdTree((box) => deep.estimate(box), deep.box(0), axesOf(columns), size);
  sweep({ ...model, kdTree }, REFIT_ROUNDS);
  return kdTree;
}

/** The newest counts that fit in so many bits, with their faces made round. */
function latest(log: readonly Observation[], domain: Region, bits: number): Observation[] {
  const kept: Observation[] = [];
  for (const { box, rows } of log.slice(-MOST_LOGGED).reverse()) {
    const roundFaces = (side: keyof Region): number[] =>
      box[side].map((face, d) =>
        face === domain[side][d]
          ? face
          : roundNear(face, partOf(box.start[d], box.end[d], FACE_TOLERANCE)),
      );
    const round = { start: roundFaces('start'), end: roundFaces('end') };
    const seen = { box: intersection(round, domain), rows };
    bits -= observationBits(seen, domain);
    if (bits < 0) break;
    kept.push(seen);
  }
  return kept.reverse();
}
