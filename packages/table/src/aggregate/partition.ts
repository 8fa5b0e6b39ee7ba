// Divides a column's cells into the parts that are to be counted: groups of one value, and ranges.
import { lowerBound } from '@rangecast/core/internal';
import { sum } from '../arrays.js';
import type { ColumnValue } from '../describe.js';
import type { Marginal, NumericMarginal } from '../model.js';
import { positionsOf } from './pieces.js';

/** The parts that every partition starts with: the empty cells, and the cells of no other part. */
export const EMPTY_PART = 0;
export const OTHER_PART = 1;
/** The part of a text column's first listed value. The others follow in the dictionary's order. */
export const FIRST_VALUE_PART = 2;

/** Enough for the days of 25 years. */
export const MAX_PARTS = 10_000;

/** Its groups are numbered first, and then its ranges. Every cell is in exactly one. */
export interface Partition {
  /** Each group's value. */
  readonly values: readonly (ColumnValue | null | undefined)[];
  /** Where each range starts, and then where the last one ends. */
  readonly edges: readonly number[];
  /** By edge: the rows that rounding may have moved across it. */
  readonly ties: readonly number[];
  /** For a numeric column: positions in order, and the part before each of them, and after the last. */
  readonly cuts: readonly number[];
  readonly parts: readonly number[];
  /** The parts of -Infinity and Infinity. */
  readonly infinities: readonly [number, number];
}

const NO_RANGES = { edges: [], ties: [] };
const NO_NUMBERS = { cuts: [], parts: [OTHER_PART], infinities: [OTHER_PART, OTHER_PART] } as const;

/** A group for each value that the marginal lists. */
export function byValue(marginal: Marginal): Partition {
  if (marginal.type === 'text')
    return { values: [null, undefined, ...marginal.dictionary], ...NO_RANGES, ...NO_NUMBERS };
  // No cell of a rounded column is known to have the value that is stored for it.
  if (marginal.column.isRounded) return { values: [null, undefined], ...NO_RANGES, ...NO_NUMBERS };

  const { axis, starts, ends, column } = marginal;
  const values: (ColumnValue | null | undefined)[] = [null, undefined, -Infinity, Infinity];
  const cuts: number[] = [];
  const parts = [OTHER_PART];
  const isSpread = isDense(marginal);
  starts.forEach((start, bucket) => {
    if (!isSpread && axis.after(start) !== ends[bucket]) return;
    for (let position = start; position < ends[bucket]; position = axis.after(position)) {
      const value = axis.value(position) + 0;
      cuts.push(position, axis.after(position));
      parts.push(values.push(column.kind === 'boolean' ? value === 1 : value) - 1, OTHER_PART);
    }
  });
  return { values, ...NO_RANGES, cuts, parts, infinities: [2, 3] };
}

/** Whether most of the positions in the buckets occur, as months and ages do. Each is then worth a group. */
function isDense({ axis, starts, ends, distinct }: NumericMarginal): boolean {
  const positions = sum(starts.map((start, bucket) => ends[bucket] - start));
  return axis.scale > 0 && positions <= Math.min(2 * distinct, MAX_PARTS);
}

/** A range between each edge and the next. */
export function byRange(marginal: NumericMarginal, edges: readonly number[]): Partition {
  const { starts, ends, counts, column } = marginal;
  const values = [null, undefined, -Infinity, Infinity];
  const cuts = edges.map((edge) => positionsOf(marginal, edge, edge)[0]);
  const ranges = edges.slice(1).map((_, i) => values.length + i);
  const ties = edges.map((edge) => {
    if (!column.isRounded) return 0;
    const [from, to] = positionsOf(marginal, edge, edge);
    const bucket = lowerBound(starts, to) - 1;
    return from < to && bucket >= 0 && from < ends[bucket] ? counts[bucket] : 0;
  });
  return {
    values,
    edges,
    ties,
    cuts,
    parts: [OTHER_PART, ...ranges, OTHER_PART],
    infinities: [
      edges[0] === -Infinity ? ranges[0] : 2,
      edges.at(-1) === Infinity ? ranges[ranges.length - 1] : 3,
    ],
  };
}
