import { bitsFor } from '@rangecast/core/internal';
import type { Partition } from './partition.js';
import { encloses, type Observation } from './sides.js';

export const MAX_BYTES = 1 << 20;
export const MAX_DIMENSIONS = 8;
/** How far a logged box's face may move to be short to store, as a share of the box's width. */
export const FACE_TOLERANCE = 1 / 256;

/** All that a MaxEnt histogram knows. */
export interface Model {
  readonly bytes: number;
  readonly partition: Partition;
  /** The table's size as it was last given, until counts show that it has changed. */
  readonly total: Observation | undefined;
  /** The latest counts, oldest first. Their boxes lie within the partition. */
  readonly log: readonly Observation[];
}

/** Whether a count gives the table's size anew. */
export function isTotal({ box }: Observation, { total, partition }: Model): boolean {
  return encloses(box, total?.box ?? partition.box(0));
}

/** More leaves than a budget holds: each takes about two bytes. */
export function leavesIn(bytes: number): number {
  return Math.ceil(0.625 * bytes);
}

/** A partition deeper than this is drawn afresh. Boxes that keep moving one way make a chain. */
export function deepestIn(bytes: number, dimensions: number): number {
  return (4 + 2 * dimensions) * bitsFor(leavesIn(bytes));
}
