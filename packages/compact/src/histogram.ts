import type { Bucket } from '@rangecast/core';
import { axisOf, unseal } from '@rangecast/core/internal';
import type { Compact } from './compact.js';
import { createEstimator } from './estimator.js';
import { readPayload, type Payload } from './format/read-payload.js';

/**
 * Opens what a compact histogram's `toBytes` wrote. `@rangecast/compact/load` has a smaller loader.
 *
 * @throws `RangecastError` if the bytes are cut short, damaged, of another kind or from a later
 * release.
 */
export function loadCompact(bytes: Uint8Array | ArrayBuffer): Compact {
  return unseal(bytes, 'compact', (reader, summary, stored) => {
    const payload = readPayload(reader, summary);
    return { ...createEstimator(summary, payload, stored), buckets: () => leavesOf(payload) };
  });
}

function leavesOf([scales, { numbers, links }]: Payload): Bucket[] {
  const axes = scales.map(axisOf);
  const leaves: Bucket[] = [];
  const visit = (node: number, min: number[], max: number[]): void => {
    const [lower, link] = links.subarray(6 * node + 4);
    const [d, hasUpper] = [link >> 1, link & 1];
    const [count, at] = numbers.subarray(3 * node);
    if (lower > 0) visit(lower, min, max.with(d, axes[d].value(axes[d].before(at)) + 0));
    if (hasUpper) visit(node - 1, min.with(d, axes[d].value(at) + 0), max);
    if (lower < 0) leaves.push({ min: [...min], max: [...max], count, depth: 0 });
  };
  // The topmost nodes are cuts at every side of the data, which fill the corners in.
  const corner = axes.map(() => 0);
  visit(numbers.length / 3 - 1, corner, corner);
  return leaves;
}
