// The base's tree of cuts. Cutting along it again splits none of the base's clusters.
import { lowerBound } from '@rangecast/core/internal';
import { LEAF, type Cluster } from '../model.js';
import type { RebinnedPart } from './rebin.js';

export interface Guide {
  readonly rows: number;
  readonly cut?: {
    readonly column: number;
    readonly firstOnRight: number;
    readonly parts: readonly [Guide, Guide];
  };
}

/** A cut that the guide proposes for a cluster. */
export interface Step {
  readonly column: number;
  /** As in `Split`. */
  readonly place: number;
  readonly parts: readonly [Guide, Guide];
}

/** A cut is passed over if one side has less than this of the share of the rows that it used to have. */
const SLIVER = 1 / 8;

export function createGuide({ clusters, cuts, cutColumns }: RebinnedPart): Guide {
  // From the end, so that both parts of a node are made before it.
  const made: Guide[] = [];
  for (let i = cuts.length - 1, leaf = clusters.length; i >= 0; i--) {
    if (cuts[i] === LEAF) {
      made.push({ rows: clusters[--leaf].rows });
    } else {
      const [right, left] = made.splice(-2);
      const cut = { column: cutColumns[i], firstOnRight: cuts[i], parts: [left, right] as const };
      made.push({ rows: left.rows + right.rows, cut });
    }
  }
  return made[0];
}

/** The first cut on the way down a guide that divides a cluster. */
export function nextStep(
  guide: Guide,
  { rows, bins, counts }: Cluster,
  offsets: readonly number[],
): Step | undefined {
  for (let { cut } = guide; cut;) {
    const { column, firstOnRight, parts } = cut;
    const place = lowerBound(bins, firstOnRight);
    let left = 0;
    for (let i = lowerBound(bins, offsets[column]); i < place; i++) left += counts[i];
    const smaller = 2 * left < rows ? 0 : 1;
    const usualShare = parts[smaller].rows / (parts[0].rows + parts[1].rows);
    if (Math.min(left, rows - left) > SLIVER * usualShare * rows) return { column, place, parts };
    cut = parts[1 - smaller].cut;
  }
  return undefined;
}
