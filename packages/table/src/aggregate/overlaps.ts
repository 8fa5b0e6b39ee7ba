// Finds the cells that pass a test, by their part of a partition and by their bin.
import { lowerBound, share } from '@rangecast/core/internal';
import { certainRanges, passes, possibleRanges } from '@rangecast/filter/internal';
import type { Ranges, RangeTest, Test, TextTest } from '@rangecast/filter/internal';
import type { ColumnIndex } from '../ask/column-index.js';
import type { Mode } from '../ask/selection.js';
import { EMPTY_BIN, INFINITY_BIN, MINUS_INFINITY_BIN, UNLISTED_BIN } from '../model.js';
import type { Marginal, NumericMarginal, TextMarginal } from '../model.js';
import { EMPTY_PART, FIRST_VALUE_PART, OTHER_PART, type Partition } from './partition.js';
import { piecesOf } from './pieces.js';

/** The cells of one part and one bin that pass: the likely number, the fewest and the most. */
export interface Overlap extends Record<Mode, number> {
  readonly part: number;
  readonly bin: number;
}

const MODES = ['count', 'low', 'high'] as const;

/** Every pair of a part and a bin in which some cell may pass. */
export function overlapsOf(
  marginal: Marginal,
  index: ColumnIndex,
  partition: Partition,
  test: Test,
): Overlap[] {
  const overlaps =
    marginal.type === 'text'
      ? textOverlaps(marginal, index, test as TextTest)
      : numericOverlaps(marginal, partition, test as RangeTest);
  if (test.passesEmpty)
    overlaps.push(exactly(EMPTY_PART, EMPTY_BIN, marginal.binCounts[EMPTY_BIN]));
  return overlaps.filter(({ high }) => high > 0);
}

function exactly(part: number, bin: number, rows: number): Overlap {
  return { part, bin, count: rows, low: rows, high: rows };
}

function textOverlaps(marginal: TextMarginal, index: ColumnIndex, test: TextTest): Overlap[] {
  const { dictionary, bins, counts, binCounts } = marginal;
  const unlisted = exactly(OTHER_PART, UNLISTED_BIN, 0);
  if (binCounts[UNLISTED_BIN] > 0)
    for (const mode of MODES) unlisted[mode] = index.select(test, mode).rows[UNLISTED_BIN];
  const overlaps = [unlisted];
  dictionary.forEach((value, i) => {
    if (passes(test, value)) overlaps.push(exactly(FIRST_VALUE_PART + i, bins[i], counts[i]));
  });
  return overlaps;
}

function numericOverlaps(
  marginal: NumericMarginal,
  { cuts, parts, infinities }: Partition,
  test: RangeTest,
): Overlap[] {
  const { starts, ends, counts, bins, binCounts } = marginal;
  const overlaps = new Map<number, Overlap>();
  const at = (part: number, bin: number): Overlap => {
    const key = part * binCounts.length + bin;
    const overlap = overlaps.get(key) ?? exactly(part, bin, 0);
    overlaps.set(key, overlap);
    return overlap;
  };

  const add = (mode: Mode, ranges: Ranges): void => {
    if (ranges[0] === -Infinity)
      at(infinities[0], MINUS_INFINITY_BIN)[mode] += binCounts[MINUS_INFINITY_BIN];
    if (ranges.at(-1) === Infinity)
      at(infinities[1], INFINITY_BIN)[mode] += binCounts[INFINITY_BIN];
    let lastBucket = -1;
    let lastPart = -1;
    for (const piece of piecesOf(marginal, ranges)) {
      const { bucket } = piece;
      for (let from = piece.from, i = lowerBound(cuts, from); from < piece.to; i++) {
        const to = i < cuts.length ? Math.min(cuts[i], piece.to) : piece.to;
        if (to <= from) continue;
        const overlap = at(parts[i], bins[bucket]);
        // Any number of a bucket's rows may lie in a piece of it, but they count only once.
        const isRepeat = bucket === lastBucket && parts[i] === lastPart;
        const isWhole = from === starts[bucket] && to === ends[bucket];
        if (mode === 'count') overlap.count += piece.rows * share(from, to, piece.from, piece.to);
        else if (mode === 'low' ? isWhole : !isRepeat) overlap[mode] += counts[bucket];
        lastBucket = bucket;
        lastPart = parts[i];
        from = to;
      }
    }
  };
  add('count', test.ranges);
  add('low', certainRanges(test));
  add('high', possibleRanges(test));
  return [...overlaps.values()];
}
