import type { Figure } from '../verdict.js';

/** Trailing zeros stay, so that a ratio near 1 does not look exact. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', {
    minimumSignificantDigits: 3,
    maximumSignificantDigits: 3,
  });
}

/** A mean, with the least and the greatest figure from a single seed. */
export function spread({ pooled, bySeed }: Figure): string {
  const [least, most] = [Math.min(...bySeed), Math.max(...bySeed)].map(figure);
  return `${figure(pooled)} (${least}–${most})`;
}
