// A range decoder. A load runs to its end before another can start, so the state is the module's:
// V8 can then call these functions directly, which takes a fifth off the time to load.
import { checkField, type BitReader } from '@rangecast/core/internal';
import { Context, probabilityOfZero } from './grammar.js';

/** The coder's two numbers, which stay under 2^30, take the place of context 0's tallies. */
const enum State {
  Range,
  Code,
}
const state = /* @__PURE__ */ new Int32Array(2 * Context.All);
let source: BitReader;

export function beginDecoding(reader: BitReader): void {
  source = reader;
  state.fill(0)[State.Range] = 1;
}

/** The most nodes that the rest of the bytes could hold: two for each bit. */
export function mostNodes(): number {
  return 2 * source.remaining + 128;
}

function refill(): number {
  for (; state[State.Range] < 1 << 22; state[State.Range] <<= 8) {
    state[State.Code] = (state[State.Code] << 8) | source.bits(8);
  }
  return state[State.Range];
}

/** A flag whose odds are learnt from the earlier ones in its context. */
export function flag(context: number): number {
  const range = refill();
  const bound = (range >> 12) * probabilityOfZero(state, context);
  const bit = +(state[State.Code] >= bound);
  state[2 * context + bit]++;
  state[State.Code] -= bound & -bit;
  state[State.Range] = bound + ((range - 2 * bound) & -bit);
  return bit;
}

/** A number of so many bits, each a flag in the context of those before it. */
export function symbol(context: number, bits: number): number {
  let path = 1;
  while (path < 1 << bits) path += path + flag(context + path);
  return path - (1 << bits);
}

/** One of `choices` equally likely whole numbers, from 0. */
export function uniform(choices: number): number {
  let value: number;
  if (choices > 4096) value = uniform(Math.ceil(choices / 64)) * 64 + uniform(64);
  else {
    const range = (state[State.Range] = (refill() / choices) | 0);
    value = (state[State.Code] / range) | 0;
    state[State.Code] -= value * range;
  }
  checkField(value < choices);
  return value;
}

/** A double, of which only the leading bytes are stored. */
export function float(bytes: number): number {
  const view = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < bytes; i++) view.setUint8(i, uniform(256));
  return view.getFloat64(0);
}
