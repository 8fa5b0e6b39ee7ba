// A range decoder. A load runs to its end before another can start, so the state is the module's:
// V8 can then call these functions directly, which takes a fifth off the time to load.
import { checkField, type BitReader } from '@rangecast/core/internal';
import { Context, probabilityOfZero } from './grammar.js';

/** Both numbers stay under 2^30, so they are small integers to V8. */
const coder = { range: 1, code: 0 };
const tallies = /* @__PURE__ */ new Int32Array(2 * Context.All);
let source: BitReader;

export function beginDecoding(reader: BitReader): void {
  source = reader;
  coder.range = 1;
  coder.code = 0;
  tallies.fill(0);
}

/** The most nodes that the rest of the bytes could hold: two for each bit. */
export function mostNodes(): number {
  return 2 * source.remaining + 128;
}

function refill(): void {
  for (; coder.range < 1 << 22; coder.range <<= 8) coder.code = (coder.code << 8) | source.bits(8);
}

/** A flag whose probability is learnt from the earlier ones in its context. */
export function flag(context: number): number {
  refill();
  const bound = (coder.range >> 12) * probabilityOfZero(tallies, context);
  const bit = +(coder.code >= bound);
  tallies[2 * context + bit]++;
  // A 0 keeps the range below the bound, and a 1 the rest. A branch would often be guessed wrong.
  coder.code -= bound & -bit;
  coder.range = bound + ((coder.range - 2 * bound) & -bit);
  return bit;
}

/** A number of so many bits, each a flag in the context of those before it. */
export function symbol(context: number, bits: number): number {
  let path = 1;
  while (path < 1 << bits) path = 2 * path + flag(context + path);
  return path - (1 << bits);
}

/** One of `choices` equally likely whole numbers, from 0. */
export function uniform(choices: number): number {
  let value: number;
  if (choices > 4096) value = uniform(Math.ceil(choices / 64)) * 64 + uniform(64);
  else {
    refill();
    coder.range = (coder.range / choices) | 0;
    value = (coder.code / coder.range) | 0;
    coder.code -= value * coder.range;
  }
  checkField(value < choices, 'a number is out of range');
  return value;
}

/** A double, of which only the leading bytes are stored. */
export function float(bytes: number): number {
  const view = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < bytes; i++) view.setUint8(i, uniform(256));
  return view.getFloat64(0);
}
