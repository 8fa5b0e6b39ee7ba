// Chooses round edges for a histogram. They depend only on the column's extent, so they stay put while
// a filter changes.
import { Axis, DAY } from '@rangecast/core/internal';
import type { NumericMarginal } from '../model.js';

/** Equal steps, or equal in the calendar, along the number line. */
interface Grid {
  /** The number of the last edge at or before a value, give or take one. */
  readonly near: (value: number) => number;
  readonly edge: (index: number) => number;
}

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const TIME_STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 15_000, 30_000],
  ...[1, 2, 5, 15, 30].map((minutes) => minutes * MINUTE),
  ...[1, 3, 6, 12, 24, 48].map((hours) => hours * HOUR),
];
const MONTH_STEPS = [1, 2, 3, 6, ...[1, 2, 5, 10, 20, 50, 100].map((years) => 12 * years)];
const FIRST_MONDAY = 4 * DAY;
const GREATEST_EXPONENT = 308;
const LEAST_EXPONENT = -323;

function evenGrid(step: number, origin = 0): Grid {
  return { near: (value) => Math.floor((value - origin) / step), edge: (i) => origin + i * step };
}

/** Past the range of a `Date` it gives NaN, and so is passed over. */
function monthGrid(months: number): Grid {
  return {
    near(value) {
      const date = new Date(value);
      return Math.floor((12 * date.getUTCFullYear() + date.getUTCMonth()) / months);
    },
    edge: (i) => new Date(0).setUTCFullYear(0, i * months),
  };
}

/** From fine to coarse, with no step less than `least`. Weeks start on Mondays, in UTC. */
function* calendarGrids(least: number): Generator<Grid> {
  for (const step of TIME_STEPS) if (step >= least) yield evenGrid(step);
  if (7 * DAY >= least) yield evenGrid(7 * DAY, FIRST_MONDAY);
  yield* MONTH_STEPS.map(monthGrid);
}

/** Steps of 1, 2 or 5 times a power of ten. Edges are parsed, as 3 × 0.1 is not 0.3. */
function* decimalGrids(least: number): Generator<Grid> {
  const first = Math.max(Math.floor(Math.log10(least)), LEAST_EXPONENT);
  for (let exponent = first; exponent <= GREATEST_EXPONENT; exponent++) {
    for (const digit of [1, 2, 5]) {
      const edge = (i: number): number => Number(`${i * digit}e${exponent}`);
      if (edge(1) >= least) yield { near: (value) => Math.floor(value / edge(1)), edge };
    }
  }
}

/** The edges of at most `most` bins that hold [min, max], if the grid has such. */
function cover({ near, edge }: Grid, min: number, max: number, most: number): number[] | undefined {
  let first = near(min);
  if (!(near(max) - first <= most + 1 && Number.isSafeInteger(first))) return undefined;
  if (edge(first) > min) first--;
  else if (edge(first + 1) <= min) first++;
  const edges = [Math.max(edge(first), -Number.MAX_VALUE)];
  for (let i = 1; i <= most; i++) {
    edges.push(edge(first + i));
    // Doubles may be further apart than the steps.
    if (!(edges[i] > edges[i - 1])) return undefined;
    if (edges[i] > max) return edges[0] <= min ? edges : undefined;
  }
  return undefined;
}

/** The finest round edges that put every finite value in at most `most` half-open bins. */
export function roundEdges(
  { axis, starts, ends, column }: NumericMarginal,
  most: number,
): number[] {
  if (starts.length === 0) return [];
  const min = axis.value(starts[0]) + 0;
  const max = axis.value(axis.before(ends[ends.length - 1]));
  // Bins that are narrower than the gaps between values would draw a comb.
  const gap = min < max && axis.scale > 0 ? axis.stride / axis.scale : 0;
  const least = min < max ? Math.max(gap, max / most - min / most, Number.MIN_VALUE) : 1;
  const isTime = column.kind === 'date' || column.kind === 'timestamp';
  const families = [
    isTime ? calendarGrids(column.kind === 'date' ? Math.max(least, DAY) : least) : [],
    decimalGrids(least),
  ];
  for (const grids of families) {
    for (const grid of grids) {
      const edges = cover(grid, min, max, most);
      if (edges) return edges;
    }
  }
  // One bin cannot have round edges on both sides of 0.
  return [min, new Axis(0).after(max)];
}
