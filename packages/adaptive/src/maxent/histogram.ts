import type { Box, Bucket, Bytes, ColumnInfo } from '@rangecast/core';
import { checkField, locate, unseal, type Axis, type Summary } from '@rangecast/core/internal';
import { axesOf } from '../axes.js';
import { layOut } from './answers.js';
import { leastBytes, store } from './budget.js';
import { fit } from './fit.js';
import { readCount, readCounts } from './input.js';
import type { CountedBox, MaxEnt } from './maxent.js';
import type { Model } from './model.js';
import { boxOf, type Observation, type Sides } from './sides.js';
import { readModel } from './stored-model.js';

/** A longer batch is fitted this many counts at a time, which bounds the memory that it takes. */
const BATCH = 1000;

/** A stored form and what it says. Every fit ends in one, so a loaded copy goes on just the same. */
interface State {
  readonly summary: Summary;
  readonly model: Model;
  readonly stored: Uint8Array;
}

class StoredMaxEnt implements MaxEnt {
  readonly kind = 'maxent';
  readonly columns: readonly ColumnInfo[];
  readonly dimensions: number;
  readonly skippedRows: number;
  private readonly axes: readonly Axis[];
  private readonly range: Float64Array;
  private readonly answer = new Float64Array(1);
  /** From the first query after a change. */
  private countIn: ((box: Sides) => void) | undefined;

  constructor(private state: State) {
    const { columns, skippedRows } = state.summary;
    this.columns = columns;
    this.dimensions = columns.length;
    this.skippedRows = skippedRows;
    this.axes = axesOf(columns);
    this.range = new Float64Array(2 * columns.length);
  }

  get rows(): number {
    return this.state.model.partition.rows;
  }

  count(box: Box): number {
    this.measure(box);
    return this.answer[0];
  }

  selectivity(box: Box): number {
    return this.count(box) / (this.rows + this.skippedRows || 1);
  }

  bounds(box: Box): undefined {
    locate(box, this.axes, this.range);
  }

  buckets(): Bucket[] {
    const { partition } = this.state.model;
    return Array.from(partition.rowsByNode()).flatMap((count, node) =>
      partition.lower[node] > 0
        ? []
        : { ...boxOf(partition.box(node), this.axes), count, depth: 0 },
    );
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

  private measure(box: Box): void {
    if (!locate(box, this.axes, this.range)) this.answer[0] = 0;
    else (this.countIn ??= layOut(this.state.model.partition, this.answer))(this.range);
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
