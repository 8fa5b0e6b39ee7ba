// Finds the leaves that a query covers or may cut, 32 at a time, with no tree to walk. It is a
// binned, range-encoded bitmap index: Chan and Ioannidis, "Bitmap Index Design and Evaluation" (1998).
import { bitsFor } from '@rangecast/core/internal';
import type { Leaves } from './leaves.js';

/** Twice as many would save a fifteenth of the time, but each takes two bits a leaf. */
const MOST_BINS = 128;
/** The bins' edges are chosen from this many of the leaves' sides for each. */
const SAMPLED_SIDES = 4;

/**
 * Each column is divided into bins that hold about as many of the leaves' sides. A bin has two
 * bitmaps of the leaves: those that end in it or later, and those that start in it or earlier. So
 * a leaf can meet a query only if it is in the first at the query's low side and in the second at
 * its high side, and it is covered if it is in neither of the other two.
 *
 * A bitmap starts with a summary, which has a bit for each of its words that is not 0.
 */
export class BitmapIndex {
  /** After a search, the rows in the leaves that the query is sure to cover. */
  readonly covered = new Float64Array(1);
  /** After a search, all the leaves that it cuts, and a few that have a side near one of its own. */
  readonly candidates: Int32Array;
  private readonly rowsBefore: Float64Array;
  private readonly bins: number;
  /** The position at which each bin of each column starts. */
  private readonly edges: Float64Array;
  private readonly summaryWords: number;
  /** A bin's two bitmaps are interleaved, and take this many words. */
  private readonly binWords: number;
  private readonly bitmaps: Int32Array;
  /** Where the bin of each side of a box starts in `bitmaps`. */
  private readonly sideBins: Int32Array;

  constructor({ rowsBefore, sides }: Leaves, dimensions: number) {
    const leaves = rowsBefore.length - 1;
    const bins = (this.bins = Math.min(4 << (bitsFor(leaves) >> 1), MOST_BINS));
    const summaryWords = (this.summaryWords = (leaves + 1023) >> 10);
    const binWords = (this.binWords = 2 * (summaryWords + ((leaves + 31) >> 5)));
    const edges = (this.edges = new Float64Array(dimensions * bins));
    const bitmaps = (this.bitmaps = new Int32Array(edges.length * binWords));
    this.rowsBefore = rowsBefore;
    this.candidates = new Int32Array(leaves);
    this.sideBins = new Int32Array(2 * dimensions);

    const sample = new Float64Array(SAMPLED_SIDES * bins);
    for (let d = 0; d < dimensions; d++) {
      for (let i = 0; i < sample.length; i++) {
        sample[i] =
          sides[2 * (Math.floor((i / sample.length) * leaves) * dimensions + d) + (i & 1)];
      }
      sample.sort();
      for (let bin = 0; bin < bins; bin++) edges[d * bins + bin] = sample[SAMPLED_SIDES * bin];
    }
    for (let leaf = 0; leaf < leaves; leaf++) {
      this.findBins(sides, 2 * dimensions * leaf);
      for (let side = 0; side < 2 * dimensions; side++) {
        const bitmap = this.sideBins[side] + (side & 1);
        bitmaps[bitmap + 2 * (leaf >> 10)] |= 1 << (leaf >> 5);
        bitmaps[bitmap + 2 * (summaryWords + (leaf >> 5))] |= 1 << leaf;
      }
    }
    // Starts carry over to a column's later bins, and ends to its earlier ones.
    for (let first = 0; first < bitmaps.length; first += bins * binWords) {
      const last = first + bins * binWords - 1;
      for (let at = binWords; at < bins * binWords; at += 2) {
        bitmaps[first + at] |= bitmaps[first + at - binWords];
        bitmaps[last - at] |= bitmaps[last - at + binWords];
      }
    }
  }

  /** Fills in `covered` and `candidates` for a query's positions, and counts the candidates. */
  search(range: Float64Array): number {
    const { bitmaps, sideBins, summaryWords, rowsBefore, candidates } = this;
    this.findBins(range, 0);
    let covered = 0;
    let found = 0;
    for (let group = 0; group < summaryWords; group++) {
      let words = -1;
      for (let low = 0; low < sideBins.length; low += 2) {
        words &= bitmaps[sideBins[low] + 2 * group + 1] & bitmaps[sideBins[low + 1] + 2 * group];
      }
      for (; words !== 0; words &= words - 1) {
        const word = (group << 5) | trailingZeros(words);
        const first = word << 5;
        const at = (summaryWords + word) << 1;
        let met = -1;
        let cut = 0;
        for (let low = 0; low < sideBins.length; low += 2) {
          const atLow = sideBins[low] + at;
          const atHigh = sideBins[low + 1] + at;
          met &= bitmaps[atLow + 1] & bitmaps[atHigh];
          cut |= bitmaps[atLow] | bitmaps[atHigh + 1];
        }
        for (let bits = met & cut; bits !== 0; bits &= bits - 1) {
          candidates[found++] = first | trailingZeros(bits);
        }
        // Adding its lowest bit to a run of 1s clears the run, and sets the bit after it.
        for (let bits = met & ~cut; bits !== 0;) {
          const carried = (bits + (bits & -bits)) | 0;
          const start = first + trailingZeros(bits);
          covered += rowsBefore[first + trailingZeros(carried)] - rowsBefore[start];
          bits &= carried;
        }
      }
    }
    this.covered[0] = covered;
    return found;
  }

  /** Fills in `sideBins`, by two binary searches at a time that do not branch on the positions. */
  private findBins(sides: Float64Array, at: number): void {
    const { bins, edges, binWords, sideBins } = this;
    for (let low = 0; low < sideBins.length; low += 2) {
      const start = sides[at + low];
      const end = sides[at + low + 1];
      let startBin = (low >> 1) * bins;
      let endBin = startBin;
      for (let step = bins >> 1; step > 0; step >>= 1) {
        startBin += step & -Number(edges[startBin + step] <= start);
        endBin += step & -Number(edges[endBin + step] < end);
      }
      sideBins[low] = startBin * binWords;
      sideBins[low + 1] = endBin * binWords;
    }
  }
}

/** It is 32 for 0. */
function trailingZeros(bits: number): number {
  return 32 - Math.clz32(~bits & (bits - 1));
}
