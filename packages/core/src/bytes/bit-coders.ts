// Coders that learn nothing, and give each field whole bits. A field's size then depends on nothing
// before it, so the size of a structure that keeps changing can be kept up part by part.
import { bitsFor, type BitReader } from './bit-reader.js';
import type { BitWriter } from './bit-writer.js';
import type { Coder, Contexts } from './coder.js';

/** Writes a flag as a bit, and a choice in truncated binary, where the first few are a bit shorter. */
export class BitEncoder implements Coder {
  constructor(private readonly writer: Pick<BitWriter, 'bits'>) {}

  flag(_contexts: Contexts, _at: number, value: boolean): boolean {
    this.writer.bits(Number(value), 1);
    return value;
  }

  uniform(size: number, value: number): number {
    const width = bitsFor(size) - 1;
    const short = (2 << width) - size;
    this.writer.bits(value < short ? value : (value + short) >> 1, width);
    if (value >= short) this.writer.bits((value + short) & 1, 1);
    return value;
  }
}

export class BitDecoder implements Coder {
  constructor(private readonly reader: BitReader) {}

  flag(): boolean {
    return this.reader.flag();
  }

  uniform(size: number): number {
    const width = bitsFor(size) - 1;
    const short = (2 << width) - size;
    const head = this.reader.bits(width);
    return head < short ? head : 2 * head + this.reader.bits(1) - short;
  }
}

/** The bits that some fields take. */
export function codedBits(code: (coder: Coder) => void): number {
  let length = 0;
  code(new BitEncoder({ bits: (_, width) => void (length += width) }));
  return length;
}
