// What the readers, the builder and the scoring of shapes agree on.

/** The columns that hold a shape's bounding box. */
export const CORNERS: readonly string[] = ['xmin', 'ymin', 'xmax', 'ymax'];

/** Longitudes that differ by this are the same. */
export const TURN = 360;
