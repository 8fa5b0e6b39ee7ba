// Chooses a numeric column's buckets: grows the dyadic tree while that could pay, and then prunes it
// to the least loss + price × bits, from the leaves up.
import type { TableColumnInfo } from '@rangecast/core';
import { lowerBound, share } from '@rangecast/core/internal';
import { sum } from '../arrays.js';
import { cut, GREATEST_STEP } from '../dyadic.js';
import {
  countBins,
  FIRST_NUMERIC_BIN,
  INFINITY_BIN,
  MINUS_INFINITY_BIN,
  NO_SLACK,
  type NumericMarginal,
} from '../model.js';
import { divideEvenly, mass, massOfRuns } from './bins.js';
import type { Candidates } from './source.js';
import type { Tally } from './tally.js';

/** A range of positions that has rows. */
interface Node {
  readonly start: number;
  readonly end: number;
  readonly rows: number;
  readonly distinct: number;
  /** What is lost, in nats, if it is one bucket. */
  readonly loss: number;
  /** What it costs to say more: where its one value lies, or how its rows divide among its halves. */
  readonly bits: number;
  readonly parts: readonly Node[];
}

/** About what a node's flags take. */
const FLAG_BITS = 1;
/** The least that a division, with the flags of its halves, can be expected to take. */
const LEAST_BITS = 3;
/** About what a value on no lattice takes. */
const DOUBLE_BITS = 48;
/** What a bucket's two faults weigh beside the clusters' gains. Half or twice either changes little. */
const EQUALITY_WEIGHT = 0.15;
const RANGE_WEIGHT = 3;
/** A column is sparse if an average value has this many times the rows of an average position. */
const SPARSE = 4;
/** A cut that shares all its rows by guess counts as this many times dearer, as it widens the bounds. */
const GUESS_PENALTY = 16;

export function numericCandidates(
  column: TableColumnInfo,
  counted: Tally,
  leastPrice: number,
): Candidates<NumericMarginal> {
  const { axis, reserved } = counted;
  const root = counted.positions.length > 0 ? growTree(counted, leastPrice) : undefined;
  const distinct =
    (root?.distinct ?? 0) +
    Math.sign(reserved[MINUS_INFINITY_BIN]) +
    Math.sign(reserved[INFINITY_BIN]);

  return (price, mostBins) => {
    const leaves: Node[] = [];
    if (root) prune(root, price, leaves);
    const buckets = {
      starts: leaves.map(({ start }) => start),
      ends: leaves.map(({ end }) => end),
      counts: leaves.map(({ rows }) => rows),
    };
    // Bins have about equal mass, and so a heavy value has its own.
    const runs = divideEvenly(leaves.length, mostBins, massOfRuns(buckets));
    const bins = runs.map((run) => FIRST_NUMERIC_BIN + run);
    const wide = leaves.filter(({ start, end }) => axis.after(start) < end);
    return {
      type: 'numeric',
      column,
      distinct,
      ...NO_SLACK,
      axis,
      ...buckets,
      bins,
      binCounts: countBins(reserved, buckets.counts, bins),
      rowsPerValue: rowsPerValue(wide, axis.scale > 0, column.kind === 'integer'),
    };
  };
}

function growTree({ axis, positions, ranks, ends, guessed }: Tally, leastPrice: number): Node {
  const all = ranks[positions.length];
  const endOf = (i: number): number => ends?.[i] ?? axis.after(positions[i]);
  const [least, limit] =
    axis.scale > 0 ? [0, axis.size] : [positions[0], endOf(positions.length - 1)];

  const widthOf = (i: number): number => (axis.scale > 0 ? endOf(i) - positions[i] : Infinity);

  /** Of a bucket over the values [from, to). */
  function lossOf(start: number, end: number, from: number, to: number): number {
    const rows = ranks[to] - ranks[from];
    // An equality gets the bucket's mean density, and in effect a row at least.
    let equality = axis.scale > 0 ? -rows * Math.log(Math.max(rows / (end - start), 1)) : 0;
    for (let i = from; i < to; i++) {
      const count = ranks[i + 1] - ranks[i];
      if (count === 1) continue;
      const width = !ends || endOf(i) === axis.after(positions[i]) ? 1 : widthOf(i);
      if (count > width) equality += count * Math.log(count / width);
    }
    // A range that ends in the bucket is unsure of all its rows.
    const range = rows * mass(rows / all, share(start, end, least, limit));
    return EQUALITY_WEIGHT * Math.max(equality, 0) + RANGE_WEIGHT * range;
  }

  function grow(start: number, end: number, step: number, from: number, to: number): Node {
    const rows = ranks[to] - ranks[from];
    const loss = axis.after(start) === end ? 0 : lossOf(start, end, from, to);
    const leaf: Node = { start, end, rows, distinct: to - from, loss, bits: 0, parts: [] };
    if (loss <= leastPrice * LEAST_BITS) return leaf;
    if (to - from === 1 && positions[from] === start && endOf(from) === end) return leaf;
    if (to - from === 1 && endOf(from) === axis.after(positions[from])) {
      const bits = axis.scale > 0 ? Math.log2(end - start) : DOUBLE_BITS;
      return {
        ...leaf,
        bits,
        parts: [grow(positions[from], axis.after(positions[from]), step, from, to)],
      };
    }
    const half = cut(axis, start, end, step);
    const middle = from + lowerBound(positions.subarray(from, to), half.position);
    const parts = [
      ...(from < middle ? [grow(start, half.position, half.step, from, middle)] : []),
      ...(middle < to ? [grow(half.position, end, half.step, middle, to)] : []),
    ];
    const bits = parts.length === 1 ? 2 : 1.5 + 0.7 * Math.log2(rows);
    const penalty = (GUESS_PENALTY * (guessed?.get(half.position) ?? 0)) / rows;
    return { ...leaf, bits: bits * (1 + penalty), parts };
  }
  return grow(least, limit, GREATEST_STEP, 0, positions.length);
}

/** Appends the best leaves under a node, and gives their loss + price × bits. */
function prune(node: Node, price: number, leaves: Node[]): number {
  const length = leaves.length;
  if (node.parts.length > 0) {
    let cost = price * node.bits;
    for (const part of node.parts) cost += price * FLAG_BITS + prune(part, price, leaves);
    if (cost < node.loss) return cost;
  }
  leaves.length = length;
  leaves.push(node);
  return node.loss;
}

/** The rows of an average value in the buckets of several, for a column with `distinct` values in all. */
export function meanRowsInWide(
  { axis, starts, ends, counts }: Pick<NumericMarginal, 'axis' | 'starts' | 'ends' | 'counts'>,
  distinct: number,
): number {
  const wide = counts.filter((_, i) => axis.after(starts[i]) < ends[i]);
  return sum(wide) / Math.max(distinct - (counts.length - wide.length), 1);
}

/** See {@link NumericMarginal.rowsPerValue}. Nobody looks up a measurement that hardly repeats. */
function rowsPerValue(wide: readonly Node[], isLattice: boolean, isInteger: boolean): number {
  let [rows, distinct, evenRows] = [0, 0, 0];
  for (const bucket of wide) {
    rows += bucket.rows;
    distinct += bucket.distinct;
    if (isLattice) evenRows += (bucket.distinct * bucket.rows) / (bucket.end - bucket.start);
  }
  const isSparse = rows > SPARSE * evenRows;
  return isSparse && (isInteger || rows >= 2 * distinct) ? Math.round(rows / distinct) : 0;
}
