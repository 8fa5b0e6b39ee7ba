// Turns groups of rows into the weighted points that a builder takes.
import { firstAbove, readTable, stepOf, type Axis } from '@rangecast/core/internal';
import type { Engine } from '../engine.js';
import { narrowValue } from '../float32.js';
import type { Group } from '../sql.js';
import type { Cells } from '../table.js';
import { listValuesOf } from './queries.js';

/** The most values that a column may have for its distribution to be fetched. */
const MAX_MARGINAL = 2 ** 14;

/** The square roots of primes, whose multiples fill a cube evenly (Richtmyer's sequence). */
const STRIDES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53].map(Math.sqrt);

function isPoint({ min, max }: Group): boolean {
  return min.every((low, d) => low === max[d]);
}

/** Engines return groups in any order. */
export function inOrder(a: Group, b: Group): number {
  for (let d = 0; d < a.min.length; d++) if (a.min[d] !== b.min[d]) return a.min[d] - b.min[d];
  return a.rows - b.rows;
}

/** The groups that are not one point and have at least `rows` rows, heaviest first. */
export function heaviest(groups: readonly Group[], rows: number): Group[] {
  return groups
    .filter((group) => group.rows >= rows && !isPoint(group))
    .sort((a, b) => b.rows - a.rows || inOrder(a, b));
}

/** The lattice, such as days or cents, that the groups' ends are on. They are all real values. */
function latticeOf(groups: readonly Group[], d: number): Axis {
  const ends = new Float64Array(2 * groups.length);
  groups.forEach(({ min, max }, i) => {
    ends[2 * i] = min[d];
    ends[2 * i + 1] = max[d];
  });
  return readTable([ends], {}, { method: 'reduce', least: 1, most: 1 }).axes[0];
}

/** The value that is a share of the way from `low` to `high`, on the column's lattice. */
function between(low: number, high: number, share: number, axis: Axis, step: number): number {
  let value = low * (1 - share) + high * share;
  if (axis.size < Infinity) {
    const first = axis.position(low);
    value = axis.value(first + Math.floor(share * (axis.position(high) - first + 1)));
  } else if (step > 0) {
    value = Math.round(value / step) * step;
  }
  return Math.min(Math.max(value, low), high);
}

/** A column's distribution: the rows below each position on its lattice, and last all of them. */
async function rowsBelow(engine: Engine, d: number, axis: Axis): Promise<Float64Array> {
  const below = new Float64Array(axis.size + 1);
  for (const { min, rows } of await listValuesOf(engine, d, MAX_MARGINAL)) {
    const position = Math.round(axis.position(narrowValue(engine.columns[d], min[0])));
    if (position >= 0 && position < axis.size) below[position + 1] += rows;
  }
  for (let at = 1; at < below.length; at++) below[at] += below[at - 1];
  return below;
}

/** The position that a share of the rows from `first` to `last` are below. */
function quantile(below: Float64Array, first: number, last: number, share: number): number {
  const rank = below[first] + share * (below[last + 1] - below[first]);
  return firstAbove(below, rank, first + 1, last + 1) - 1;
}

/**
 * A value in each group's range. Centres would line up, and a builder would spend its bytes on the
 * stripes between them, so the values are scattered, though always in the same way. A column of
 * few values, such as a route's length, is often spiky, so there they follow its distribution.
 */
async function scatter(engine: Engine, groups: readonly Group[], d: number): Promise<number[]> {
  if (groups.every(({ min, max }) => min[d] === max[d])) return groups.map(({ min }) => min[d]);
  const axis = latticeOf(groups, d);
  const step = stepOf(engine.columns[d].kind);
  const below = axis.size <= MAX_MARGINAL ? await rowsBelow(engine, d, axis) : undefined;
  return groups.map(({ min, max }, i) => {
    const share = ((i + 1) * STRIDES[d]) % 1;
    return below
      ? axis.value(quantile(below, axis.position(min[d]), axis.position(max[d]), share))
      : between(min[d], max[d], share, axis, step);
  });
}

/** One weighted point for each group, in order, and one of NaN for the skipped rows. */
export async function toCells(
  engine: Engine,
  groups: Group[],
  skippedRows: number,
): Promise<Cells> {
  groups.sort(inOrder);
  const column = (values: number[], last: number): Float64Array =>
    Float64Array.from(skippedRows > 0 ? values.concat(last) : values);
  const columns: Float64Array[] = [];
  for (const d of engine.columns.keys()) {
    columns.push(column(await scatter(engine, groups, d), NaN));
  }
  return {
    columns,
    weights: column(
      groups.map(({ rows }) => rows),
      skippedRows,
    ),
    names: engine.columns.map(({ name }) => name),
    kinds: engine.columns.map(({ kind }) => kind),
    approximate: !groups.every(isPoint),
  };
}
