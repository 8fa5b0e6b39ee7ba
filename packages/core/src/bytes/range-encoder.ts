import { adapt, bytesForWork, MIN_RANGE, PROBABILITY_BITS, probabilityOf } from './coder.js';
import type { Contexts, RangeCoder } from './coder.js';

/** Writes what a `RangeDecoder` reads. */
export class RangeEncoder implements RangeCoder {
  /** The low end of the range, as one long number with its most significant byte first. */
  private readonly low: number[] = [];
  private range = 1;
  private work = 0;

  constructor() {
    this.narrow(0, 1);
  }

  /** The information written so far, with its fraction of a bit. */
  get bits(): number {
    return 8 * this.low.length - Math.log2(this.range);
  }

  flag(contexts: Contexts, at: number, value: boolean): boolean {
    const yes = (this.range >> PROBABILITY_BITS) * probabilityOf(contexts[at]);
    if (value) this.narrow(0, yes);
    else this.narrow(yes, this.range - yes);
    contexts[at] = adapt(contexts[at], value);
    return value;
  }

  uniform(size: number, value: number): number {
    const range = (this.range / size) | 0;
    this.narrow(value * range, range);
    return value;
  }

  spend(work: number): void {
    this.work += work;
  }

  finish(): Uint8Array {
    const bytes = new Uint8Array(Math.max(this.low.length, bytesForWork(this.work)));
    bytes.set(this.low);
    return bytes;
  }

  private narrow(offset: number, range: number): void {
    const { low } = this;
    for (let at = low.length - 1, carry = offset; carry > 0; at--) {
      carry += low[at];
      low[at] = carry & 255;
      carry >>= 8;
    }
    for (this.range = range; this.range < MIN_RANGE; this.range <<= 8) low.push(0);
  }
}
