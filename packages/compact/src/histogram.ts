import type { Bucket } from '@rangecast/core';
import { unseal } from '@rangecast/core/internal';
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

function leavesOf([axes, tree]: Payload): Bucket[] {
  const leaves: Bucket[] = [];
  const visit = (node: number, min: number[], max: number[]): void => {
    const [d, at, lower] = [tree.column[node], tree.split[node], tree.lower[node]];
    if (lower > 0) visit(lower, min, max.with(d, axes[d].value(axes[d].before(at)) + 0));
    if (tree.hasUpper[node]) visit(node - 1, min.with(d, axes[d].value(at) + 0), max);
    if (lower < 0) leaves.push({ min: [...min], max: [...max], count: tree.rows[node], depth: 0 });
  };
  // The topmost nodes are cuts at every side of the data, which fill the corners in.
  const corner = axes.map(() => 0);
  visit(tree.rows.length - 1, corner, corner);
  return leaves;
}
