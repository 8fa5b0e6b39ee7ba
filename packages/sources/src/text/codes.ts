/** Stands for every character beyond ASCII. */
export const NOT_ASCII = 127;

/** Below this length, a loop is quicker than a call to the encoder. */
const SHORT = 64;

const encoder = new TextEncoder();
let codes = new Uint8Array(1024);

/**
 * A byte for each character, because bytes are quicker to scan than a string. The array may be
 * longer than the text, and is good until the next call.
 */
export function codesOf(text: string): Uint8Array {
  const { length } = text;
  if (codes.length <= length) codes = new Uint8Array(2 * length);
  if (length >= SHORT) {
    const { read, written } = encoder.encodeInto(text, codes);
    if (read === length && written === length) return codes;
  }
  for (let at = 0; at < length; at++) codes[at] = Math.min(text.charCodeAt(at), NOT_ASCII);
  return codes;
}
