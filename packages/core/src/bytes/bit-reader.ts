import { RangecastError } from '../errors.js';

/** The number of bits that hold every whole number from 0 to `greatest`. */
export function bitsFor(greatest: number): number {
  return greatest < 2 ** 32 ? 32 - Math.clz32(greatest) : 64 - Math.clz32(greatest / 2 ** 32);
}

/** The error for bytes that no release wrote. */
export function corrupt(fault: string): RangecastError {
  return new RangecastError(
    'BYTES_CORRUPT',
    `The histogram is damaged: ${fault}; restore it or build it again.`,
  );
}

/** Refuses a field that no release wrote. */
export function checkField(isSound: boolean, fault = 'a field is out of range'): void {
  if (!isSound) throw corrupt(fault);
}

/** Reads what a `BitWriter` wrote, and refuses to read past the end. */
export class BitReader {
  private at = 0;

  /** @param version - The format version that the stream was written in. */
  constructor(
    private readonly source: Uint8Array,
    readonly version = 1,
  ) {}

  /** The number of bits not yet read. */
  get remaining(): number {
    return this.source.length * 8 - this.at;
  }

  bits(width: number): number {
    checkField(width <= this.remaining, 'its contents end early');
    let value = 0;
    for (let unit = 1; width > 0;) {
      const used = this.at & 7;
      const taken = Math.min(8 - used, width);
      value += ((this.source[(this.at - used) / 8] >> used) & ((1 << taken) - 1)) * unit;
      unit *= 1 << taken;
      width -= taken;
      this.at += taken;
    }
    return value;
  }

  flag(): boolean {
    return this.bits(1) === 1;
  }

  /** A number that a sound file keeps to `most`. */
  varint(most = 2 ** 53): number {
    let value = 0;
    for (let unit = 1; ; unit *= 128) {
      value += this.bits(7) * unit;
      checkField(value <= most && unit < 2 ** 53, 'a number is out of range');
      if (!this.flag()) return value;
    }
  }

  /** Refuses anything after the last field but the padding to a whole byte. */
  finish(): void {
    checkField(this.remaining < 8 && this.bits(this.remaining) === 0, 'it has bits to spare');
  }
}

// These are not methods, so that a bundle carries only those that it uses.

export function readSigned(reader: BitReader): number {
  const folded = reader.varint();
  return folded % 2 === 0 ? folded / 2 : -(folded + 1) / 2;
}

export function readSmall(reader: BitReader, most: number): number {
  const length = most < 0 ? 0 : reader.bits(bitsFor(bitsFor(most)));
  const value = length > 1 ? 2 ** (length - 1) + reader.bits(length - 1) : length;
  checkField(value <= most, 'a number is out of range');
  return value;
}

export function readFloat(reader: BitReader): number {
  return new DataView(readBytes(reader, 8).buffer).getFloat64(0, true);
}

export function readBytes(reader: BitReader, length: number): Uint8Array {
  checkField(length * 8 <= reader.remaining, 'its contents end early');
  return new Uint8Array(length).map(() => reader.bits(8));
}
