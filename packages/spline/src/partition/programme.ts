import type { Cuts, Partitions } from './goal.js';

/** A place where a cut may go. */
export interface Candidate {
  readonly cut: number;
  /** The earliest candidate at which a bucket that ends here may start. */
  readonly reach: number;
  /** The least and the most buckets that may come before it. */
  readonly least: number;
  readonly most: number;
}

/**
 * The dynamic programme of section 4.3.2, over candidates that run from 0 to the last value. Given
 * every place and no limits, it is exact. Each bucket's cost is worked out once, and none is kept.
 */
export function programme(
  candidates: readonly Candidate[],
  cost: (from: number, to: number) => number,
  onStep: (done: number) => void,
): Partitions {
  // For each candidate and number of buckets before it: the least cost, and the last bucket's start.
  const totals = candidates.map(({ least, most }) => new Float64Array(most - least + 1));
  const starts = totals.map(({ length }) => new Int32Array(length));

  for (let end = 1; end < candidates.length; end++) {
    const { cut, reach, least, most } = candidates[end];
    const total = totals[end].fill(Infinity);
    for (let start = reach; start < end; start++) {
      const earlier = candidates[start];
      const previous = totals[start];
      const added = cost(earlier.cut, cut);
      const last = Math.min(most, earlier.most + 1);
      for (let buckets = Math.max(least, earlier.least + 1); buckets <= last; buckets++) {
        const sum = previous[buckets - 1 - earlier.least] + added;
        if (sum >= total[buckets - least]) continue;
        total[buckets - least] = sum;
        starts[end][buckets - least] = start;
      }
    }
    onStep(end / candidates.length);
  }

  const final = candidates.length - 1;
  const cuts = (buckets: number): Cuts => {
    const found = [candidates[final].cut];
    for (let at = final; at > 0; buckets--) {
      at = starts[at][buckets - candidates[at].least];
      found.push(candidates[at].cut);
    }
    return found.reverse();
  };
  const { least } = candidates[final];
  return {
    least: least + totals[final].findIndex(Number.isFinite),
    most: least + totals[final].findLastIndex(Number.isFinite),
    cuts,
  };
}
