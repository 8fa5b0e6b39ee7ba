// Codes for numbers, made of a coder's flags and uniform choices.
import { checkField } from './bit-reader.js';
import { MAX_UNIFORM, type Coder, type Contexts } from './coder.js';

/** How many contexts in a row {@link codeWhole} uses. */
export const WHOLE_CONTEXTS = 16;

/** One of `size` equally likely numbers, for any size up to 2^53. */
export function codeUniform(coder: Coder, size: number, value = 0): number {
  if (size <= MAX_UNIFORM) return size > 1 ? coder.uniform(size, value) : 0;
  const blocks = Math.ceil(size / MAX_UNIFORM);
  const start = MAX_UNIFORM * codeUniform(coder, blocks, Math.floor(value / MAX_UNIFORM));
  return start + coder.uniform(Math.min(size - start, MAX_UNIFORM), value - start);
}

/**
 * A whole number from 0 to `most`, as in Elias's gamma code: flags pick its class out of [0, unit),
 * [unit, 2 unit), [2 unit, 4 unit) and so on, and the numbers in a class are equally likely.
 */
export function codeWhole(
  coder: Coder,
  contexts: Contexts,
  at: number,
  most: number,
  value = 0,
  unit = 1,
): number {
  const last = at + WHOLE_CONTEXTS - 1;
  let start = 0;
  let end = unit;
  for (; end <= most && coder.flag(contexts, at, value >= end); end *= 2) {
    start = end;
    if (at < last) at++;
  }
  return start + codeUniform(coder, Math.min(end, most + 1) - start, value - start);
}

/** The next of a series of whole numbers, each from 0 to its own `most`. */
export type Series = (most: number, value?: number) => number;

/** A code that learns the size of the numbers in one series. */
export function createSeries(coder: Coder): Series {
  const contexts = new Int32Array(WHOLE_CONTEXTS);
  return (most, value) => {
    checkField(most >= 0, 'a number is out of range');
    return codeWhole(coder, contexts, 0, most, value);
  };
}

const bitsOfDouble = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Swaps a double's upper 32 bits with an integer that is in the same order as the doubles. */
function ordered(upper: number): number {
  return upper < 0 ? upper ^ 0x7fffffff : upper;
}

function orderedUpper(double: number): number {
  bitsOfDouble.setFloat64(0, double + 0); // Adding 0 turns -0 to 0.
  return ordered(bitsOfDouble.getInt32(0));
}

/** A double in [start, end). The leading bits that the range settles are not stored. */
export function codeDouble(coder: Coder, start: number, end: number, value = 0): number {
  const least = orderedUpper(start);
  const size = orderedUpper(end) - least + 1;
  const upper = least + codeUniform(coder, size, orderedUpper(value) - least);
  bitsOfDouble.setUint32(4, codeUniform(coder, 2 ** 32, bitsOfDouble.getUint32(4)));
  bitsOfDouble.setInt32(0, ordered(upper));
  const double = bitsOfDouble.getFloat64(0);
  checkField(start <= double && double < end, 'a value is outside its bucket');
  return double;
}
