import type { ColumnInfo } from '@rangecast/core';
import { tickStep } from 'd3-array';
import type { Side } from '../sides.js';
import { DAY } from '../ui/format.js';

/** A round length that goes about `steps` times into a side, and splits no whole number or day. */
export function roundStep([low, high]: Side, steps: number, { kind }: ColumnInfo): number {
  if (kind === 'number') return tickStep(low, high, steps);
  const rough = (high - low) / steps;
  const units = {
    integer: [1],
    boolean: [1],
    date: [DAY],
    timestamp: [1, 1000, 60_000, 3_600_000, DAY],
  }[kind];
  const unit = units.findLast((each) => each <= rough) ?? units[0];
  return unit * Math.max(tickStep(low / unit, high / unit, steps), 1);
}

/** Divides where it can, as 3 × 0.1 is not 0.3 but 3 / 10 is. */
export function multiple(count: number, step: number): number {
  return step < 1 ? count / Math.round(1 / step) : count * step;
}

/** The edges of about `steps` cells of a round length, which cover a side and one cell more. */
export function roundEdges(side: Side, steps: number, column: ColumnInfo): number[] {
  const step = roundStep(side, steps, column);
  const first = Math.floor(side[0] / step);
  const length = Math.ceil(side[1] / step) - first + 2;
  const edges = Array.from({ length }, (_, at) => multiple(first + at, step));
  // At the ends of what a double holds, there are no round steps.
  return edges.every(Number.isFinite) && edges[0] < edges[1] ? edges : [...side];
}

/** How far before its values a cell is drawn, so that a whole number or a day is in its middle. */
export function centring({ kind }: ColumnInfo): number {
  return { integer: 0.5, boolean: 0.5, date: DAY / 2, number: 0, timestamp: 0 }[kind];
}
