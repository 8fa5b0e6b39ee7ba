// Reads another estimator through its `count` alone.
import { RangecastError, type Estimator } from '@rangecast/core';
import { describe, type Axis } from '@rangecast/core/internal';
import { quantile, type Measure } from './imitate.js';
import { boxOf, type Sides } from './sides.js';

export function measureOf(prior: Estimator, axes: readonly Axis[]): Measure {
  return (box) => {
    const rows = prior.count(boxOf(box, axes));
    if (Number.isFinite(rows) && rows >= 0) return rows;
    throw new RangecastError(
      'INVALID_OPTION',
      `The prior counts ${describe(rows)} rows in a box; pass one whose counts are finite and 0 or more.`,
    );
  };
}

/** The smallest box around a prior's rows, or `undefined` if it has none. */
export function extentOf(measure: Measure, axes: readonly Axis[]): Sides | undefined {
  const space = Float64Array.from(axes.flatMap(() => [-Number.MAX_VALUE, Infinity]));
  if (measure(space) === 0) return undefined;
  // The last rows are sought from above, as a total less its last trace would be rounded.
  const isPast =
    (d: number): Measure =>
    (box) =>
      +(measure(space.with(2 * d, box[2 * d + 1])) === 0);
  return space.map((_, side) => {
    const [d, axis] = [side >> 1, axes[side >> 1]];
    if (side % 2 === 0) return quantile(measure, space, d, 0, axis);
    return axis.after(quantile(isPast(d), space, d, 0, axis));
  });
}
