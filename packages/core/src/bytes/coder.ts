// A binary range coder with adaptive probabilities (Martin, "Range Encoding", 1979). It uses only
// integers under 2^31, so every JavaScript engine decodes a file alike.
import { checkField } from './bit-reader.js';

/**
 * An encoder or a decoder. An encoder writes `value` and gives it back; a decoder ignores it and
 * gives what it read. So one function describes a field for both, and they cannot disagree.
 */
export interface Coder {
  /** A yes or no, in fewer bits the more often it was the same in this context. */
  flag(contexts: Contexts, at: number, value: boolean): boolean;
  /** One of `size` equally likely numbers, from 0. `size` is at most {@link MAX_UNIFORM}. */
  uniform(size: number, value: number): number;
}

/** A coder whose fields may take far less than a bit, so that its size does not bound its contents. */
export interface RangeCoder extends Coder {
  /** Accounts for the time and memory that decoding takes, in units of about one array element. */
  spend(work: number): void;
}

/**
 * What each context has learnt: the probability of yes, less a half, in 16 bits, and under that 8
 * bits for the number of flags seen. So 0 is a context that knows nothing.
 */
export type Contexts = Int32Array;

export const PROBABILITY_BITS = 12;
export const MAX_UNIFORM = 2 ** 12;
/** A byte is shifted in whenever the range falls under this, which keeps it under 2^30. */
export const MIN_RANGE = 2 ** 22;
/** A context averages over this many of its latest flags. */
const MEMORY = 250;

/** The probability of yes, as a multiple of 2^-12 that is neither 0 nor 1. */
export function probabilityOf(context: number): number {
  return ((context >> 12) + 2048) | 1;
}

export function adapt(context: number, value: boolean): number {
  const seen = context & 255;
  const lean = context >> 8;
  const step = (((value ? 32767 : -32768) - lean) / (seen + 2)) | 0;
  return ((lean + step) << 8) | (seen < MEMORY ? seen + 1 : seen);
}

/**
 * A well-predicted field takes far less than a bit, so a few damaged bytes could ask for gigabytes.
 * A stream is therefore at least this long, and is padded to it. Ordinary tables use a tenth of that.
 */
export function bytesForWork(work: number): number {
  return Math.ceil(work / 128) - 4096;
}

export class RangeDecoder implements RangeCoder {
  /** The bytes read so far. */
  length = 0;
  private range = 1;
  /** How far into the range the stream's number lies. */
  private offset = 0;
  private work = 0;

  constructor(private readonly source: Uint8Array) {
    this.shift();
  }

  flag(contexts: Contexts, at: number): boolean {
    const context = contexts[at];
    const yes = (this.range >> PROBABILITY_BITS) * probabilityOf(context);
    const value = this.offset < yes;
    if (value) {
      this.range = yes;
    } else {
      this.offset -= yes;
      this.range -= yes;
    }
    contexts[at] = adapt(context, value);
    if (this.range < MIN_RANGE) this.shift();
    return value;
  }

  uniform(size: number): number {
    this.range = (this.range / size) | 0;
    const value = (this.offset / this.range) | 0;
    checkField(value < size, 'a number is out of range');
    this.offset -= value * this.range;
    if (this.range < MIN_RANGE) this.shift();
    return value;
  }

  spend(work: number): void {
    this.work += work;
    checkField(bytesForWork(this.work) <= this.source.length, 'it holds more than its size allows');
  }

  /** Refuses anything after the last field but the padding. */
  finish(): void {
    const length = Math.max(this.length, bytesForWork(this.work));
    checkField(this.offset === 0 && length === this.source.length, 'it has bits to spare');
  }

  private shift(): void {
    for (; this.range < MIN_RANGE; this.range <<= 8) {
      checkField(this.length < this.source.length, 'its contents end early');
      this.offset = (this.offset << 8) | this.source[this.length++];
    }
  }
}
