import type { Box, Bucket, Bytes } from '@rangecast/core';
import { boxOf, checkField, COUNT, locate, unseal, type Summary } from '@rangecast/core/internal';
import { axesOf } from '../axes.js';
import { FeedbackHistogram } from '../feedback-histogram.js';
import { counterOf, type Counter } from './flatten.js';
import { encode, HEADROOM, leastBytes, withinBudget } from './budget.js';
import { fit } from './fit.js';
import { readCount, readCounts } from './input.js';
import type { CountedBox, MaxEnt } from './maxent.js';
import type { Model, Observation } from './model.js';
import { readModel } from './stored-model.js';

/** A longer batch is fitted this many counts at a time, to bound its memory. Arbitrary. */
const BATCH = 1000;

class LearningMaxEnt extends FeedbackHistogram implements MaxEnt {
  readonly kind = 'maxent';
  /** From the first query after a change. */
  private countIn: Counter | undefined;

  constructor(
    { columns, skippedRows }: Summary,
    private model: Model,
    /** Until a change, and then from the first time that it is asked for. */
    private stored: Uint8Array | undefined,
  ) {
    super(columns, skippedRows);
  }

  get rows(): number {
    return this.model.kdTree.rows;
  }

  get statedRows(): number | undefined {
    return this.model.total?.rows;
  }

  buckets(): Bucket[] {
    const { kdTree } = this.model;
    const rows = kdTree.rowsByNode();
    return kdTree
      .leaves()
      .map((leaf) => ({ ...boxOf(kdTree.box(leaf), this.axes), count: rows[leaf], depth: 0 }));
  }

  toBytes(): Bytes {
    return (this.stored ??= encode(this, this.model)).slice();
  }

  learn(box: Box, count: number): void {
    this.learnFrom(readCount(box, count, this.axes));
  }

  learnAll(counts: Iterable<CountedBox>): void {
    this.learnFrom(readCounts(counts, this.axes));
  }

  protected measure(box: Box): void {
    if (!locate(box, this.axes, this.range)) this.answer[COUNT] = 0;
    else (this.countIn ??= counterOf(this.model.kdTree, this.answer))(this.range);
  }

  private learnFrom(counts: readonly Observation[]): void {
    const headroom = counts.length === 1 ? HEADROOM.single : HEADROOM.batch;
    for (let at = 0; at < counts.length; at += BATCH) {
      const fitted = fit(this.model, counts.slice(at, at + BATCH), this.axes);
      this.model = withinBudget(this, fitted, headroom);
      this.stored = this.countIn = undefined;
    }
  }
}

/**
 * Opens what a MaxEnt histogram's `toBytes` wrote. It goes on learning, and needs no prior.
 *
 * @throws `RangecastError` if the bytes are cut short, damaged, of another kind or from a later
 * release.
 */
export function loadMaxEnt(bytes: Uint8Array | ArrayBuffer): MaxEnt {
  return unseal(bytes, 'maxent', (reader, summary, stored) => {
    const model = readModel(reader, axesOf(summary.columns), summary.rows);
    checkField(model.bytes >= Math.max(stored.length, leastBytes(summary)));
    return new LearningMaxEnt(summary, model, Uint8Array.from(stored));
  });
}
