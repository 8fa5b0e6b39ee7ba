import type { Box } from '@rangecast/core';
import { invalidOption } from '@rangecast/core/internal';
import type { ExactIndex } from '../scoring/index.js';
import type { Random } from './draws.js';

/** The most queries in one level or phase of a workload. */
export const MAX_QUERIES = 1_000_000;

/** The halvings that find a query's side, to a trillionth of its parent's. */
const HALVINGS = 40;

/** What a workload needs of a table, to size its queries by rows. */
export type Counted = Pick<ExactIndex, 'rows' | 'count'>;

export function checkSizedBy(sizedBy: unknown): void {
  const { rows, count } = Object(sizedBy) as Partial<Counted>;
  if (sizedBy !== undefined && !(typeof count === 'function' && Number(rows) > 0)) {
    throw invalidOption('sizedBy', sizedBy, 'what buildExactIndex gives for a table with rows');
  }
}

/** Refuses a domain that is not a finite box. A side may have no width. */
export function checkDomain(domain: unknown): void {
  const { min, max } = Object(domain) as Partial<Box>;
  const isBox =
    min?.length &&
    min.length === max?.length &&
    Array.from(min).every((low, d) => [low, max[d]].every(Number.isFinite) && low <= max[d]);
  if (!isBox) {
    throw invalidOption('domain', domain, 'a box { min, max } with finite limits, min up to max');
  }
}

/** The value at a share of the way along a box's side. It neither overflows nor leaves the box. */
export function along({ min, max }: Box, d: number, share: number): number {
  return Math.min(Math.max((1 - share) * min[d] + share * max[d], min[d]), max[d]);
}

/**
 * A box of the same shape as `outer` and inside it, with `volume` as its share of it. In each
 * column, `position` says how far it is from the low end to the high end.
 */
export function placeWithin(outer: Box, volume: number, position: Random): Box {
  return scaledCopy(
    outer,
    volume ** (1 / outer.min.length),
    Array.from(outer.min, () => position()),
  );
}

/** The smallest box, placed likewise, that holds a share of the table's rows; or else `outer`. */
export function placeAroundRows(outer: Box, share: number, position: Random, table: Counted): Box {
  const positions = Array.from(outer.min, () => position());
  const wanted = Math.max(Math.round(share * table.rows), 1);
  let [tooSmall, enough] = [0, 1];
  // At the same positions, a larger copy contains a smaller one.
  for (let i = 0; i < HALVINGS; i++) {
    const side = (tooSmall + enough) / 2;
    if (table.count(scaledCopy(outer, side, positions)) >= wanted) enough = side;
    else tooSmall = side;
  }
  return scaledCopy(outer, enough, positions);
}

function scaledCopy(outer: Box, side: number, positions: readonly number[]): Box {
  const starts = positions.map((position) => (1 - side) * position);
  return {
    min: starts.map((start, d) => along(outer, d, start)),
    max: starts.map((start, d) => along(outer, d, start + side)),
  };
}
