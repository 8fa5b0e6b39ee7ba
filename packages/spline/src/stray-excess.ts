import type { Axis } from '@rangecast/core/internal';
import { CdfPoint, type Cdf } from './cdf.js';

/**
 * Totals take positions to be evenly spaced, which puts every row after a stray a step too high.
 * This is what that adds to the sum over a range of positions.
 */
export function strayExcess(axis: Axis, cdf: Cdf, [start, end]: Float64Array): number {
  const [low, high] = [new CdfPoint(), new CdfPoint()];
  const rowsIn = (from: number, to: number): number => {
    const range = Float64Array.of(Math.max(from, start), Math.min(to, end));
    if (range[0] >= range[1]) return 0;
    cdf.locate(range, low, high);
    return cdf.massBefore[high.bucket] - cdf.massBefore[low.bucket] + (high.rows - low.rows);
  };
  const { scale, origin, stride, strays } = axis;
  return strays.reduce((sum, stray) => {
    const position = axis.position(stray);
    const next = (origin + axis.stepsTo(stray) * stride) / scale;
    const above = (rowsIn(position + 1, Infinity) * stride) / scale;
    return sum + above + rowsIn(position, position + 1) * (next - stray);
  }, 0);
}
