import type { Axis } from '@rangecast/core/internal';
import { halfStep } from '../parametric/barycentre.js';
import type { Mass } from '../parametric/tilt.js';

/** Positions are scaled by this, so that the sum of 2^53 of the greatest cannot overflow. */
const SCALE = 2 ** -54;

/** Adds up some rows' positions, to find their barycentre. */
export class PositionSum implements Mass {
  rows = 0;
  private readonly sums: Float64Array;

  constructor(private readonly axes: readonly Axis[]) {
    this.sums = new Float64Array(axes.length);
  }

  add(point: Float64Array, rows: number): void {
    this.rows += rows;
    for (let d = 0; d < point.length; d++) this.sums[d] += rows * (SCALE * point[d]);
  }

  get barycentre(): number[] {
    return this.axes.map((axis, d) => this.sums[d] / (this.rows || 1) / SCALE + halfStep(axis));
  }
}
