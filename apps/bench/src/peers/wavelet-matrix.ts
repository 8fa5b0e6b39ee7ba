// A peer that counts exactly: Claude, Navarro and Ordóñez, "The Wavelet Matrix" (2015).
import type { Box, Columns } from '@rangecast/geometry';

/**
 * Counts finite 2-D points in a closed box, in O(log n). Sorted by x, the points in a box are a
 * run, and those wanted have a y whose rank is in a range. Each level holds one bit of every rank,
 * highest first, and the next level has the points with a 0 there before those with a 1.
 */
export class WaveletMatrix {
  readonly #xs: Float64Array;
  /** The distinct values of y, in order. A point's rank is its place here. */
  readonly #ys: Float64Array;
  /** For each bit, pairs of words that share a cache line: the 1s so far, and 32 points' bits. */
  readonly #levels: Int32Array[] = [];
  /** For each bit, the points that have a 0. */
  readonly #zeros: number[] = [];

  constructor([x, y]: Columns) {
    const order = Array.from(x, (_, row) => row).sort((a, b) => x[a] - x[b]);
    this.#xs = Float64Array.from(order, (row) => x[row]);
    this.#ys = Float64Array.from(new Set(Array.from(y))).sort();
    let ranks = order.map((row) => countBelow(this.#ys, y[row], false));
    for (let bit = 31 - Math.clz32(this.#ys.length); bit >= 0; bit--) {
      const level = new Int32Array(2 * (ranks.length >> 5) + 2);
      ranks.forEach((rank, at) => (level[2 * (at >> 5) + 1] |= ((rank >> bit) & 1) << (at & 31)));
      for (let at = 2; at < level.length; at += 2) {
        level[at] = level[at - 2] + popCount(level[at - 1]);
      }
      const [zeros, ones] = [0, 1].map((side) => ranks.filter((r) => ((r >> bit) & 1) === side));
      this.#levels.unshift(level);
      this.#zeros.unshift(zeros.length);
      ranks = zeros.concat(ones);
    }
  }

  count({ min, max }: Box): number {
    const start = countBelow(this.#xs, min[0], false);
    const end = countBelow(this.#xs, max[0], true);
    const low = countBelow(this.#ys, min[1], false);
    const high = countBelow(this.#ys, max[1], true);
    return this.#ranksBelow(high, start, end) - this.#ranksBelow(low, start, end);
  }

  /** How many of the points from `start` up to `end` have a rank under `limit`. */
  #ranksBelow(limit: number, start: number, end: number): number {
    let total = 0;
    for (let bit = this.#levels.length - 1; bit >= 0 && start < end; bit--) {
      const onesToStart = onesBefore(this.#levels[bit], start);
      const onesToEnd = onesBefore(this.#levels[bit], end);
      // A mask in place of a branch, which the processor would mispredict half of the time.
      const isOne = -((limit >> bit) & 1);
      total += isOne & (end - onesToEnd - (start - onesToStart));
      start = (isOne & (this.#zeros[bit] + onesToStart)) | (~isOne & (start - onesToStart));
      end = (isOne & (this.#zeros[bit] + onesToEnd)) | (~isOne & (end - onesToEnd));
    }
    return total;
  }
}

function onesBefore(level: Int32Array, position: number): number {
  const at = 2 * (position >> 5);
  return level[at] + popCount(level[at + 1] & ~(-1 << (position & 31)));
}

function popCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A binary search that does not branch on the values. */
function countBelow(sorted: Float64Array, limit: number, orEqual: boolean): number {
  let below = 0;
  for (let left = sorted.length; left > 0; left >>= 1) {
    const value = sorted[below + (left >> 1)];
    below += ((left + 1) >> 1) & -(orEqual ? Number(value <= limit) : Number(value < limit));
  }
  return below;
}
