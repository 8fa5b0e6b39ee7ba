import type { Bucket, Histogram } from '@rangecast/core';

/**
 * A summary of shapes. It is asked with a box of two dimensions, and counts the shapes whose bounding
 * boxes meet that box, if only at an edge. One shape may meet two boxes, so counts do not add up.
 */
export interface Shapes extends Histogram {
  /** Tells it from the other estimators. */
  readonly kind: 'shapes';
  /** Whether x is longitude, so that a view may cross the antimeridian. */
  readonly wrap: boolean;
  /** The leaves, each with the number of shapes that are centred in it. They may overlap. */
  buckets(): Bucket[];
}
