import { bisect } from '../bisect.js';

/** A partition: the index of each bucket's first value, and last of all the number of values. */
export type Cuts = readonly number[];

/** Each bucket of a partition, as the range [from, to) of its values. */
export function bucketsOf(cuts: Cuts): [from: number, to: number][] {
  return cuts.slice(1).map((to, i) => [cuts[i], to]);
}

/** A partitioner's result: its partition into at most n buckets, for each n from `least` to `most`. */
export interface Partitions {
  readonly least: number;
  readonly most: number;
  cuts(buckets: number): Cuts;
}

/** The size that the user asked for. It picks a number of buckets from those available. */
export type Goal = (partitions: Partitions) => number;

export function upTo(buckets: number): Goal {
  return ({ most }) => Math.min(buckets, most);
}

/** The fewest buckets that pass the test, or else the most available. */
export function fewestThatPass(passes: (cuts: Cuts) => boolean): Goal {
  return (partitions) => Math.min(gallop(partitions, passes), partitions.most);
}

/** The most buckets that pass the test, or else one fewer than the least available. */
export function mostThatPass(passes: (cuts: Cuts) => boolean): Goal {
  return (partitions) => gallop(partitions, (cuts) => !passes(cuts)) - 1;
}

/**
 * Finds a number of buckets that passes where one fewer does not, or `most + 1`. It works upward,
 * as more buckets take longer to find.
 */
function gallop(partitions: Partitions, passes: (cuts: Cuts) => boolean): number {
  const test = (buckets: number): boolean => passes(partitions.cuts(buckets));
  const { least, most } = partitions;
  let low = least;
  let stride = 1;
  for (; low + stride <= most && !test(low + stride - 1); stride *= 2) low += stride;
  return bisect(low, low + stride <= most ? low + stride - 1 : most + 1, test);
}
