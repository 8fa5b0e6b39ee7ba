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

export function readPayload(reader: BitReader, { columns, rows }: Summary): Payload {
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
  return { axes, marginals, leaves: readTree(axes, sides, rows) };
}
