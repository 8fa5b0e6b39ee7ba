import { checkWhole, MAX_COLUMNS } from '@rangecast/core/internal';
import { bisectRight } from 'd3-array';
import { randomLcg } from 'd3-random';
import { checkSeed } from '../checks.js';

/** A source of numbers in [0, 1). */
export type Random = () => number;

/** The most rows that one call makes. */
const MAX_DRAWN_ROWS = 100_000_000;

/**
 * The numbers for one generator and seed. Both are hashed, or a workload's queries would land on
 * the bells drawn from the same seed, and seeds 1 and 2 would begin almost alike.
 */
export function streamOf(generator: string, seed: unknown): Random {
  checkSeed(seed);
  let hash = 0;
  for (const character of `${seed} ${generator}`) {
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  return randomLcg(hash >>> 0);
}

/** Columns of zeros, for a generator to fill. */
export function blankColumns(rows: unknown, dimensions: unknown): Float64Array[] {
  checkWhole('dimensions', dimensions, 1, MAX_COLUMNS);
  checkWhole('rows', rows, 0, MAX_DRAWN_ROWS);
  return Array.from({ length: dimensions }, () => new Float64Array(rows));
}

/** For each of `ranks` ranks, the share that Zipf's law gives to it and those before it. */
export function cumulativeZipf(ranks: number, skew: number): number[] {
  let total = 0;
  const sums = Array.from({ length: ranks }, (_, rank) => (total += (rank + 1) ** -skew));
  return sums.map((sum) => sum / total);
}

/** Draws a rank from 0 to `ranks` - 1 by Zipf's law. */
export function zipfRanks(random: Random, ranks: number, skew: number): () => number {
  const shares = cumulativeZipf(ranks, skew);
  return () => bisectRight(shares, random());
}

/** Draws again until the value is from 0 to `most`. Clamping would pile rows on the edge. */
export function drawUpTo(most: number, draw: () => number): number {
  for (;;) {
    const value = draw();
    if (value >= 0 && value <= most) return value;
  }
}
