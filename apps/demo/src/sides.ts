import type { Box } from '@rangecast/core';

/** One column's limits. */
export type Side = readonly [low: number, high: number];

/** The demo replaces a box and never changes one, so identity tells what is new. */
export function boxOf(sides: readonly Side[]): Box {
  return {
    min: sides.map((side) => Math.min(...side)),
    max: sides.map((side) => Math.max(...side)),
  };
}

export function sidesOf({ min, max }: Box): Side[] {
  return Array.from(min, (low, d) => [low, max[d]]);
}

export function mapSides(box: Box, change: (side: Side, d: number) => Side): Box {
  return boxOf(sidesOf(box).map(change));
}

/** The value that lies a share of the way along a side. */
export function along([low, high]: Side, share: number): number {
  return low + share * (high - low);
}
