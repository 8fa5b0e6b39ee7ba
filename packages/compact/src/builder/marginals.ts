// A marginal is a tree over one column. Where the columns are nearly independent, as a flight's
// distance and hour are, it gives every leaf the column's shape for the price of storing it once.
// On a map it would only lend one place's towns to another.
import { BitReader, quarterOf } from '@rangecast/core/internal';
import { beginDecoding } from '../format/decoder.js';
import { Encoder } from '../format/encoder.js';
import { readTree } from '../format/read-tree.js';
import { writeTree } from '../format/write-tree.js';
import type { Leaves } from '../leaves.js';
import type { Column } from './columns.js';
import { dependenceOf } from './dependence.js';
import type { Draft } from './draft.js';
import { rowsBelow } from './parts.js';
import { grow } from './grow.js';
import type { Points } from './points.js';
import { pruneToFit } from './prune.js';

/** A marginal as it is written, and as it is read. */
export interface FittedMarginal {
  readonly draft: Draft;
  readonly leaves: Leaves;
  readonly bits: number;
}

/** The share of the budget for one marginal, and for all. */
const SHARE = 0.07;
const MOST_IN_ALL = 0.4;
/**
 * A column gets a marginal only if its dependence is under this, in nats, times the number of other
 * columns. With more columns the leaves are wider, so a marginal helps more.
 */
const MOST_DEPENDENCE = 0.15;
/** With more bits for each point and column, the tree nearly places the points one by one. */
const MOST_BITS_PER_VALUE = 2;
const FEWEST_BITS = 96;
/** The share of the rows by which a marginal's cumulative count may be off. */
const MAX_CDF_ERROR = 0.05;

export function marginalsOf(
  points: Points,
  sample: Points,
  columns: readonly Column[],
  budget: number,
): (FittedMarginal | undefined)[] {
  const bits = budget * Math.min(SHARE, MOST_IN_ALL / columns.length);
  const values = columns.length * points.positions[0].length;
  if (bits < FEWEST_BITS || budget > MOST_BITS_PER_VALUE * values)
    return columns.map(() => undefined);
  return dependenceOf(sample).map((dependence, d) => {
    if (dependence >= MOST_DEPENDENCE * (columns.length - 1)) return undefined;
    const marginal = marginalOf(project(points, d, columns[d]), columns[d], bits);
    return fits(marginal, sample.positions[d]) ? marginal : undefined;
  });
}

/** A marginal with too few bits for a far outlier or a heavy value would be worse than none. */
function fits({ draft, leaves }: FittedMarginal, sample: Float64Array): boolean {
  const rows = draft.rows[draft.root];
  return sample.toSorted().every((value, rank, sorted) => {
    if (value === sorted[rank - 1]) return true;
    return Math.abs(rowsBelow(leaves, value) / rows - rank / sorted.length) < MAX_CDF_ERROR;
  });
}

function marginalOf(points: Points, column: Column, bits: number): FittedMarginal {
  const draft = grow({ points, columns: [column], bits });
  pruneToFit([draft], bits, () => 8 * encode(draft).length);
  const bytes = encode(draft);
  const { axis, start, end } = column;
  beginDecoding(new BitReader(bytes));
  const leaves = readTree([axis], [start, end], draft.rows[draft.root]);
  return { draft, leaves, bits: 8 * bytes.length };
}

function encode(draft: Draft): Uint8Array {
  const encoder = new Encoder();
  writeTree(encoder, draft);
  return Uint8Array.from(encoder.bytes);
}

const BINS = 2 ** 15;

/**
 * A copy of one column. No bound rests on a marginal, so in a long column with no far outlier, one
 * value stands for all those in its bin.
 */
function project(
  { positions, weights }: Points,
  d: number,
  { start, end, robustWidth }: Column,
): Points {
  const values = positions[d];
  const scale = BINS / quarterOf(start, end);
  if (values.length < 4 * BINS || robustWidth < quarterOf(start, end) || scale === Infinity) {
    return { positions: [values.slice()], weights: weights?.slice() };
  }
  const bins = binsOf(values, weights, start / 4, scale);
  const representatives: number[] = [];
  const rows: number[] = [];
  for (let at = 0; at < bins.length; at += 2) {
    if (bins[at + 1] === 0) continue;
    representatives.push(bins[at]);
    rows.push(bins[at + 1]);
  }
  return { positions: [Float64Array.from(representatives)], weights: Float64Array.from(rows) };
}

/** For each bin, one of its values and then its rows. */
function binsOf(
  values: Float64Array,
  weights: Float64Array | undefined,
  origin: number,
  scale: number,
): Float64Array {
  const bins = new Float64Array(2 * BINS + 2);
  for (let i = 0; i < values.length; i++) {
    const at = ((values[i] * 0.25 - origin) * scale) << 1;
    bins[at] = values[i];
    bins[at + 1] += weights === undefined ? 1 : weights[i];
  }
  return bins;
}
