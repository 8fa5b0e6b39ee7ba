// The columns of a place: the names that they go by, and how far from zero they reach.

export const LONGITUDE = { pattern: /(?:^|[._ ])(?:lon|lng|longitude)$|^long$/i, limit: 180 };
export const LATITUDE = { pattern: /(?:^|[._ ])(?:lat|latitude)$/i, limit: 90 };

/** Data sets stray a little past the poles and the antimeridian. */
const SLACK = 1.1;

/** Whether values could be of that column, and not metres or millionths of a degree. */
export function areDegrees(values: readonly number[], { limit }: typeof LATITUDE): boolean {
  return values.every((value) => Math.abs(value) <= SLACK * limit);
}
