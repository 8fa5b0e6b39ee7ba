/** The golden ratio, less 1. */
const GOLDEN_FRACTION = 0.6180339887498949;

/**
 * The fractional part of a multiple of the golden ratio. However many are taken in a row, they
 * spread evenly over [0, 1), and they have no period for one in the data to fall in step with.
 */
export function goldenSequence(index: number): number {
  return (index * GOLDEN_FRACTION) % 1;
}
