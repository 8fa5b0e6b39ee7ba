// Geometries whose positions are in nested lists: GeoJSON (RFC 7946) and GeoArrow.
import { describe } from '@rangecast/core/internal';
import { isObject } from '../json/objects.js';
import { plainValue } from '../json/rewrite.js';
import { BadGeometry, checkDepth, type Extent } from './extent.js';

/** For each type, the lists around a position. */
const NESTING = new Map([
  ['point', 0],
  ['multipoint', 1],
  ['linestring', 1],
  ['multilinestring', 2],
  ['polygon', 2],
  ['multipolygon', 3],
]);
const COLLECTION = 'geometrycollection';

const typeOf = (value: unknown): string =>
  isObject(value) && typeof value.type === 'string' ? value.type.toLowerCase() : '';

/** A row of a table may have the type "point" too, but it has no coordinates. */
export function isGeometry(value: unknown): boolean {
  const type = typeOf(value);
  const member = type === COLLECTION ? 'geometries' : NESTING.has(type) && 'coordinates';
  return member !== false && member in (value as object);
}

function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value === null || value === undefined) return [];
  throw new BadGeometry(`has ${describe(plainValue(value))} where its geometry needs a list`);
}

/** A coordinate is a number even in quotes. */
function coordinateOf(written: unknown): number {
  if (typeof written === 'number') return written;
  if (written === null || written === undefined) return NaN;
  const value = plainValue(written);
  const isNumeral = typeof value === 'string' && value.trim() !== '' && !Number.isNaN(+value);
  if (isNumeral || typeof value === 'number') return Number(value);
  throw new BadGeometry(`has ${describe(value)} where its geometry needs a number`);
}

/** `type` is in lower case. A position is a list, or in GeoArrow a struct of x and y. */
export function traceCoordinates(type: string, coordinates: unknown, extent: Extent): void {
  const nesting = NESTING.get(type);
  if (nesting === undefined) {
    throw new BadGeometry(`has a geometry of the unknown type ${describe(type)}`);
  }
  const partDepth = type.endsWith('point') ? 0 : 1;

  function trace(value: unknown, depth: number): void {
    if (depth > 0) {
      for (const inner of listOf(value)) trace(inner, depth - 1);
    } else {
      const [x, y] = isObject(value) && 'x' in value ? [value.x, value.y] : listOf(value);
      extent.add(coordinateOf(x), coordinateOf(y));
    }
    if (depth === partDepth) extent.endPart();
  }

  trace(coordinates, nesting);
}

export function traceGeoJson(geometry: unknown, extent: Extent, depth = 0): void {
  if (geometry === null || geometry === undefined) return;
  checkDepth(depth);
  const type = typeOf(geometry);
  if (!isObject(geometry) || type === '') {
    throw new BadGeometry(`has ${describe(plainValue(geometry))}, which is no GeoJSON geometry`);
  }
  if (type !== COLLECTION) traceCoordinates(type, geometry.coordinates, extent);
  else for (const member of listOf(geometry.geometries)) traceGeoJson(member, extent, depth + 1);
}
