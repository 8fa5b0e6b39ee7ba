/** An estimate that is this near a whole number, for its size, is off only by rounding. */
export const ROUNDING = 1e-12;

/** The whole number that an estimate misses only by rounding, or else the estimate. */
export function snapToWhole(rows: number): number {
  const whole = Math.round(rows);
  return Math.abs(rows - whole) < ROUNDING * whole ? whole : rows;
}
