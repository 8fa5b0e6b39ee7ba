import { quarterOf } from '@rangecast/core/internal';
import { writeCdf } from '../cdf.js';
import { edgeOf, partsOf } from '../format/grammar.js';
import type { Leaves } from '../leaves.js';
import type { Column } from './columns.js';

/** Where a cell's parts start, and the share of an even spread that lies before each. */
export interface Parts {
  readonly edges: readonly number[];
  readonly shares: readonly number[];
}

const POSITION = /* @__PURE__ */ new Float64Array(1);
const ROWS = /* @__PURE__ */ new Float64Array(1);

export function rowsBelow(marginal: Leaves, position: number): number {
  POSITION[0] = position;
  writeCdf(marginal, POSITION, 0, ROWS);
  return ROWS[0];
}

/** With a marginal, "even" means in proportion to that. */
export function divide({ axis, marginal }: Column, start: number, end: number): Parts {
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
