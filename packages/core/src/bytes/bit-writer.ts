import { bitsFor } from './bit-reader.js';

/** Appends fields of any width to a stream of bits, least significant bit first. */
export class BitWriter {
  private readonly written: number[] = [];
  /** The number of bits so far. */
  length = 0;
  /** Set by whoever writes a field that the first release cannot read. */
  isExtended = false;
  /** The format version, raised by whoever writes a payload in a later layout. */
  version = 1;

  /** A whole number in [0, 2^width), and at most 2^53. */
  bits(value: number, width: number): void {
    while (width > 0) {
      const used = this.length % 8;
      const taken = Math.min(8 - used, width);
      if (used === 0) this.written.push(0);
      this.written[this.written.length - 1] |= (value % (1 << taken)) << used;
      value = Math.floor(value / (1 << taken));
      width -= taken;
      this.length += taken;
    }
  }

  flag(value: boolean): void {
    this.bits(Number(value), 1);
  }

  /** A whole number from 0 to 2^53, in groups of 7 bits, each with a bit for "more follows". */
  varint(value: number): void {
    do {
      this.bits(value % 128, 7);
      value = Math.floor(value / 128);
      this.flag(value > 0);
    } while (value > 0);
  }

  /** A whole number of either sign: 0, -1, 1, -2 are stored as 0, 1, 2, 3. */
  signedVarint(value: number): void {
    this.varint(value < 0 ? -2 * value - 1 : 2 * value);
  }

  /** A whole number from 0 to `most` that is likely to be far less: its length, then its bits. */
  small(value: number, most: number): void {
    const length = bitsFor(value);
    this.bits(length, bitsFor(bitsFor(most)));
    if (length > 1) this.bits(value - 2 ** (length - 1), length - 1);
  }

  float(value: number): void {
    const view = new DataView(new ArrayBuffer(8));
    view.setFloat64(0, value, true);
    this.bytes(new Uint8Array(view.buffer));
  }

  bytes(bytes: Uint8Array): void {
    for (let i = 0; i < bytes.length; i++) this.bits(bytes[i], 8);
  }

  /** The stream, padded with zeros to a whole byte. */
  finish(): Uint8Array {
    return Uint8Array.from(this.written);
  }
}
