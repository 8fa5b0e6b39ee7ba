// Chooses the cells in which an engine counts a numeric column. They lie on the grid of dyadic.ts,
// are finest where the sample is dense, and cover every number, as the sample has not seen them all.
import type { TableColumnInfo } from '@rangecast/core';
import {
  FIRST_GRID_CELL,
  firstAbove,
  Heap,
  lowerBound,
  share,
  stepOf,
} from '@rangecast/core/internal';
import type { NumericPlan, Segment } from '@rangecast/core/internal';
import { mass } from '../fit/bins.js';
import type { Tally } from '../fit/tally.js';
import { FIRST_NUMERIC_BIN, INFINITY_BIN, MINUS_INFINITY_BIN } from '../model.js';
import type { NumericMarginal } from '../model.js';

/** The grid reaches this many times as far from 0 as the sample. One cell takes what lies beyond. */
const REACH = 2 ** 20;
/**
 * A value with this share of the sample is a spike, and is parted from neighbours that only the table
 * may have. The next share is tried if that takes too many segments.
 */
const SPIKES = [2 ** -14, 2 ** -9, 2 ** -5, Infinity];
/** A spike's cell is at most this share of the column's range, and of the gap between the table's values. */
const SPIKE_RANGE = 2 ** -10;
const SPIKE_GAP = 2 ** -4;
/** The least rows of the sample that make a spike. */
const SPIKE_ROWS = 4;
/** A segment may have this many cells, and so many more for each interval that it stands for. */
const SEGMENT_CELLS = 1024;
const CELLS_PER_INTERVAL = 4;
/** Each segment costs the engine time on every row. */
const MAX_SEGMENTS = 64;

/** A dyadic interval, which holds the sample's different values [from, to). */
interface Interval {
  readonly start: number;
  readonly width: number;
  readonly from: number;
  readonly to: number;
  /** If it is empty, the value on its own side of the nearest cut. */
  readonly nearest: number;
  /** The halvings since it came to hold one value. */
  readonly depthAlone: number;
}

export interface GridOptions {
  /** About how many cells with rows to make. */
  readonly cells: number;
  /** The table's rows for each of the sample's. */
  readonly weight: number;
}

/** The step between the values that a column's kind allows, or 0. */
export function unitOf({ kind }: TableColumnInfo): number {
  return kind === 'text' || kind === 'boolean' ? 1 : stepOf(kind);
}

/** `marginal` is the sample's, and gives the bins. No cell lies in two of them. */
export function planNumbers(
  counted: Tally,
  marginal: NumericMarginal,
  options: GridOptions,
): NumericPlan {
  const { axis, positions } = counted;
  const { ends, bins, column } = marginal;
  const valueBins = Array.from(positions, (position) => bins[firstAbove(ends, position)]);
  const unit = unitOf(column);
  let [intervals, segments]: [Interval[], Segment[]] = [[], []];
  for (const spike of SPIKES) {
    intervals = divideAxis(counted, valueBins, { ...options, unit, spike });
    segments = toSegments(intervals);
    if (segments.length <= MAX_SEGMENTS) break;
  }

  const segmentStarts = segments.map(({ start }) => start);
  const binStarts = [MINUS_INFINITY_BIN, INFINITY_BIN, FIRST_GRID_CELL];
  for (const { start, nearest } of intervals) {
    if ((valueBins.at(nearest) ?? FIRST_NUMERIC_BIN) <= binStarts.length) continue;
    const segment = segments[firstAbove(segmentStarts, start) - 1];
    binStarts.push(segment.firstCell + (start - segment.start) / segment.step);
  }

  const { scale, origin, stride } = axis;
  // A column's type may vouch for its lattice.
  const lattice = scale > 0 && stride / scale !== unit ? { scale, origin, stride } : undefined;
  return { type: 'numeric', segments, lattice, binStarts };
}

