// How one GROUP BY gives all of a plan's counts. Each row becomes two entries for each column, one
// for its cell and one for its leaf and bin. An entry is a whole number, its key, and a value. The
// result has a row for each key: the key, its entries, and their least and greatest value.
import { FIRST_LISTED_CELL, MAX_SCALED } from '@rangecast/core/internal';
import type { CellCount, CountPlan, EngineCounts, Lattice } from '@rangecast/core/internal';
import type { Rows } from './sql-table.js';

/** Flags in a cell's key. */
const OFF_LATTICE = 1;
const ROUNDED = 2;
const FLAGS = 4;

/** The SQL for what is known of one column of a row. The last two are 0 or 1. */
export interface Placed {
  readonly cell: string;
  readonly bin: string;
  readonly isOffLattice?: string;
  readonly isRounded?: string;
}

/** An entry's key is `base + leaf * stride`. */
interface Key {
  readonly base: string;
  readonly stride: number;
}

/** A row's keys: those of its cells, and then those of its bins. */
export function listKeys(plan: CountPlan, placed: readonly Placed[]): Key[] {
  const slots = 2 * placed.length;
  const cells = placed.map(({ cell, isOffLattice, isRounded }) =>
    [
      `${cell} * ${FLAGS}`,
      ...(isOffLattice ? [`${isOffLattice} * ${OFF_LATTICE}`] : []),
      ...(isRounded ? [`${isRounded} * ${ROUNDED}`] : []),
    ].join(' + '),
  );
  const strides = plan.columns.map(({ binStarts }) => (binStarts.length + 1) * slots);
  return [...cells, ...placed.map(({ bin }) => bin)].map((key, slot) => ({
    base: `(${key}) * ${slots} + ${slot}`,
    stride: slot < placed.length ? 0 : strides[slot - placed.length],
  }));
}

/** A number that every key is below. */
export function keyLimit({ columns, leaves }: CountPlan): number {
  const limits = columns.map((own) => {
    const last =
      own.type === 'text'
        ? FIRST_LISTED_CELL + own.values.length
        : own.segments[own.segments.length - 1].firstCell;
    return Math.max((last + 1) * FLAGS, leaves * (own.binStarts.length + 1));
  });
  return 2 * columns.length * Math.max(...limits);
}

/** The bin of each of a column's first cells. */
export function listBins(binStarts: readonly number[], cells: number): number[] {
  const bins: number[] = [];
  for (let bin = 0; bins.length < cells; bins.push(bin))
    while (binStarts[bin] <= bins.length) bin++;
  return bins;
}

/** Two conditions, which both hold if a value is on a lattice. The second may overflow unless the first holds. */
export function latticeTests(
  value: string,
  lattice: Lattice,
  literal: (value: number) => string,
): [isInRange: string, isOn: string] {
  const [scale, origin, stride] = [lattice.scale, lattice.origin, lattice.stride].map(literal);
  const scaled = `floor(${value} * ${scale} + ${literal(0.5)})`;
  const steps = `floor((${scaled} - ${origin}) / ${stride})`;
  const nearest = lattice.stride === 1 ? scaled : `(${origin} + ${steps} * ${stride})`;
  return [
    `abs(${value}) <= ${literal(MAX_SCALED / lattice.scale)}`,
    `${nearest} / ${scale} = ${value}`,
  ];
}

export function readCounts(plan: CountPlan, result: Rows): EngineCounts {
  const { length } = plan.columns;
  const cells = plan.columns.map(() => new Map<number, CellCount>());
  const bins = plan.columns.map(() => new Map<number, number>());
  for (const row of result) {
    // Adding 0 turns -0 to 0.
    const [entry, rows, min, max] = row.map((number) => Number(number) + 0);
    const [slot, key] = [entry % (2 * length), Math.floor(entry / (2 * length))];
    if (slot >= length) {
      bins[slot - length].set(key, rows);
      continue;
    }
    const [flags, cell] = [key % FLAGS, Math.floor(key / FLAGS)];
    const other = cells[slot].get(cell);
    cells[slot].set(cell, {
      cell,
      rows: rows + (other?.rows ?? 0),
      min: Math.min(min, other?.min ?? min),
      max: Math.max(max, other?.max ?? max),
      isOffLattice: (flags & OFF_LATTICE) > 0 || other?.isOffLattice === true,
      isRounded: (flags & ROUNDED) > 0 || other?.isRounded === true,
    });
  }
  return { cells: cells.map((own) => [...own.values()].sort((a, b) => a.cell - b.cell)), bins };
}
