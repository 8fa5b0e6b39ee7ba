// The steps of the added density: some of a bucket's own rows gather around its holes. The box
// around a hole in which its kernel is above zero is the kernel's support.
import {
  intersection,
  intersects,
  isEmpty,
  volumeShare,
  type Region,
} from '@rangecast/core/internal';
import { across, ownShareIn, positionAt, type Holed } from '../own-region.js';
import { keptUntilChange, type Hole } from '../tree/hole.js';
import { barycentreIn } from './barycentre.js';
import { falloff, kernelsOf, type KernelSettings } from './kernels.js';

/** A kernel is a step function over this many nested boxes, so a range is a closed form. */
const STEPS = 4;
/** The paper's kernels do not add up to the bucket's rows. Here they take this share at most. */
const MOST_IN_KERNELS = 0.5;
/** And a kernel holds at most this share of its hole's rows. Both did best on five real tables. */
const MOST_PER_HOLE = 0.3;
/** `flatten` takes a thinner own region for rounding. */
const LEAST_OWN_SHARE = 1e-5;

/** One box of a kernel's step function, with the bucket's holes cut out of it. */
export interface KernelStep extends Holed {
  readonly ownShare: number;
  /** The rows that each kernel spreads over it. */
  readonly rows: number[];
}

/** The steps of the kernels around a bucket's holes. */
export const kernelSteps = /* @__PURE__ */ keptUntilChange(
  (bucket: Hole, settings: KernelSettings): KernelStep[] => {
    const { children, count, ownShare } = bucket;
    if (children.length === 0 || count === 0 || 1 - ownShare >= settings.coverThreshold) return [];

    const centres = children.map((child) => barycentreIn(child, bucket));
    const steps = children.flatMap((child, i) => {
      if (child.total === 0) return [];
      const support = stepsAround(bucket, child, centres[i], bandwidthOf(centres, i), settings);
      // A hole that is a point or a line would otherwise take every other hole's share.
      limit(support, Math.min(count, MOST_PER_HOLE * child.total));
      return support;
    });
    limit(steps, MOST_IN_KERNELS * count);
    return steps;
  },
);

/** The paper's dis: the distance to the nearest other barycentre, or else across the parent. */
function bandwidthOf(centres: readonly number[][], i: number): number {
  const centre = centres[i];
  let bandwidth = Math.max(...centre.map((place) => Math.max(place, 1 - place)));
  for (let j = 0; j < centres.length; j++) {
    let distance = 0;
    for (let d = 0; d < centre.length; d++) {
      distance = Math.max(distance, Math.abs(centres[j][d] - centre[d]));
    }
    if (j !== i && distance < bandwidth) bandwidth = distance;
  }
  return bandwidth;
}

/**
 * The steps of one hole's kernel, from the outermost in. Distance is the greatest along any one
 * column. A kernel that ends inside its own hole has no steps.
 */
function stepsAround(
  bucket: Hole,
  hole: Hole,
  centre: number[],
  bandwidth: number,
  settings: KernelSettings,
): KernelStep[] {
  const { degree } = settings;
  const toFaces = centre.map((place, d) =>
    Math.min(place - across(bucket, d, hole.start[d]), across(bucket, d, hole.end[d]) - place),
  );
  const inner = Math.max(Math.min(...toFaces), 0) / bandwidth;
  if (!(inner < 1)) return [];
  const distance = (step: number): number => inner + ((1 - inner) * step) / STEPS;

  const steps: KernelStep[] = [];
  let near: readonly Region[] = bucket.children;
  for (let step = STEPS; step > 0; step--) {
    const box = boxAround(centre, bandwidth * distance(step), bucket);
    if (isEmpty(box)) break;
    const { start, end } = box;
    near = near.filter((other) => intersects(other, box));
    const children = near.map((other) => intersection(other, box));
    const ownShare = ownShareIn({ start, end, children }, box);
    if (ownShare < LEAST_OWN_SHARE) break;

    const volumes = Math.min((volumeShare(box, bucket) * ownShare) / hole.share || 0, 2 ** 100);
    const rows = kernelsOf(settings).map((kernel) => {
      const outside = step < STEPS ? falloff(kernel, degree, inner, distance(step + 0.5)) : 0;
      const rise = falloff(kernel, degree, inner, distance(step - 0.5)) - outside;
      return rise > 0 ? hole.total * volumes * rise : 0;
    });
    steps.push({ start, end, children, ownShare, rows });
  }
  return steps;
}

function boxAround(centre: readonly number[], radius: number, bucket: Region): Region {
  return {
    start: centre.map((place, d) => positionAt(bucket, d, place - radius)),
    end: centre.map((place, d) => positionAt(bucket, d, place + radius)),
  };
}

/** Scales each kernel's rows down, if need be, so that they add up to `most`. */
function limit(steps: readonly KernelStep[], most: number): void {
  steps.at(0)?.rows.forEach((_, k) => {
    const total = steps.reduce((sum, { rows }) => sum + rows[k], 0);
    if (total > most) for (const { rows } of steps) rows[k] *= most / total;
  });
}
