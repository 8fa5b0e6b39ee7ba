// The part of a column that a picture spreads out, so that a few far values do not squash the rest.
import type { Side } from './sides.js';

/** The quantiles that an extent may end at. */
const SHARES = [0.002, 0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 0.998];
/** A value is far if it lies this many of the bulk's widths beyond the bulk. */
const FAR = 20;

/**
 * The bulk of a column is all but the share `tail` of its rows at either end. Its extent is finite, and
 * a column with no finite value has none.
 */
export function extentOf(quantile: (share: number) => number, tail: number): Side | undefined {
  const [low, high] = [quantile(tail), quantile(1 - tail)];
  const reach = FAR * (high - low) || Infinity;
  const isFar = (value: number): boolean => value < low - reach || value > high + reach;
  const near = SHARES.map(quantile).filter((value) => Number.isFinite(value) && !isFar(value));
  const values =
    new Set(near).size > 1 ? near : [quantile(0), ...near, quantile(1)].filter(Number.isFinite);
  return values.length > 0 ? [Math.min(...values), Math.max(...values)] : undefined;
}
