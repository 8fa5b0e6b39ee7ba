import { TURN } from '@rangecast/core/internal';

/** More than the rounding error of adding a few turns to a longitude. It is about a micrometre. */
export const SLACK = 1e-11;

/** The longitudes from `west` up to `east` plus so many turns. They are added late, as that rounds. */
export interface Arc {
  west: number;
  east: number;
  turns: number;
}

/** Brings an arc's ends within a turn of 0, exactly. An open end stops at the antimeridian. */
export function unwind(arc: Arc): void {
  const west = arc.west === -Infinity ? -TURN / 2 : arc.west;
  const east = arc.east === Infinity ? TURN / 2 : arc.east;
  const isWhole = east - west >= TURN;
  arc.west = isWhole ? -TURN / 2 : west % TURN;
  arc.east = isWhole ? TURN / 2 : east % TURN;
  arc.turns = isWhole ? 0 : -1;
  while (arc.east + arc.turns * TURN < arc.west) arc.turns++;
}
