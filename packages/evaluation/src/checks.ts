import { RangecastError } from '@rangecast/core';
import { checkWhole, describe, invalidOption } from '@rangecast/core/internal';

export function checkSeed(seed: unknown): asserts seed is number {
  checkWhole('seed', seed, 0, 2 ** 32 - 1);
}

export function checkQueries(queries: unknown, wanted: 'boxes' | 'filters'): void {
  if (Array.isArray(queries)) return;
  throw new RangecastError(
    'INVALID_QUERY',
    `The queries are ${describe(queries)}; pass an array of ${wanted}.`,
  );
}

/** Refuses an option that is not a number from `least` to `most`. */
export function checkBetween(name: string, value: unknown, least: number, most: number): void {
  if (!(typeof value === 'number' && value >= least && value <= most)) {
    throw invalidOption(name, value, `a number from ${least} to ${most}`);
  }
}

/** Refuses an option that is not a share of a space: over 0, and at most `most`. */
export function checkVolume(name: string, value: unknown, most: number): void {
  if (!(typeof value === 'number' && value > 0 && value <= most)) {
    throw invalidOption(name, value, `a share of the space over 0 and up to ${most}`);
  }
}
