import type { Box } from './box.js';

/**
 * Turns a map view into one or two boxes with longitudes in [-180, 180]. They share no point, so
 * their counts add up.
 *
 * A view that crosses the antimeridian may be given either way that map libraries report it: west
 * 170 and east -170, or west 170 and east 190.
 *
 * @param longitude - The position of the longitude column.
 *
 * @example
 * ```js
 * import { splitAtAntimeridian } from '@rangecast/geometry';
 *
 * const [west, east] = splitAtAntimeridian({ min: [170, -20], max: [-170, 20] });
 * console.log(west); // { min: [ 170, -20 ], max: [ 180, 20 ] }
 * console.log(east); // { min: [ -180, -20 ], max: [ -170, 20 ] }
 * ```
 */
export function splitAtAntimeridian(view: Box, longitude = 0): Box[] {
  const between = (west: number, east: number): Box => ({
    min: Array.from(view.min).with(longitude, west),
    max: Array.from(view.max).with(longitude, east),
  });
  const from = view.min[longitude] === -Infinity ? -180 : view.min[longitude];
  const to = view.max[longitude] === Infinity ? 180 : view.max[longitude];
  if (to - from >= 360) return [between(-180, 180)];

  const west = wrap(from);
  const east = wrap(to);
  return west > east ? [between(west, 180), between(-180, east)] : [between(west, east)];
}

/** A longitude that is already in range is kept to the last bit, -180 and 180 included. */
function wrap(degrees: number): number {
  return Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);
}
