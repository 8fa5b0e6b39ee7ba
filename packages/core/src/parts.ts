// What an estimator is made of, be it one histogram or several that were combined.
import { RangecastError } from './errors.js';
import type { Estimator, Histogram, Sums } from './estimator.js';

/** An estimator of the user's own need not describe itself. */
export type Part = Estimator &
  Partial<Omit<Histogram, keyof Estimator> & Sums> & { readonly wrap?: boolean };

/** `instanceof` would miss one that the package's other build, ESM or CommonJS, combined. */
export function partsOf(part: Part & { readonly parts?: readonly Part[] }): readonly Part[] {
  return part.kind === 'combined' && part.parts ? part.parts : [part];
}

/** Whether it counts the shapes that meet a box, and not the points in it. */
export function countsShapes(estimator: Part): boolean {
  return partsOf(estimator)[0].kind === 'shapes';
}

/** Whether it counts shapes, and its views may cross the antimeridian. */
export function wraps(estimator: Part): boolean {
  return countsShapes(estimator) && partsOf(estimator)[0].wrap === true;
}

/** For a caller that adds up the counts of disjoint boxes. */
export function refuseShapes(estimator: Part, remedy: string): void {
  if (!countsShapes(estimator)) return;
  throw new RangecastError(
    'WRONG_KIND',
    `One shape may meet two boxes, so counts of shapes do not add up; ${remedy}.`,
  );
}
