import type { Bucket } from '@rangecast/core';
import type { Axis } from '@rangecast/core/internal';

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

/** The leaves of several trees, one after another. */
export function joinLeaves(trees: readonly Leaves[]): Leaves {
  const rowsBefore = [0];
  for (const tree of trees) {
    const passed = rowsBefore[rowsBefore.length - 1];
    for (const rows of tree.rowsBefore.subarray(1)) rowsBefore.push(passed + rows);
  }
  return {
    rowsBefore: Float64Array.from(rowsBefore),
    sides: Float64Array.from(trees.flatMap(({ sides }) => [...sides])),
    slopes: Float32Array.from(trees.flatMap(({ slopes }) => [...slopes])),
  };
}

/** The least and the greatest value in each leaf, by side. */
export function valuesOf({ sides }: Leaves, axes: readonly Axis[]): Float64Array {
  return sides.map((position, at) => {
    const axis = axes[(at >> 1) % axes.length];
    return axis.value(at % 2 === 0 ? position : axis.before(position)) + 0;
  });
}

export function bucketsOf(leaves: Leaves, axes: readonly Axis[]): Bucket[] {
  const values = valuesOf(leaves, axes);
  return Array.from(leaves.rowsBefore.subarray(1), (rowsThrough, leaf) => ({
    min: axes.map((_, d) => values[2 * (leaf * axes.length + d)]),
    max: axes.map((_, d) => values[2 * (leaf * axes.length + d) + 1]),
    count: rowsThrough - leaves.rowsBefore[leaf],
    depth: 0,
  }));
}
