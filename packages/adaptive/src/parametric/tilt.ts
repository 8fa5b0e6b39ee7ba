// An exponential tilt: a bucket's own rows have the density exp(Σ slope · place), where a place
// runs from 0 to 1 across the bucket. Of all the densities that have the rows' barycentre, this
// one assumes the least: it has the greatest entropy.
import { intersects, type Region } from '@rangecast/core/internal';
import { across, positionAt, type Holed } from '../own-region.js';

/** For each column, a level of slope from -STEEPEST to STEEPEST. An even bucket has no tilt. */
export type Tilt = readonly number[];

/** A level takes 4 bits. On six real tables, 3 bits had 3% more error, and 5 bits 1% less. */
export const STEEPEST = 7;
/** The slopes are closest together near 0, where most lie, and reach 16. */
const SLOPES = /* @__PURE__ */ Array.from(
  { length: 2 * STEEPEST + 1 },
  (_, at) => 2 * Math.sinh((at / STEEPEST - 1) * Math.asinh(16 / 2)),
);
/** Holes tie the columns together, so each is fitted again once the others have moved. */
const SWEEPS = 3;
/** Under this share of a box's mass, what its holes leave is lost in rounding. */
export const LEAST_OWN_MASS = 1e-6;

/** A box with holes, and a density with a slope on each column. */
export interface Sloped extends Holed {
  readonly slopes: readonly number[];
}

/** Some rows, and their mean position. */
export interface Mass {
  readonly rows: number;
  readonly barycentre: readonly number[];
}

export function sloped({ start, end, children }: Holed, tilt: Tilt | undefined): Sloped {
  return { start, end, children, slopes: start.map((_, d) => SLOPES[STEEPEST + (tilt?.[d] ?? 0)]) };
}

/** The share of a side's mass that lies below a place. */
export function cdf(slope: number, place: number): number {
  return slope === 0 || place === 0 || place === 1
    ? place
    : Math.expm1(slope * place) / Math.expm1(slope);
}

/** The mean place across a side that has this slope. Near 0, the formula cancels itself out. */
function meanPlace(slope: number): number {
  return Math.abs(slope) < 1e-4 ? 0.5 : -1 / Math.expm1(-slope) - 1 / slope;
}

/** The share of a box's mass that lies in its own region and in `region`, and its mean place. */
export function ownMass(box: Sloped, region: Region = box): { share: number; centre: number[] } {
  const { slopes } = box;
  const moments = slopes.map(() => 0);
  const means = slopes.map(() => 0);
  const include = (part: Region, sign: number): number => {
    if (!intersects(part, region)) return 0;
    let mass = sign;
    for (let d = 0; d < slopes.length; d++) {
      const from = across(box, d, Math.max(part.start[d], region.start[d]));
      const to = across(box, d, Math.min(part.end[d], region.end[d]));
      mass *= cdf(slopes[d], to) - cdf(slopes[d], from);
      means[d] = from + (to - from) * meanPlace(slopes[d] * (to - from));
    }
    for (let d = 0; d < slopes.length; d++) moments[d] += mass * means[d];
    return mass;
  };
  let share = include(box, 1);
  for (const hole of box.children) share += include(hole, -1);
  const placeOf = (moment: number): number =>
    share > 0 ? Math.min(Math.max(moment / share, 0), 1) : 0.5;
  return { share: Math.max(share, 0), centre: moments.map(placeOf) };
}

/** Some rows that lie in a bucket's own region, or in a part of it, as its tilt says. */
export function massIn(
  bucket: Holed & { readonly tilt?: Tilt | undefined },
  rows: number,
  region?: Region,
): Mass {
  const { centre } = ownMass(sloped(bucket, bucket.tilt), region);
  return { rows, barycentre: centre.map((place, d) => positionAt(bucket, d, place)) };
}

/** The tilt that brings a bucket's own barycentre nearest to that of `masses`, sought from `guess`. */
export function fitTilt(bucket: Holed, masses: readonly Mass[], guess?: Tilt): Tilt | undefined {
  const total = masses.reduce((sum, { rows }) => sum + rows, 0);
  if (total === 0) return undefined;
  const target = bucket.start.map((_, d) =>
    masses.reduce(
      (sum, { rows, barycentre }) =>
        rows > 0 ? sum + (rows / total) * across(bucket, d, barycentre[d]) : sum,
      0,
    ),
  );

  let tilt = guess ?? target.map(() => 0);
  let fit = ownMass(sloped(bucket, tilt));
  if (fit.share < LEAST_OWN_MASS) return guess && fitTilt(bucket, masses);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const before = tilt;
    target.forEach((place, d) => {
      // A steeper slope always moves the barycentre further, so the first step that fails is the last.
      const step = Math.sign(place - fit.centre[d]);
      while (step !== 0 && Math.abs(tilt[d] + step) <= STEEPEST) {
        const next = tilt.with(d, tilt[d] + step);
        const nextFit = ownMass(sloped(bucket, next));
        const isNearer = Math.abs(place - nextFit.centre[d]) < Math.abs(place - fit.centre[d]);
        if (!isNearer || nextFit.share < LEAST_OWN_MASS) break;
        [tilt, fit] = [next, nextFit];
      }
    });
    if (tilt === before) break;
  }
  return tilt.some((level) => level !== 0) ? tilt : undefined;
}
