// BQHist's choice of merge: the bucket whose density is most like its parent's.
import type { MergeRule } from '../options.js';
import type { Hole } from './hole.js';
import { rowsTaken, spanOf, type Merge } from './merge.js';

/** How far the ratio of two densities is from 1, as the size of its logarithm. */
function gap(rows: number, volume: number, parent: Pick<Hole, 'count' | 'ownShare'>): number {
  const inner = rows * parent.ownShare;
  const outer = parent.count * volume;
  return inner === outer ? 0 : Math.abs(Math.log(inner / outer));
}

/**
 * The gap, times the rows at stake. Each side has one row more, so that an empty bucket's gap is
 * finite and it can merge. A side stakes the rows that it has or would get, and the lesser stake
 * is the most that can move.
 */
function weightedGap(rows: number, volume: number, parent: Hole): number {
  const [inner, outer] = [rows + 1, parent.count + 1];
  const evened = (inner + outer) * (volume / (volume + parent.ownShare) || 0);
  const stake = Math.min(Math.max(inner, evened), Math.max(outer, inner + outer - evened));
  return stake * gap(inner, volume, { count: outer, ownShare: parent.ownShare });
}

/** Finds that bucket, and takes two of its children instead if they would be more like it still. */
export function closestMerge(buckets: readonly Hole[], rule: MergeRule = 'gap'): Merge {
  const measure = rule === 'weighted-gap' ? weightedGap : gap;
  let best: Merge = { parent: buckets[0], child: buckets[1] };
  let least = Infinity;
  const consider = (merge: Merge, rows: number, volume: number): void => {
    const distance = measure(rows, volume, merge.parent);
    if (distance >= least) return;
    least = distance;
    best = merge;
  };

  for (const parent of buckets) {
    for (const child of parent.children) {
      consider({ parent, child }, child.count, child.ownVolume);
    }
  }
  const parent = best.child;
  parent.children.forEach((child, i) => {
    for (const sibling of parent.children.slice(i + 1)) {
      const span = spanOf(parent, child, sibling);
      consider(
        { parent, child, sibling },
        child.count + sibling.count + rowsTaken(parent, span.taken),
        child.ownVolume + sibling.ownVolume + span.taken,
      );
    }
  });
  return best;
}
