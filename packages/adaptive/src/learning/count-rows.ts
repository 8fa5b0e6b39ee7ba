import { containsPoint, type Axis } from '@rangecast/core/internal';
import { CandidateIndex } from './candidate-index.js';
import type { BucketCandidate, Candidate, RootCandidate } from './candidates.js';
import { PositionSum } from './position-sum.js';

/** Rows that are known to lie in the query, as positions. */
export interface Chunk {
  readonly positions: readonly Float64Array[];
  readonly weights: Float64Array | undefined;
}

/** Counts each row at the deepest bucket that holds it. */
export function countRows(
  candidates: RootCandidate,
  { positions, weights }: Chunk,
  axes: readonly Axis[],
  isTilted: boolean,
): void {
  const point = new Float64Array(positions.length);
  const path: BucketCandidate[] = [];
  for (let row = 0; row < positions[0].length; row++) {
    for (let d = 0; d < point.length; d++) point[d] = positions[d][row];
    // Rows often come in some order, so the search starts from the bucket of the row before.
    while (path.length > 0 && !containsPoint(path[path.length - 1].bucket, point)) path.pop();
    let candidate: Candidate = path.length > 0 ? path[path.length - 1] : candidates;
    while (candidate.inner.length > 0) {
      const inner = (candidate.index ??= new CandidateIndex(candidate.inner)).find(point);
      if (!inner) break;
      path.push(inner);
      candidate = inner;
    }
    const rows = weights ? weights[row] : 1;
    candidate.seen += rows;
    const isInHole = candidate.hole !== undefined && containsPoint(candidate.hole, point);
    if (isInHole) candidate.inHole += rows;
    const { unsnapped } = candidate;
    if (unsnapped && containsPoint(unsnapped.hole, point)) unsnapped.rows += rows;
    if (isTilted) {
      candidate.sums ??= { inHole: new PositionSum(axes), elsewhere: new PositionSum(axes) };
      (isInHole ? candidate.sums.inHole : candidate.sums.elsewhere).add(point, rows);
    }
    if (candidate !== candidates) continue;

    const { start, end } = candidates.outside;
    for (let d = 0; d < point.length; d++) {
      if (point[d] < start[d]) start[d] = point[d];
      if (point[d] >= end[d]) end[d] = axes[d].after(point[d]);
    }
  }
}
