// What the readers, the builder and the scoring of shapes agree on.

/** The columns that hold a shape's bounding box. */
export const CORNERS: readonly string[] = ['xmin', 'ymin', 'xmax', 'ymax'];

/** Longitudes that differ by this are the same. */
export const TURN = 360;

/**
 * Whether a shape's two sides along one column must be refused, because they are swapped. Longitudes
 * may come in either order, as a shape may cross the antimeridian, but must lie within a turn of 0.
 */
export function areSidesInvalid(min: number, max: number, isLongitude: boolean): boolean {
  return isLongitude ? Math.max(Math.abs(min), Math.abs(max)) > TURN : min > max;
}
