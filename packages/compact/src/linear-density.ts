/**
 * Along each column, a leaf's density is a straight line whose mean is 1. This is its mean from one
 * place to another, where places run from 0 to 1 across the leaf. Times the distance between the two,
 * it is their share of the leaf's rows.
 */
export function meanDensity(slope: number, from: number, to: number): number {
  return 1 + slope * (from + to - 1);
}
