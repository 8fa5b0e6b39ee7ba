import { kindOf, loadCombined, type Histogram } from '@rangecast/core';
import { CATALOGUE } from './catalogue.js';

/**
 * Opens a saved histogram of any kind, with that kind's own loader. The parts of a combined
 * histogram may be of different kinds.
 *
 * @throws `RangecastError` if the bytes are not a histogram's, or are cut short, damaged or from a
 * later release.
 *
 * @example
 * ```js
 * import { load } from '@rangecast/methods';
 * import { buildSpline } from '@rangecast/spline';
 *
 * const histogram = load(buildSpline([1, 2, 3]).toBytes());
 * console.log(histogram.kind, histogram.rows); // spline 3
 * ```
 */
export function load(bytes: Uint8Array | ArrayBuffer): Histogram {
  const kind = kindOf(bytes);
  return kind === 'combined' ? loadCombined(bytes, load) : CATALOGUE[kind].load(bytes);
}