/** Halves the heaviest interval again and again. The result is in order, and has no gaps. */
function divideAxis(
  { axis, positions, ranks }: Tally,
  valueBins: readonly number[],
  { cells, weight, unit, spike }: GridOptions & { unit: number; spike: number },
): Interval[] {
  const values = positions.map((position) => axis.value(position));
  const { length } = values;
  const [least = 0, greatest = 0] = [values.at(0), values.at(-1)];
  const magnitude = Math.max(-least, greatest, 1);
  // A sample that has values just once is varied enough to show the table's lattice.
  const isVaried = values.some((_, i) => ranks[i + 1] - ranks[i] === 1);
  const spacing = isVaried && axis.scale > 0 ? axis.stride / axis.scale : unit;
  const spikeWidth = SPIKE_RANGE * (greatest - least || magnitude);

  const done: Interval[] = [];
  const waiting = new Heap<Interval>();
  const priorityOf = ({ start, width, from, to, depthAlone }: Interval): number => {
    if (from === to) return 0;
    if (valueBins[from] !== valueBins[to - 1]) return Infinity;
    const middle = start + width / 2;
    if (width <= spacing || middle - start !== width / 2 || middle === start) return 0;
    const rows = (ranks[to] - ranks[from]) / ranks[length];
    if (to - from > 1) {
      const [low, high] = [Math.max(start, least), Math.min(start + width, greatest)];
      return mass(rows, share(low, high, least, greatest));
    }
    if (rows < spike || ranks[to] - ranks[from] < SPIKE_ROWS) return 0;
    const isWide = width > spikeWidth || 2 ** -depthAlone > SPIKE_GAP / weight;
    return isWide || width * SPIKE_RANGE <= spacing ? rows : 0;
  };
  const offer = (interval: Interval): void => {
    const priority = priorityOf(interval);
    if (priority > 0) waiting.push(interval, priority);
    else done.push(interval);
  };

  // 2^1024 is no double, so the very greatest values share the cell beyond the grid.
  const width = Math.min(2 ** Math.ceil(Math.log2(magnitude)) * REACH, 2 ** 1023);
  const [first, zero, last] = [-width, 0, width].map((value) => lowerBound(values, value));
  const nearestBelow = Math.max(zero - 1, 0);
  const nearestAbove = Math.min(zero, length - 1);
  offer({ start: -width, width, from: first, to: zero, nearest: nearestBelow, depthAlone: 0 });
  offer({ start: 0, width, from: zero, to: last, nearest: nearestAbove, depthAlone: 0 });

  for (let made = 0, interval; (interval = waiting.pop());) {
    const { start, from, to } = interval;
    if (made >= cells && to - from > 1 && valueBins[from] === valueBins[to - 1]) {
      done.push(interval);
      continue;
    }
    const width = interval.width / 2;
    const middle = from + lowerBound(values.subarray(from, to), start + width);
    const depthAlone = to - from === 1 ? interval.depthAlone + 1 : 0;
    if (from < middle && middle < to) made++;
    offer({ start, width, from, to: middle, nearest: from, depthAlone });
    const nearest = Math.min(middle, to - 1);
    offer({ start: start + width, width, from: middle, to, nearest, depthAlone });
  }
  return done.sort((a, b) => a.start - b.start);
}

/** Joins runs of intervals into segments, whose cells are as narrow as their narrowest interval. */
function toSegments(intervals: readonly Interval[]): Segment[] {
  // A tiny value over a step would underflow, so the intervals that touch 0 need no division.
  const touchesZero = ({ start, width }: Interval): boolean => start === 0 || start === -width;
  const segments = [{ start: -Infinity, step: Infinity, firstCell: FIRST_GRID_CELL }];
  let [firstCell, end] = [FIRST_GRID_CELL + 1, 0];
  for (let from = 0, to = 1; from < intervals.length; from = to++) {
    const { start, width } = intervals[from];
    let step = width;
    end = start + width;
    for (; to < intervals.length && !touchesZero(intervals[from]); to++) {
      const next = intervals[to];
      const [finer, further] = [Math.min(step, next.width), next.start + next.width];
      const isTooFine =
        (further - start) / finer > SEGMENT_CELLS + CELLS_PER_INTERVAL * (to - from);
      if (isTooFine || touchesZero(next)) break;
      [step, end] = [finer, further];
    }
    segments.push({ start, step: to - from > 1 ? step : Infinity, firstCell });
    firstCell += (end - start) / step;
  }
  return [...segments, { start: end, step: Infinity, firstCell }];
}
