// Cuts that a grid of equal cells would miss. The paper has none, and its data needs none.
import type { Box } from '@rangecast/core';
import { goldenSequence, type Axis } from '@rangecast/core/internal';
import type { Points } from '../points.js';

/** A value with this share of the rows gets a slab to itself. Arbitrary. */
const COMMON_SHARE = 0.05;
/** A far outlier is this many times the middle 90% of the values away from them. Arbitrary. */
const FAR = 10;
const SAMPLE_SIZE = 2048;

/** A range of one column's positions that no bucket crosses the edges of. */
export interface Stratum {
  readonly column: number;
  readonly start: number;
  readonly end: number;
}

export interface ColumnStats {
  /** The box around the values that are not far outliers. */
  readonly extent: Box;
  /** The most needed first: those that shut far outliers out, then the values with most rows. */
  readonly strata: readonly Stratum[];
}

export function scanColumns(points: Points, axes: readonly Axis[], rows: number): ColumnStats {
  const strata: (Stratum & { share: number })[] = [];
  const ranges = points.positions.map((positions, column) => {
    const { min, max, hasOutliers } = inlierRange(positions);
    if (hasOutliers) strata.push({ column, start: min, end: axes[column].after(max), share: 1 });
    for (const [start, share] of mostCommonValues(positions, points.weights, rows)) {
      strata.push({ column, start, end: axes[column].after(start), share });
    }
    return { min, max };
  });
  const extent = { min: ranges.map(({ min }) => min), max: ranges.map(({ max }) => max) };
  return { extent, strata: strata.sort((a, b) => b.share - a.share) };
}

function inlierRange(positions: Float64Array): { min: number; max: number; hasOutliers: boolean } {
  const sample = new Set<number>();
  const step = Math.max(positions.length / SAMPLE_SIZE, 1);
  for (let at = 0; at < positions.length; at += step) sample.add(positions[Math.floor(at)]);
  const sorted = Float64Array.from(sample).sort();
  const trim = Math.ceil(sorted.length / 20);
  const low = sorted[Math.min(trim, sorted.length - 1)];
  const high = sorted[Math.max(sorted.length - 1 - trim, 0)];
  const reach = high > low ? FAR * (high - low) : Infinity;

  let min = Infinity;
  let max = -Infinity;
  let hasOutliers = false;
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (position < low - reach || position > high + reach) hasOutliers = true;
    else {
      if (position < min) min = position;
      if (position > max) max = position;
    }
  }
  return { min, max, hasOutliers };
}

/** The most common values and their shares, from one row in each of some equal runs of rows. */
function mostCommonValues(
  positions: Float64Array,
  weights: Float64Array,
  rows: number,
): [number, number][] {
  const shares = new Map<number, number>();
  let point = -1;
  let passed = 0;
  for (let run = 0; run < SAMPLE_SIZE; run++) {
    // The row's place in its run varies, so that no period in the data hides a value.
    const row = ((run + goldenSequence(run)) / SAMPLE_SIZE) * rows;
    while (passed <= row) passed += weights[++point];
    shares.set(positions[point], (shares.get(positions[point]) ?? 0) + 1 / SAMPLE_SIZE);
  }
  return [...shares].filter(([, share]) => share >= COMMON_SHARE);
}
