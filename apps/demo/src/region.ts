import type { Box } from '@rangecast/core';

/** A box of plain arrays. Regions are replaced, never changed, so identity tells what is new. */
export interface Region extends Box {
  readonly min: readonly number[];
  readonly max: readonly number[];
}

/** One column's limits. */
export type Side = readonly [low: number, high: number];

export function regionOf(sides: readonly Side[]): Region {
  return {
    min: sides.map((side) => Math.min(...side)),
    max: sides.map((side) => Math.max(...side)),
  };
}

export function sidesOf({ min, max }: Box): Side[] {
  return Array.from(min, (low, d) => [low, max[d]]);
}

export function mapSides(box: Box, change: (side: Side, d: number) => Side): Region {
  return regionOf(sidesOf(box).map(change));
}

/** The value that lies a share of the way along a side. */
export function along([low, high]: Side, share: number): number {
  return low + share * (high - low);
}
