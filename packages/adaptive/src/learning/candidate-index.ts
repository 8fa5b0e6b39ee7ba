import { containsPoint } from '@rangecast/core/internal';
import type { BucketCandidate } from './candidates.js';

/** This few siblings are tried in turn. */
const FEW = 6;
/** More are too, until this many rows have come, so that a small result builds no index. */
const ROWS_BEFORE_SPLIT = 32;

interface Split {
  readonly column: number;
  readonly cut: number;
  readonly below: CandidateIndex;
  readonly above: CandidateIndex;
}

/** Finds which of some siblings holds a point, by a k-d tree that grows where the rows go. */
export class CandidateIndex {
  private split: Split | undefined;
  private rows = 0;

  constructor(private readonly siblings: readonly BucketCandidate[]) {}

  find(point: Float64Array): BucketCandidate | undefined {
    const { split, siblings } = this;
    if (split) return (point[split.column] < split.cut ? split.below : split.above).find(point);
    if (siblings.length > FEW && ++this.rows === ROWS_BEFORE_SPLIT) this.split = splitOf(siblings);
    for (let i = 0; i < siblings.length; i++) {
      if (containsPoint(siblings[i].bucket, point)) return siblings[i];
    }
    return undefined;
  }
}

/** At the median start of whichever column leaves the larger side least. A bucket may be on both. */
function splitOf(siblings: readonly BucketCandidate[]): Split | undefined {
  let best: Split | undefined;
  let least = siblings.length;
  for (let column = 0; column < siblings[0].bucket.start.length; column++) {
    const starts = new Float64Array(siblings.map(({ bucket }) => bucket.start[column])).sort();
    const cut = starts[starts.length >> 1];
    const below = siblings.filter(({ bucket }) => bucket.start[column] < cut);
    const above = siblings.filter(({ bucket }) => bucket.end[column] > cut);
    if (Math.max(below.length, above.length) >= least) continue;
    least = Math.max(below.length, above.length);
    best = { column, cut, below: new CandidateIndex(below), above: new CandidateIndex(above) };
  }
  return best;
}
