import type { Bucket } from '@rangecast/core';
import { unseal } from '@rangecast/core/internal';
import type { Compact } from './compact.js';
import { Counter } from './counter.js';
import { createEstimator } from './estimator.js';
import { readPayload, type Payload } from './format/read-payload.js';
import { countGrid } from './grid.js';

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
      buckets: () => bucketsOf(payload),
      grid: (box, options) => countGrid(payload, counter, box, options),
    };
  });
}

function bucketsOf({ axes, leaves: { rowsBefore, sides } }: Payload): Bucket[] {
  return Array.from(rowsBefore.subarray(1), (rowsThrough, leaf) => {
    const first = 2 * axes.length * leaf;
    return {
      min: axes.map((axis, d) => axis.value(sides[first + 2 * d]) + 0),
      max: axes.map((axis, d) => axis.value(axis.before(sides[first + 2 * d + 1])) + 0),
      count: rowsThrough - rowsBefore[leaf],
      depth: 0,
    };
  });
}
