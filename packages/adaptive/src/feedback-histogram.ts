import type { Box, ColumnInfo } from '@rangecast/core';
import { COUNT, locate, type Axis } from '@rangecast/core/internal';
import { axesOf } from './axes.js';

/** What the histograms that learn share: their totals change, and they have no bounds. */
export abstract class FeedbackHistogram {
  abstract readonly rows: number;
  readonly dimensions: number;
  readonly axes: readonly Axis[];
  /** The query's positions, and where `measure` leaves its result, so that no double is boxed. */
  protected readonly range: Float64Array;
  protected readonly answer = new Float64Array(3);

  constructor(
    readonly columns: readonly ColumnInfo[],
    public skippedRows: number,
  ) {
    this.dimensions = columns.length;
    this.axes = axesOf(columns);
    this.range = new Float64Array(2 * columns.length);
  }

  count(box: Box): number {
    this.measure(box);
    return this.answer[COUNT];
  }

  selectivity(box: Box): number {
    return this.count(box) / (this.rows + this.skippedRows || 1);
  }

  bounds(box: Box): undefined {
    locate(box, this.axes, this.range);
  }

  protected abstract measure(box: Box): void;
}
