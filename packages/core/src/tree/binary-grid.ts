// Grids whose step is a power of two. Scaling by such a step is exact, so every engine agrees on
// their lines, and a coarser grid's lines are among a finer one's.
import { quarterOf } from '../axis.js';

/** The exponents of the least and the greatest powers of two that a double holds. */
export const MIN_EXPONENT = -1074;
const MAX_EXPONENT = 1023;

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Exact, which the language does not promise of `2 ** exponent`. */
export function powerOfTwo(exponent: number): number {
  if (exponent < -1022) return powerOfTwo(exponent + 64) / 2 ** 32 / 2 ** 32;
  double.setUint32(0, (exponent + 1023) << 20);
  double.setUint32(4, 0);
  return double.getFloat64(0);
}

/** The exponent of the greatest power of two that is no more than the width of [start, end). */
export function widthExponent(start: number, end: number): number {
  const width = end - start;
  if (width === Infinity) return Math.min(exponentOf(quarterOf(start, end)) + 2, MAX_EXPONENT);
  return exponentOf(width);
}

function exponentOf(size: number): number {
  double.setFloat64(0, size);
  const biased = double.getUint16(0) >> 4;
  return biased > 0 ? biased - 1023 : exponentOf(size * 2 ** 32 * 2 ** 32) - 64;
}

/** The exponent of the coarsest grid that has a line at a finite position. */
export function gridExponent(position: number): number {
  if (position === 0) return MAX_EXPONENT;
  double.setFloat64(0, position);
  const [upper, lower] = [double.getInt32(0), double.getInt32(4)];
  const zeros = lower !== 0 ? trailingZeros(lower) : 32 + trailingZeros(upper | (1 << 20));
  return Math.max((upper >> 20) & 0x7ff, 1) - 1075 + zeros;
}

function trailingZeros(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** The last line at or below a position. Adding 0 turns -0 to 0. */
export function lineBelow(position: number, step: number): number {
  // So far out, every double is on a line.
  if (Math.abs(position) / step >= 2 ** 53) return position;
  const line = Math.floor(position / step) * step + 0;
  // The quotient of a tiny negative position may underflow to 0.
  return line > position ? line - step : line;
}

/** The first line at or above a position. */
export function lineAbove(position: number, step: number): number {
  return 0 - lineBelow(-position, step);
}

/** The longest step of which [start, end) spans `steps` or more. `steps` is a power of two. */
export function stepIn(start: number, end: number, steps: number): number {
  return Math.max(powerOfTwo(widthExponent(start, end)) / steps, Number.MIN_VALUE);
}
