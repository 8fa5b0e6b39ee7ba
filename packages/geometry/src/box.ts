/** A closed range on each column. `-Infinity` or `Infinity` leaves a side open. */
export interface Box {
  /** The least value on each column. */
  readonly min: ArrayLike<number>;
  /** The greatest value on each column. */
  readonly max: ArrayLike<number>;
}

/** Whether the box holds no point, because it is inverted on some column. */
export function isEmpty({ min, max }: Box): boolean {
  for (let d = 0; d < min.length; d++) if (min[d] > max[d]) return true;
  return false;
}

/** The product of the box's sides: 0 if it is flat or empty, even when another side is open. */
export function volume({ min, max }: Box): number {
  let product = 1;
  for (let d = 0; d < min.length; d++) {
    if (max[d] <= min[d]) return 0;
    product *= max[d] - min[d];
  }
  return product;
}

/** Whether two boxes share a point. Boxes are closed, so a shared face is enough. */
export function intersects(a: Box, b: Box): boolean {
  for (let d = 0; d < a.min.length; d++) {
    if (Math.max(a.min[d], b.min[d]) > Math.min(a.max[d], b.max[d])) return false;
  }
  return true;
}

/** The box that two boxes share, or `undefined` if they share no point. */
export function intersection(a: Box, b: Box): Box | undefined {
  if (!intersects(a, b)) return undefined;
  return {
    min: Array.from(a.min, (low, d) => Math.max(low, b.min[d])),
    max: Array.from(a.max, (high, d) => Math.min(high, b.max[d])),
  };
}

/** The smallest box that holds both boxes, neither of which is empty. */
export function union(a: Box, b: Box): Box {
  return {
    min: Array.from(a.min, (low, d) => Math.min(low, b.min[d])),
    max: Array.from(a.max, (high, d) => Math.max(high, b.max[d])),
  };
}

/** Whether `inner`, which is not empty, lies within `outer`, faces included. */
export function contains(outer: Box, inner: Box): boolean {
  for (let d = 0; d < outer.min.length; d++) {
    if (inner.min[d] < outer.min[d] || inner.max[d] > outer.max[d]) return false;
  }
  return true;
}
