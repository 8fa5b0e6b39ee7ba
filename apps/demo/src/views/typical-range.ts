// Any one range may flatter either of two histograms. So the first that is shown is chosen from
// many, as the one in the middle: half of the others favour each histogram more than it does.
import type { Box, Histogram } from '@rangecast/core';
import type { Scene } from '../plane/scene.js';

const RANGES = 100;
/** A range's share of the view: wide enough to take hold of with a finger. */
const WIDTH = 0.1;
/** A range with less than this share of the rows is not worth opening on. */
const FEWEST = 0.01;

export function rangesAcross(scene: Scene): Box[] {
  return Array.from({ length: RANGES }, (_, at) => {
    const start = ((1 - WIDTH) * at) / (RANGES - 1);
    return scene.boxAt([[start, start + WIDTH]]);
  });
}

/** The range with the median difference between two histograms' relative errors. */
export function typicalRange(
  ranges: readonly Box[],
  truths: readonly number[],
  first: Histogram,
  second: Histogram,
): Box | undefined {
  const candidates = ranges.flatMap((range, at) => {
    if (truths[at] < FEWEST * first.rows) return [];
    const errorOf = (histogram: Histogram): number =>
      Math.abs(histogram.count(range) / truths[at] - 1);
    return { range, lead: errorOf(second) - errorOf(first) };
  });
  return candidates.sort((a, b) => a.lead - b.lead).at(candidates.length >> 1)?.range;
}
