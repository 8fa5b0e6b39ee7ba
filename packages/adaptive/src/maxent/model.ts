import { bitsFor, contains, type Region } from '@rangecast/core/internal';
import type { KdTree } from './kd-tree.js';

export const MAX_BYTES = 1 << 20;
export const MAX_DIMENSIONS = 8;
/** How far a logged box's face may be rounded, as a share of the box's width. Arbitrary. */
export const FACE_TOLERANCE = 1 / 256;
/** Before so many counts, much of a start's guesswork is left, and only the total holds it down. */
export const TRAINED_AFTER = 32;
/** A leaf takes about two bytes, so this is a quarter more than fit. The surplus is pruned. */
const LEAVES_PER_BYTE = 0.625;
/** How many times as deep as a balanced tree one may be. Arbitrary. */
const DEPTH_FACTOR = { base: 4, perColumn: 2 };
/** A log shorter than this is fitted again after every count. Chosen by measurement. */
const SHORT_LOG = 16;

/** A box, and the rows that it was found to hold. */
export interface Observation {
  readonly box: Region;
  readonly rows: number;
  /** What it takes to store, once it is in a log. That depends on the domain. */
  readonly bits?: number;
}

/** All that a MaxEnt histogram knows. */
export interface Model {
  readonly bytes: number;
  readonly kdTree: KdTree;
  /** The table's size as it was last given, until counts show that it has changed. */
  readonly total: Observation | undefined;
  /** The latest counts, oldest first. Their boxes lie within the tree. */
  readonly log: readonly Observation[];
}

/** Whether a count gives the table's size anew. */
export function isTotal({ box }: Observation, { total, kdTree }: Model): boolean {
  return contains(box, total?.box ?? kdTree.box(0));
}

/**
 * The counts from one refit of a log to the next. A refit costs time in proportion to the log's
 * length, so this keeps the cost for each count about the same.
 */
export function refitPeriod(logLength: number): number {
  return 2 ** bitsFor(Math.floor(logLength / SHORT_LOG));
}

export function leavesIn(bytes: number): number {
  return Math.ceil(LEAVES_PER_BYTE * bytes);
}

/** A tree deeper than this is rebuilt. Boxes that keep moving one way make a chain. */
export function deepestIn(bytes: number, dimensions: number): number {
  return (DEPTH_FACTOR.base + DEPTH_FACTOR.perColumn * dimensions) * bitsFor(leavesIn(bytes));
}
