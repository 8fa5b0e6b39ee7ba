import { quarterOf } from '@rangecast/core/internal';
import { edgeOf, partsOf } from '../format/grammar.js';
import { Sum, type SplitTree } from '../tree.js';
import type { Column } from './columns.js';

/** Where a cell's parts start, and the share of an even spread that lies before each. */
export interface Grid {
  readonly edges: readonly number[];
  readonly shares: readonly number[];
}

export function rowsBelow(marginal: SplitTree, position: number): number {
  marginal.range[1] = position;
  marginal.measure();
  return marginal.sums[Sum.Estimated];
}

/** With a marginal, "even" means in proportion to that. */
export function gridOf({ axis, marginal }: Column, start: number, end: number): Grid {
  const parts = partsOf(axis, start, end);
  const edges: number[] = [];
  const shares: number[] = [];
  for (let part = 0; part <= parts; part++) {
    const edge = edgeOf(axis, start, end, part);
    edges.push(edge);
    shares.push(marginal ? rowsBelow(marginal, edge) : quarterOf(start, edge));
  }
  const first = shares[0];
  const width = shares[parts] - first;
  for (let part = 0; part <= parts; part++) {
    shares[part] = width > 0 ? (shares[part] - first) / width : part / parts;
  }
  return { edges, shares };
}
