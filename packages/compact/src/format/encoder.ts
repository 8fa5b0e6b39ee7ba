import { Context, probabilityOfZero } from './grammar.js';

/** Writes what decoder.ts reads. The bytes, as one long number, are the low end of the range. */
export class Encoder {
  readonly bytes: number[] = [];
  private range = 1;
  private readonly tallies = new Int32Array(2 * Context.All);

  flag(context: number, flag: boolean): void {
    this.refill();
    const { tallies } = this;
    const bound = (this.range >> 12) * probabilityOfZero(tallies, context);
    tallies[2 * context + +flag]++;
    if (flag) this.add(bound);
    this.range = flag ? this.range - bound : bound;
  }

  symbol(context: number, bits: number, value: number): void {
    const path = (1 << bits) | value;
    for (let bit = bits; bit > 0; bit--) {
      this.flag(context + (path >> bit), ((path >> (bit - 1)) & 1) === 1);
    }
  }

  uniform(choices: number, value: number): void {
    if (choices > 4096) {
      this.uniform(Math.ceil(choices / 64), Math.floor(value / 64));
      this.uniform(64, value % 64);
      return;
    }
    this.refill();
    this.range = (this.range / choices) | 0;
    this.add(value * this.range);
  }

  float(bytes: number, value: number): void {
    const view = new DataView(new ArrayBuffer(8));
    view.setFloat64(0, value);
    for (let i = 0; i < bytes; i++) this.uniform(256, view.getUint8(i));
  }

  private refill(): void {
    for (; this.range < 1 << 22; this.range <<= 8) this.bytes.push(0);
  }

  private add(carry: number): void {
    for (let at = this.bytes.length - 1; carry > 0; at--) {
      carry += this.bytes[at];
      this.bytes[at] = carry & 255;
      carry >>= 8;
    }
  }
}
