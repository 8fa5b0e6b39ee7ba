/** Stands for every character beyond ASCII. */
export const NOT_ASCII = 127;

/** Below this length, a loop is quicker than a call to the encoder. */
const SHORT = 64;

const encoder = new TextEncoder();

/**
 * Makes a function that gives a byte for each character, because bytes are quicker to scan than a
 * string. The array may be longer than the text, and is good until that function's next call.
 */
export function newCoder(): (text: string) => Uint8Array {
  let codes = new Uint8Array(1024);
  return (text) => {
    const { length } = text;
    // UTF-8 takes up to three bytes for each of a string's units.
    if (codes.length <= 3 * length) codes = new Uint8Array(4 * length);
    if (length < SHORT) {
      for (let at = 0; at < length; at++) codes[at] = Math.min(text.charCodeAt(at), NOT_ASCII);
    } else {
      const { written } = encoder.encodeInto(text, codes);
      if (written > length) closeUp(codes, written);
    }
    return codes;
  };
}

/** The coder for single cells. */
export const codesOf = newCoder();

/** Turns UTF-8, in place, to a byte for each UTF-16 unit. */
function closeUp(bytes: Uint8Array, length: number): void {
  for (let from = 0, to = 0; from < length; from++) {
    const byte = bytes[from];
    if (byte < 0x80) bytes[to++] = byte;
    else if (byte >= 0xc0) bytes[to++] = NOT_ASCII;
    if (byte >= 0xf0) bytes[to++] = NOT_ASCII;
  }
}
