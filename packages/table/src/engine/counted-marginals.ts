// Makes each column's marginal from an engine's counts. The sample informs only what the bounds do
// not rest on: the number of different values, and the texts on which patterns are tried.
import type { TableColumnInfo } from '@rangecast/core';
import {
  Axis,
  FIRST_GRID_CELL,
  FIRST_LISTED_CELL,
  firstAbove,
  lowerBound,
  MAX_SCALED,
} from '@rangecast/core/internal';
import type { CellCount, ColumnPlan, Lattice } from '@rangecast/core/internal';
import type { NumericPlan, TextPlan } from '@rangecast/core/internal';
import { sum } from '../arrays.js';
import { axisOf } from '../fit/tally.js';
import { countBins, EMPTY_BIN, NO_SLACK, UNLISTED_BIN } from '../model.js';
import type { Marginal, NumericMarginal, TextMarginal } from '../model.js';
import { toDyadic } from './dyadic-buckets.js';
import { unitOf } from './grid.js';

/** What is known of one column. */
export interface CountedColumn {
  readonly info: TableColumnInfo;
  readonly plan: ColumnPlan;
  readonly cells: readonly CellCount[];
  readonly sampled: ArrayLike<number | string | null>;
  readonly sampleMarginal: Marginal;
}

export interface CountedMarginal {
  readonly marginal: Marginal;
  /** For each bin of the plan, its number once the bins that got no rows are dropped. */
  readonly newBins: readonly number[];
}

export function countedMarginal(counted: CountedColumn): CountedMarginal {
  const { info, plan, cells } = counted;
  // The cells before the first bucket are the bins of the same numbers, which are always kept.
  const first = plan.type === 'text' ? FIRST_LISTED_CELL : FIRST_GRID_CELL;
  const reserved = new Array<number>(first).fill(0);
  for (const { cell, rows } of cells) if (cell < first) reserved[cell] = rows;
  const buckets = cells.filter(({ cell }) => cell >= first);

  const planned = buckets.map(({ cell }) => firstAbove(plan.binStarts, cell));
  const used = [...reserved.keys(), ...new Set(planned)];
  const newBins = [0, ...plan.binStarts].map((_, bin) => lowerBound(used, bin));
  const bins = planned.map((bin) => newBins[bin]);
  const counts = buckets.map(({ rows }) => rows);
  const shared = {
    column: cells.some(({ isRounded }) => isRounded) ? { ...info, isRounded: true } : info,
    ...NO_SLACK,
    counts,
    bins,
    binCounts: countBins(reserved, counts, bins),
  };
  const marginal =
    plan.type === 'text'
      ? textMarginal(shared, plan, buckets, counted)
      : numericMarginal(shared, plan, buckets, counted);
  return { marginal, newBins };
}

type Shared = Pick<Marginal, 'column' | 'counts' | 'bins' | 'binCounts' | keyof typeof NO_SLACK>;

function textMarginal(
  shared: Shared,
  { values }: TextPlan,
  buckets: readonly CellCount[],
  { sampled, sampleMarginal }: CountedColumn,
): TextMarginal {
  const listed = buckets.map(({ cell }) => values[cell - FIRST_LISTED_CELL]);
  const order = [...listed.keys()].sort((a, b) => (listed[a] < listed[b] ? -1 : 1));
  const known = new Set<unknown>([null, ...listed]);
  const unlisted = extrapolateDistinct(
    Array.from(sampled).filter((value) => !known.has(value)),
    shared.binCounts[UNLISTED_BIN],
  );
  return {
    ...shared,
    type: 'text',
    distinct: listed.length + unlisted,
    dictionary: order.map((i) => listed[i]),
    counts: order.map((i) => shared.counts[i]),
    bins: order.map((i) => shared.bins[i]),
    samples: (sampleMarginal as TextMarginal).samples.slice(0, unlisted),
  };
}

function numericMarginal(
  shared: Shared,
  { lattice }: NumericPlan,
  buckets: readonly CellCount[],
  { info, sampled, sampleMarginal }: CountedColumn,
): NumericMarginal {
  const wide = buckets.filter(({ min, max }) => min < max);
  const step = unitOf(info);
  const axis = axisOfCells(
    buckets,
    lattice && !wide.some(({ isOffLattice }) => isOffLattice)
      ? lattice
      : { scale: Math.sign(step), origin: 0, stride: step },
  );

  const greatest = Float64Array.from(wide, ({ max }) => max);
  const inWide = Array.from(sampled as Float64Array).filter(
    (value) => (wide.at(lowerBound(greatest, value))?.min ?? NaN) <= value,
  );
  const wideRows = sum(wide.map(({ rows }) => rows));
  const room = wide.map(({ rows, min, max }) =>
    axis.scale > 0 ? Math.min(rows, axis.position(max) - axis.position(min) + 1) : rows,
  );
  const wideValues = Math.min(
    Math.max(extrapolateDistinct(inWide, wideRows), 2 * wide.length),
    sum(room),
  );
  const infinities = sum(shared.binCounts.slice(EMPTY_BIN + 1, FIRST_GRID_CELL).map(Math.sign));
  const isSparse = (sampleMarginal as NumericMarginal).rowsPerValue > 0;
  return {
    ...shared,
    type: 'numeric',
    distinct: buckets.length - wide.length + wideValues + infinities,
    axis,
    ...toDyadic(axis, buckets, shared.bins),
    rowsPerValue: isSparse && buckets.length > 0 ? Math.round(wideRows / wideValues) || 1 : 0,
  };
}

/**
 * The coarsest axis that is sure to hold every value. `inner` holds those of the cells with more
 * than one, unless its scale is 0. Two neighbouring points of it stand for them all.
 */
function axisOfCells(buckets: readonly CellCount[], { scale, origin, stride }: Lattice): Axis {
  const known = buckets.flatMap(({ min, max }) => [min, max]);
  const wide = buckets.find(({ min, max }) => min < max);
  if (wide) {
    if (scale === 0 || known.some((value) => Math.abs(value) * scale > MAX_SCALED)) {
      return new Axis(0);
    }
    const inner = new Axis(scale, origin, stride, 1);
    known.push(inner.value(inner.position(wide.min) + 1));
  }
  return axisOf(Float64Array.from(known));
}

/**
 * The different values among `rows`, from a sample of them. This is PostgreSQL's estimator, Duj1 in
 * Haas and Stokes, "Estimating the Number of Classes in a Finite Population" (1998).
 */
function extrapolateDistinct(sample: readonly unknown[], rows: number): number {
  if (sample.length === 0) return rows;
  const isRepeated = new Map<unknown, boolean>();
  for (const value of sample) isRepeated.set(value, isRepeated.has(value));
  const once = [...isRepeated.values()].filter((repeats) => !repeats).length;
  const { length } = sample;
  const estimate = (length * isRepeated.size) / (length - once + (once * length) / rows);
  return Math.min(Math.max(Math.round(estimate), 1), rows) || 0;
}
