// Extends a partition to rows that counts show to lie outside it.
import type { Axis } from '@rangecast/core/internal';
import { imitate, type Measure } from './imitate.js';
import { Partition } from './partition.js';
import { partOf, shareIn, type Observation, type Sides } from './sides.js';

/** New ground is a guess, so it gets few leaves: at most so many, and its share of the budget's. */
const NEW_LEAVES = 256;
const NEW_DEPTH = 16;

interface Growth {
  readonly axes: readonly Axis[];
  /** About as many leaves as the budget holds. */
  readonly leaves: number;
  /** Whether the estimates are good enough that far more rows than expected must be new ones. */
  readonly isSettled: boolean;
}

/** Returns the same partition if no count calls for more room. */
export function grow(
  partition: Partition,
  counts: readonly Observation[],
  growth: Growth,
): Partition {
  for (let side = 0; side < 2 * partition.dimensions; side++) {
    partition = growSide(partition, counts, side, growth);
  }
  return partition;
}

function growSide(
  old: Partition,
  counts: readonly Observation[],
  side: number,
  { axes, leaves, isSettled }: Growth,
): Partition {
  const [d, isHigh] = [side >> 1, side % 2];
  const domain = old.box(0);
  // Positions are negated on a low side, so that farther out is always greater.
  const sign = isHigh ? 1 : -1;
  const edge = sign * domain[side];
  const halfWidth = partOf(domain[2 * d], domain[2 * d + 1], 1 / 2);

  let reach = edge;
  const proofs: Observation[] = [];
  for (const { box, rows } of counts) {
    const [near, far] = [sign * box[side ^ 1], sign * box[side]];
    if (rows === 0 || far <= edge) continue;
    // A face this far out is a way to write an open side, and does not say where the rows end.
    const [gap, isFinite] = [Math.max(near - edge, 0), Math.abs(far) < Number.MAX_VALUE];
    const isOpen = !isFinite || (far - near) / 16 > Math.max(halfWidth, gap);
    const expected = near >= edge ? 0 : old.estimate(box);
    // A box that lies partly inside proves nothing, unless that part is small and holds too few.
    const outside = isOpen ? (isSettled ? halfWidth / 8 : 0) : far - edge;
    const isProof =
      near >= edge || (outside > (isSettled ? 2 : 16) * (edge - near) && rows > 2 * expected + 10);
    if (isProof) {
      proofs.push({ box, rows: rows - expected });
      const guess = past(Math.max(near, edge), gap + halfWidth / 4, axes[d]);
      reach = Math.max(reach, isOpen ? Math.min(guess, far) : far);
    } else if ((far - edge) / 2 <= halfWidth) reach = Math.max(reach, far);
  }
  if (proofs.length === 0) return old;

  const ground = domain.with(side, sign * reach + 0).with(side ^ 1, domain[side]);
  const measure = extrusion(old, ground, d);
  const found = proofs.reduce((sum, { rows }) => sum + rows, 0);
  const covered = proofs.reduce((sum, { box }) => sum + measure(box), 0);
  // Counts that cover little of the new ground say little of the rest of it.
  const rows = found / Math.max(covered, 1 / 4);
  const share = rows / (rows + old.rows);

  const grown = new Partition(domain.with(side, ground[side]), old.rows + rows, old.marginals);
  const lower = grown.split(0, d, domain[side], isHigh ? 1 - share : share);
  const size = {
    leaves: Math.min((share * leaves) / 4, NEW_LEAVES),
    depth: NEW_DEPTH,
    marginals: old.marginals,
  };
  grown.graft(lower + 1 - isHigh, old);
  grown.graft(lower + isHigh, imitate(measure, ground, axes, size));
  return grown;
}

/** A position at least one step past another, and about so far past it. */
function past(position: number, distance: number, axis: Axis): number {
  const guess = position + distance;
  return Math.max(axis.after(position), axis.scale ? Math.round(guess) : guess);
}

/** The share of new rows in a box: even along column `d`, and like the old rows on the others. */
function extrusion(old: Partition, ground: Sides, d: number): Measure {
  const [domain, along] = [old.box(0), ground.subarray(2 * d, 2 * d + 2)];
  if (old.rows === 0) return (box) => shareIn(ground, box);
  return (box) => {
    const across = box.with(2 * d, domain[2 * d]).with(2 * d + 1, domain[2 * d + 1]);
    return (old.estimate(across) / old.rows) * shareIn(along, box, 2 * d);
  };
}
