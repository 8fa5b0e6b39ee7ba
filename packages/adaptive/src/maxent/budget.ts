// Brings a model within its bytes, which the log and the partition share.
import { MAX_ROWS, seal, type Summary } from '@rangecast/core/internal';
import { axesOf } from '../axes.js';
import { imitate } from './imitate.js';
import { deepestIn, FACE_TOLERANCE, leavesIn, MAX_BYTES, type Model } from './model.js';
import { Partition } from './partition.js';
import { pruner } from './prune.js';
import { roundNear } from './round.js';
import { sweep } from './scaling.js';
import { clip, partOf, type Observation, type Sides } from './sides.js';
import { MOST_FACE_BYTES, observationBits, writeModel } from './stored-model.js';

/** The most of the budget that the log takes. */
const LOG_SHARE = 1 / 5;
/** Every fit replays the log, so a longer one would cost more time than it is worth. */
const MOST_LOGGED = 2000;

type Labels = Omit<Summary, 'rows'>;

/** The least budget: for one leaf and the total, wherever the domain comes to be. */
export function leastBytes({ columns, skippedRows }: Labels): number {
  const box = new Float64Array(2 * columns.length);
  const total = { box, rows: MAX_ROWS };
  const bare = { bytes: MAX_BYTES, partition: new Partition(box, MAX_ROWS), total, log: [] };
  return encode({ columns, skippedRows }, bare).length + box.length * MOST_FACE_BYTES;
}

/** The stored form of as much of a model as its budget holds. The model is used up. */
export function store(labels: Labels, full: Model): Uint8Array {
  const partition = balanced(full, labels);
  const log = latest(full.log, partition.box(0), 8 * LOG_SHARE * full.bytes);
  let prune: ((cuts: number) => void) | undefined;
  for (let cuts = partition.size >> 1; ;) {
    const stored = encode(labels, { ...full, partition, log });
    const excess = (stored.length - full.bytes) / stored.length;
    if (excess <= 0) return stored;
    if (cuts === 0) log.shift();
    // A little more than its share, as the cuts that go first are short ones.
    const undone = Math.ceil(cuts * (excess + 0.005 * (1 - excess)));
    (prune ??= pruner(partition))(undone);
    cuts -= undone;
  }
}

function encode({ columns, skippedRows }: Labels, model: Model): Uint8Array {
  const rows = Math.min(Math.round(model.partition.rows), MAX_ROWS - skippedRows);
  return seal('maxent', { columns, rows, skippedRows }, (writer) =>
    writeModel(writer, model, rows),
  );
}

function balanced(model: Model, { columns }: Labels): Partition {
  const { partition: chain, bytes } = model;
  const deepest = deepestIn(bytes, columns.length);
  if (chain.depth() <= deepest) return chain;
  const size = {
    leaves: Math.min(chain.size / 2, leavesIn(bytes)),
    depth: deepest / 2,
    marginals: chain.marginals,
  };
  const partition = imitate((box) => chain.estimate(box), chain.box(0), axesOf(columns), size);
  sweep({ ...model, partition }, 2);
  return partition;
}

/** The newest counts that fit in so many bits, with their faces made round. */
function latest(log: readonly Observation[], domain: Sides, bits: number): Observation[] {
  const kept: Observation[] = [];
  for (const { box, rows } of log.slice(-MOST_LOGGED).reverse()) {
    const round = box.map((face, side) =>
      face === domain[side]
        ? face
        : roundNear(face, partOf(box[side & ~1], box[side | 1], FACE_TOLERANCE)),
    );
    const seen = { box: clip(round, domain), rows };
    bits -= observationBits(seen, domain);
    if (bits < 0) break;
    kept.push(seen);
  }
  return kept.reverse();
}
