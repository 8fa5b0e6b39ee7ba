import type { Box, Bucket, Bytes } from '@rangecast/core';
import { boxOf, checkField, COUNT, locate, unseal, type Summary } from '@rangecast/core/internal';
import { axesOf } from '../axes.js';
import { FeedbackHistogram } from '../feedback-histogram.js';
import { flattenKdTree } from './flatten.js';
import { leastBytes, store } from './budget.js';
import { fit } from './fit.js';
import { readCount, readCounts } from './input.js';
import type { CountedBox, MaxEnt } from './maxent.js';
import type { Model, Observation } from './model.js';
import { readModel } from './stored-model.js';

/** A longer batch is fitted this many counts at a time, to bound its memory. Arbitrary. */
const BATCH = 1000;

/** A stored form and what it says. Every fit ends in one, so a loaded copy goes on just the same. */
interface State {
  readonly summary: Summary;
  readonly model: Model;
  readonly stored: Uint8Array;
}

class StoredMaxEnt extends FeedbackHistogram implements MaxEnt {
  readonly kind = 'maxent';
  /** From the first query after a change. */
  private countIn: ((range: Float64Array) => void) | undefined;

  constructor(private state: State) {
    super(state.summary.columns, state.summary.skippedRows);
  }

  get rows(): number {
    return this.state.model.kdTree.rows;
  }

  buckets(): Bucket[] {
    const { kdTree } = this.state.model;
    const rows = kdTree.rowsByNode();
    return kdTree
      .leaves()
      .map((leaf) => ({ ...boxOf(kdTree.box(leaf), this.axes), count: rows[leaf], depth: 0 }));
  }

  toBytes(): Bytes {
    return this.state.stored.slice();
  }

  learn(box: Box, count: number): void {
    this.learnFrom(readCount(box, count, this.axes));
  }

  learnAll(counts: Iterable<CountedBox>): void {
    this.learnFrom(readCounts(counts, this.axes));
  }

  protected measure(box: Box): void {
    if (!locate(box, this.axes, this.range)) this.answer[COUNT] = 0;
    else (this.countIn ??= flattenKdTree(this.state.model.kdTree, this.answer))(this.range);
  }

  private learnFrom(counts: readonly Observation[]): void {
    let { state } = this;
    for (let at = 0; at < counts.length; at += BATCH) {
      state = open(store(this, fit(state.model, counts.slice(at, at + BATCH), this.axes)));
    }
    this.state = state;
    this.countIn = undefined;
  }
}

function open(bytes: Uint8Array | ArrayBuffer): State {
  return unseal(bytes, 'maxent', (reader, summary, stored) => {
    const model = readModel(reader, axesOf(summary.columns), summary.rows);
    checkField(model.bytes >= Math.max(stored.length, leastBytes(summary)));
    return { summary, model, stored: Uint8Array.from(stored) };
  });
}

/**
 * Opens what a MaxEnt histogram's `toBytes` wrote. It goes on learning, and needs no prior.
 *
 * @throws `RangecastError` if the bytes are cut short, damaged, of another kind or from a later
 * release.
 */
export function loadMaxEnt(bytes: Uint8Array | ArrayBuffer): MaxEnt {
  return new StoredMaxEnt(open(bytes));
}
