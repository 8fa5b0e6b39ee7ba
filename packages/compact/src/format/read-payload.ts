import {
  checkField,
  readAxis,
  type Axis,
  type BitReader,
  type Summary,
} from '@rangecast/core/internal';
import type { Marginal } from '../cdf.js';
import type { Leaves } from '../leaves.js';
import { beginDecoding, float, uniform } from './decoder.js';
import { readTree } from './read-tree.js';

export interface Payload {
  readonly axes: readonly Axis[];
  readonly marginals: readonly Marginal[];
  readonly leaves: Leaves;
}

export function readPayload(reader: BitReader, summary: Summary): Payload {
  const { axes, marginals, trees } = readTrees(reader, summary, [summary.rows]);
  return { axes, marginals, leaves: trees[0] };
}

/** Reads trees that divide one cell, and hold so many rows each. */
export function readTrees(
  reader: BitReader,
  { columns, rows }: Summary,
  rowsByTree: readonly number[],
): Omit<Payload, 'leaves'> & { trees: Leaves[] } {
  const axes = columns.map(() => readAxis(reader));
  beginDecoding(reader);
  const bytesPerSide = uniform(2) ? 4 : 8;
  const sides: number[] = [];
  const marginals = axes.map((axis) => {
    const isLattice = axis.size < Infinity;
    const start = isLattice ? 0 : float(bytesPerSide);
    const end = isLattice ? axis.size : float(bytesPerSide);
    checkField(-Infinity < start && start < end, "a column's range is impossible");
    sides.push(start, end);
    return uniform(2) ? readTree([axis], [start, end], rows) : undefined;
  });
  return { axes, marginals, trees: rowsByTree.map((own) => readTree(axes, sides, own)) };
}
