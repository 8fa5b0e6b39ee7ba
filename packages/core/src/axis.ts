import { nextDown, nextUp } from '@rangecast/geometry';

/** 10^22 is the greatest power of ten that a double holds exactly. */
export const MAX_DECIMALS = 22;

/** Up to this size, whole numbers can be a lattice: its arithmetic on them is exact. It is 2^51. */
export const MAX_LATTICE = 0x8_0000_0000_0000;

/** Past this size, 2^50, rounding could move a decimal times its scale by half a step. */
export const MAX_SCALED = 0x4_0000_0000_0000;

/** The most values that a lattice may have beside its own. Each adds to the time of every query. */
export const MAX_STRAYS = 16;

/** Exact, which the language does not promise of `10 ** exponent`. */
export function powerOfTen(exponent: number): number {
  return Number(`1e${exponent}`);
}

/**
 * Maps a column's values to positions, in which every estimator works.
 *
 * A range of positions is half-open, and each value that the column can hold takes up room: 1 on
 * a lattice, and the gap to the next double elsewhere. So no box has zero volume, `between 7 and
 * 7` has a size, and ranges that share no value add up exactly, with no epsilon.
 *
 * On a lattice, position k is the value `(origin + k * stride) / scale`. A few values off it, its
 * strays, may each have a position too, in their place in the order.
 */
export class Axis {
  constructor(
    /** A power of ten, or 0 if the column is continuous and its values are their own positions. */
    readonly scale: number,
    readonly origin = 0,
    readonly stride = 1,
    /** The data's positions are whole numbers in [0, size); Infinity if they can be any double. */
    readonly size = Infinity,
    /** In order. */
    readonly strays: readonly number[] = [],
  ) {}

  /** The number of the lattice's own steps to its first value that is no less than this one. */
  stepsTo(value: number): number {
    const near = Math.round((Math.round(value * this.scale) - this.origin) / this.stride);
    return near + Number((this.origin + near * this.stride) / this.scale < value);
  }

  /** The position of a value that the column holds. */
  position(value: number): number {
    if (this.strays.length > 0)
      return this.strays.reduce((sum, stray) => sum + Number(stray < value), this.stepsTo(value));
    return this.size === Infinity
      ? value / this.stride
      : (Math.round(value * this.scale) - this.origin) / this.stride;
  }

  /** The next position. Past 2^53, whole numbers are more than 1 apart. */
  after(position: number): number {
    return this.scale === 0 || position + 1 === position ? nextUp(position) : position + 1;
  }

  /** The previous position. */
  before(position: number): number {
    return this.scale === 0 || Math.abs(position) >= 2 ** 53 ? nextDown(position) : position - 1;
  }

  /** The value at a position. */
  value(position: number): number {
    if (this.scale === 0) return position;
    let steps = position;
    for (const stray of this.strays) {
      const beyond = steps - this.stepsTo(stray);
      if (beyond === 0) return stray;
      if (beyond > 0) steps--;
    }
    return (this.origin + steps * this.stride) / this.scale;
  }
}

/**
 * Turns the closed range of values at `range[at]` and `range[at + 1]` into positions, in place:
 * the first at or above its low end, and the first above its high end.
 *
 * Every query comes through here, so it calls nothing: V8 allocates for each double that it
 * passes to a function it has not inlined.
 */
export function snap(
  { scale, origin, stride, size, strays }: Axis,
  range: Float64Array,
  at: number,
): void {
  const min = range[at];
  const max = range[at + 1];
  if (scale !== 0) {
    // These are off by less than 1 at the magnitudes that `fitAxis` allows. `Math.round` and
    // `?:` would each be a branch that the processor guesses wrong half the time.
    const low = min * scale - origin;
    const high = max * scale - origin;
    const first = Math.floor((stride === 1 ? low : low / stride) + 0.499);
    const last = Math.floor((stride === 1 ? high : high / stride) + 0.499);
    range[at] = first + +((origin + first * stride) / scale < min);
    range[at + 1] = last + +((origin + last * stride) / scale <= max);
    for (let i = 0; i < strays.length; i++) {
      range[at] += +(strays[i] < min);
      range[at + 1] += +(strays[i] <= max);
    }
    if (last + 1 !== last || size < Infinity) return;
  }
  // `nextUp` by arithmetic: add a little over half a unit in the last place, clear of underflow.
  const lift = Math.abs(max) < 1 ? 2 ** 53 : 1;
  const above = (max * lift + Math.abs(max * lift) * (2 ** -53 + 2 ** -105)) / lift;
  range[at + 1] = above > max ? above : max + Number.MIN_VALUE;
}

/** The share of the range [start, end) that [from, to), which lies in it, takes up. */
export function share(from: number, to: number, start: number, end: number): number {
  const width = end - start;
  if (width < Infinity) return (to - from) / width;
  return quarterOf(from, to) / quarterOf(start, end);
}

/** A quarter of a width, which cannot overflow. The position after the greatest double stands for 2^1024. */
export function quarterOf(start: number, end: number): number {
  return Math.min(end / 4, 2 ** 1022) - start / 4;
}
