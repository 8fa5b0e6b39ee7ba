// The papers' EstInBucket and φ, as they are written. φ is not scaled to the bucket's rows, and each
// query decides whether it is used, so counts do not add up, and a wider box may count fewer rows.
import {
  containsPoint,
  intersection,
  intersects,
  quarterOf,
  type Region,
} from '@rangecast/core/internal';
import { across, NEGLIGIBLE, ownShareIn, positionAt } from '../own-region.js';
import { keptUntilChange, type Hole } from '../tree/hole.js';
import { barycentreIn } from './barycentre.js';
import { falloff, kernelsOf, type KernelSettings } from './kernels.js';

/** φ is integrated at this many points of Halton's sequence, which has a prime for each column. */
const POINTS = 128;
const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];

/** The papers' G for one hole. Lengths are in units of the bucket's longest side. */
interface Source {
  readonly barycentre: readonly number[];
  /** Their u: the distance from the barycentre to the hole's nearest face. */
  readonly inner: number;
  /** Their dis: the distance to the nearest other barycentre, or else to the far corner. */
  readonly outer: number;
  /** Their d: the hole's net density, in rows for the whole of the bucket's box. */
  readonly density: number;
}

/** Each kernel's estimate of the rows in a query. */
export function estimateByPhi(root: Hole, query: Region, settings: KernelSettings): number[] {
  const estimates = kernelsOf(settings).map(() => 0);
  const visit = (bucket: Hole): void => {
    if (!intersects(bucket, query)) return;
    const volume = ownShareIn(bucket, query);
    const coverRatio = Math.min(volume / bucket.ownShare || 0, 1);
    const isParametric = coverRatio > 0 && coverRatio < settings.coverThreshold;
    const means = isParametric ? meanPhi(bucket, intersection(bucket, query), settings) : [];
    // Where no kernel reaches the query, the papers take the bucket as uniform.
    estimates.forEach((_, k) => {
      const mean = means.at(k);
      estimates[k] += mean === undefined ? bucket.count * coverRatio : mean * volume;
    });
    bucket.children.forEach(visit);
  };
  visit(root);
  return estimates.map((rows) => Math.min(rows, root.total));
}

/** Each kernel's mean φ over the bucket's own part of a box, or `undefined` if it does not reach. */
function meanPhi(bucket: Hole, box: Region, settings: KernelSettings): (number | undefined)[] {
  const sides = sidesOf(bucket);
  const toLengths = (positions: ArrayLike<number>): number[] =>
    sides.map((side, d) => side * across(bucket, d, positions[d]));
  const [low, high] = [toLengths(box.start), toLengths(box.end)];
  const near = sourcesOf(bucket).filter(({ barycentre, outer }) => {
    const nearest = barycentre.map((at, d) => Math.min(Math.max(at, low[d]), high[d]));
    return distance(barycentre, nearest) < outer;
  });
  if (near.length === 0) return [];

  const holes = bucket.children.filter((hole) => intersects(hole, box));
  const points: number[][] = [];
  const point = new Float64Array(sides.length);
  for (let i = 1; i <= POINTS; i++) {
    for (let d = 0; d < point.length; d++) point[d] = positionAt(box, d, halton(i, PRIMES[d]));
    if (!holes.some((hole) => containsPoint(hole, point))) points.push(toLengths(point));
  }
  return kernelsOf(settings).map((kernel) => {
    if (kernel === 'uniform' || points.length === 0) return undefined;
    let sum = 0;
    for (const { barycentre, inner, outer, density } of near) {
      for (const at of points) {
        const t = distance(barycentre, at);
        if (t <= inner) sum += density;
        else if (t < outer)
          sum += density * falloff(kernel, settings.degree, inner / outer, t / outer);
      }
    }
    return sum / points.length;
  });
}

const sourcesOf = /* @__PURE__ */ keptUntilChange((bucket: Hole): Source[] => {
  const sides = sidesOf(bucket);
  const centres = bucket.children.map((hole) =>
    barycentreIn(hole, bucket).map((place, d) => place * sides[d]),
  );
  return bucket.children.map((hole, i) => {
    const barycentre = centres[i];
    const toFaces = barycentre.flatMap((at, d) => [
      at - sides[d] * across(bucket, d, hole.start[d]),
      sides[d] * across(bucket, d, hole.end[d]) - at,
    ]);
    const corner = barycentre.map((at, d) => (at < sides[d] / 2 ? sides[d] : 0));
    const others = centres.filter((other) => other !== barycentre);
    const outer = others.reduce(
      (least, other) => Math.min(least, distance(barycentre, other)),
      distance(barycentre, corner),
    );
    const density = hole.count / Math.max(hole.ownVolume, NEGLIGIBLE);
    return { barycentre, inner: Math.max(Math.min(...toFaces), 0), outer, density };
  });
});

/** A region's sides, as shares of the longest. */
function sidesOf({ start, end }: Region): number[] {
  const sides = start.map((from, d) => quarterOf(from, end[d]));
  const longest = Math.max(...sides);
  return sides.map((side) => side / longest || 0);
}

function distance(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let d = 0; d < a.length; d++) sum += (a[d] - b[d]) ** 2;
  return Math.sqrt(sum);
}

/** The digits of `index` in a base, mirrored about the point. */
function halton(index: number, base: number): number {
  return index === 0 ? 0 : ((index % base) + halton(Math.floor(index / base), base)) / base;
}
