import { budgetTooSmall } from '@rangecast/core/internal';

/** Searches, by the secant method, for a size from 1 to `most` that comes within 1% of the budget. */
export function fill(
  budget: number,
  most: number,
  encode: (size: number) => Uint8Array,
): Uint8Array {
  let best = encode(1);
  if (best.length > budget) throw budgetTooSmall('bytes', budget, best.length);
  const least = best.length;
  let fits = 1;
  let overflows = most + 1;
  let guess = (budget - least) / 3;
  for (let tries = 1; overflows - fits > 1 + fits / 200 && best.length < 0.99 * budget; tries++) {
    const size = Math.min(Math.max(Math.round(guess), fits + 1), overflows - 1);
    const bytes = encode(size);
    // The data has no use for more.
    if (bytes.length === best.length && size >= 2 * fits + 16) return bytes;
    if (bytes.length > budget) overflows = size;
    else [fits, best] = [size, bytes];
    guess = (size * (0.997 * budget - least)) / Math.max(bytes.length - least, 1);
    // Where the secant is slow to close in, halving is sure to.
    if (tries > 4 || guess <= fits || guess >= overflows) {
      guess = overflows > most ? 2 * fits + 16 : Math.sqrt(fits * overflows);
    }
  }
  return best;
}
