// The entry for programs that only load and ask. A test holds it to its size.
import { unseal } from '@rangecast/core/internal';
import type { CompactEstimator } from './compact.js';
import { Counter } from './counter.js';
import { createEstimator } from './estimator.js';
import { readPayload } from './format/read-payload.js';

export type { CompactEstimator } from './compact.js';

/**
 * Opens what a compact histogram's `toBytes` wrote.
 *
 * @throws `RangecastError` if the bytes are cut short, damaged, of another kind or from a later
 * release.
 *
 * @example
 * ```js
 * import { buildCompact } from '@rangecast/compact';
 * import { loadCompact } from '@rangecast/compact/load';
 *
 * const bytes = buildCompact([[1, 2, 3], [4, 5, 6]]).toBytes(); // ahead of time
 * console.log(loadCompact(bytes).count({ min: [2, 0], max: [9, 9] })); // 2
 * ```
 */
export function loadCompact(bytes: Uint8Array | ArrayBuffer): CompactEstimator {
  return unseal(bytes, 'compact', (reader, summary, stored) => {
    const { axes, marginals, leaves } = readPayload(reader, summary);
    return createEstimator(summary, axes, new Counter(leaves, marginals), stored);
  });
}
