// Web Mercator, the projection of nearly all tiled maps.
import type { Box } from '@rangecast/core';
import { checkWhole } from '@rangecast/core/internal';

const RADIANS = Math.PI / 180;
/** At this zoom, a tile is about 4 cm wide. */
const MAX_ZOOM = 30;

/** How far north of the equator a latitude is drawn, where the map's top edge is at π. */
export function northingOf(latitude: number): number {
  return Math.asinh(Math.tan(latitude * RADIANS));
}

export function latitudeOf(northing: number): number {
  return Math.atan(Math.sinh(northing)) / RADIANS;
}

/**
 * The longitudes and latitudes of the map tile z/x/y, where y counts down from the north. A box is
 * closed, so a point on the edge between two tiles is in both.
 *
 * @throws `RangecastError` if there is no such tile.
 *
 * @example
 * ```js
 * import { tileBox } from '@rangecast/compact';
 *
 * console.log(tileBox(1, 1, 0)); // { min: [ 0, 0 ], max: [ 180, 85.0511287798066 ] }
 * ```
 */
export function tileBox(z: number, x: number, y: number): Box {
  checkWhole('z', z, 0, MAX_ZOOM);
  const tiles = 2 ** z;
  checkWhole('x', x, 0, tiles - 1);
  checkWhole('y', y, 0, tiles - 1);
  const corner = (column: number, row: number): number[] => [
    (360 * column) / tiles - 180,
    latitudeOf(Math.PI * (1 - (2 * row) / tiles)),
  ];
  return { min: corner(x, y + 1), max: corner(x + 1, y) };
}
