import { RangecastError, type Box, type Estimator } from '@rangecast/core';
import { Axis, BitReader, BitWriter, locate, type Table } from '@rangecast/core/internal';
import type { Method, Synopsis } from './method.js';
import { readQuantiser, type Quantiser } from './quantiser.js';

/** An estimator from the literature, to compare with. It gives no bounds. */
export interface Baseline extends Estimator {
  /** The estimated sum of the values in a range. Only a baseline of one column has one. */
  sum(box: Box): number;
}

/** Starts a baseline's bytes. A table with no rows has no quantisers, and nothing after them. */
export function writeHeader(table: Table, quantisers: readonly Quantiser[]): BitWriter {
  const writer = new BitWriter();
  writer.bits(table.axes.length - 1, 4);
  writer.varint(table.rows);
  writer.varint(table.skippedRows);
  for (const quantiser of quantisers) quantiser.write(writer);
  return writer;
}

/** A baseline that knows nothing but its method and its bytes. */
export class StoredBaseline implements Baseline {
  readonly dimensions: number;
  readonly rows: number;
  readonly skippedRows: number;
  private readonly axes: readonly Axis[];
  private readonly quantisers: readonly Quantiser[];
  private readonly synopsis: Synopsis | undefined;
  private readonly range: Float64Array;

  constructor(
    method: Method,
    private readonly bytes: Uint8Array,
  ) {
    const reader = new BitReader(bytes);
    const length = (this.dimensions = reader.bits(4) + 1);
    const rows = (this.rows = reader.varint());
    this.skippedRows = reader.varint();
    this.quantisers = rows > 0 ? Array.from({ length }, () => readQuantiser(reader)) : [];
    this.axes = Array.from({ length }, (_, d) => this.quantisers.at(d)?.axis ?? new Axis(0));
    const cells = this.quantisers.map((quantiser) => quantiser.cells);
    this.synopsis = rows > 0 ? method.read(reader, { cells, rows }) : undefined;
    this.range = new Float64Array(2 * length);
    reader.finish();
  }

  count(box: Box): number {
    const { range, quantisers, rows, synopsis } = this;
    if (!locate(box, this.axes, range) || !synopsis) return 0;
    let isWhole = true;
    for (let d = 0; d < quantisers.length; d++) {
      const from = (range[2 * d] = quantisers[d].coordinate(range[2 * d]));
      const to = (range[2 * d + 1] = quantisers[d].coordinate(range[2 * d + 1]));
      if (from >= to) return 0;
      if (to - from < quantisers[d].cells) isWhole = false;
    }
    return isWhole ? rows : Math.min(Math.max(synopsis.count(range), 0), rows);
  }

  sum(box: Box): number {
    if (this.dimensions > 1) {
      throw new RangecastError(
        'DIMENSION_MISMATCH',
        `A baseline of ${this.dimensions} columns has no sum; build it on one column.`,
      );
    }
    const { range, synopsis } = this;
    const count = this.count(box);
    if (count === 0 || !synopsis) return 0;
    // A wavelet has stretches of negative density, which could put the mean outside the range.
    const mean = synopsis.moment(range) / synopsis.count(range);
    return count * this.quantisers[0].value(Math.min(Math.max(mean, range[0]), range[1]));
  }

  selectivity(box: Box): number {
    return this.count(box) / (this.rows + this.skippedRows || 1);
  }

  bounds(): undefined {
    return undefined;
  }

  toBytes(): Uint8Array {
    return this.bytes.slice();
  }
}
