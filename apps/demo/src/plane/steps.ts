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
