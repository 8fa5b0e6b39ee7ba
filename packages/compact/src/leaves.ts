/**
 * The leaves of a split tree, in its order, so that neighbours in a list are near in space.
 *
 * Side 2d of a box is its low end on column d, and side 2d + 1 its high end.
 */
export interface Leaves {
  /** The rows in all the leaves before each one, and then the total. */
  readonly rowsBefore: Float64Array;
  /** Each leaf's positions, by side. */
  readonly sides: Float64Array;
  /** The slope of each leaf's density along each column, up to ±1. */
  readonly slopes: Float32Array;
}
