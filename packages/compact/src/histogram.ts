import { unseal } from '@rangecast/core/internal';
import type { Compact } from './compact.js';
import { Counter } from './counter.js';
import { createEstimator } from './estimator.js';
import { readPayload } from './format/read-payload.js';
import { countGrid } from './grid.js';
import { bucketsOf } from './leaves.js';

/**
 * Opens what a compact histogram's `toBytes` wrote. `@rangecast/compact/load` has a smaller loader.
 *
 * @throws `RangecastError` if the bytes are cut short, damaged, of another kind or from a later
 * release.
 */
export function loadCompact(bytes: Uint8Array | ArrayBuffer): Compact {
  return unseal(bytes, 'compact', (reader, summary, stored) => {
    const payload = readPayload(reader, summary);
    const counter = new Counter(payload.leaves, payload.marginals);
    return {
      ...createEstimator(summary, payload.axes, counter, stored),
      buckets: () => bucketsOf(payload.leaves, payload.axes),
      grid: (box, options) => countGrid(payload, counter, box, options),
    };
  });
}
