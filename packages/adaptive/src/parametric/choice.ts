// Choosing a kernel by the errors that each has made.

/** The weight that the record keeps at each query, so it remembers a few hundred. Arbitrary. */
const MEMORY = 0.995;

/** The record after one more query. An error is relative to the larger count, so it is at most 1. */
export function recordErrors(
  errors: readonly number[],
  estimates: readonly number[],
  rows: number,
): number[] {
  return estimates.map(
    (estimate, k) => MEMORY * errors[k] + Math.abs(estimate - rows) / Math.max(estimate, rows, 1),
  );
}

/** Of equal records, the first wins, which is uniform. With none, there is one kernel. */
export function bestKernel(errors: readonly number[]): number {
  return Math.max(errors.indexOf(Math.min(...errors)), 0);
}
