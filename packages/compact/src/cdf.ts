// A column's CDF, unnormalised. Within a leaf, rows are spread over the CDF and not over positions.
import { firstAbove } from '@rangecast/core/internal';
import type { Leaves } from './leaves.js';

/** The leaves of a tree over one column alone, if the column has one. */
export type Marginal = Leaves | undefined;

/**
 * Writes the CDF at `positions[at]` to `into[at]`: the marginal's rows below the position. With no
 * marginal it is a quarter of the position, so that no width overflows.
 *
 * It never falls as the position rises, not even by rounding. Doubles go in and out through arrays,
 * because V8 allocates for each one that crosses a call.
 */
export function writeCdf(
  marginal: Marginal,
  positions: Float64Array,
  at: number,
  into: Float64Array,
): void {
  into[at] = quartered(positions[at]);
  if (marginal) writeRowsBelow(marginal, positions, at, into);
}

function writeRowsBelow(
  { rowsBefore, sides, slopes }: Leaves,
  positions: Float64Array,
  at: number,
  into: Float64Array,
): void {
  const passed = firstAbove(sides, positions[at]);
  const leaf = passed >> 1;
  let rows = 0;
  if (passed & 1) {
    const start = quartered(sides[passed - 1]);
    const share = (into[at] - start) / (quartered(sides[passed]) - start) || 0;
    // With `meanDensity`, rounding could make the CDF fall. Taken from the leaf's thinner end, the
    // same integral has only terms that rise.
    const steepness = Math.abs(slopes[leaf]);
    const near = slopes[leaf] < 0 ? 1 - share : share;
    const thin = near * (1 - steepness + steepness * near);
    rows = (rowsBefore[leaf + 1] - rowsBefore[leaf]) * (slopes[leaf] < 0 ? 1 - thin : thin);
  }
  into[at] = rowsBefore[leaf] + rows;
}

/** An infinite position stands for 2^1024. */
function quartered(position: number): number {
  return Math.min(Math.max(position / 4, -(2 ** 1022)), 2 ** 1022);
}
