// The coordinates of points, which GeoJSON and GeoParquet offer as columns.
import { describe } from '@rangecast/core/internal';
import { fold } from './names.js';

/** The names of a point's coordinates, in the order that it has them. */
export const AXES = [
  ['lon', 'longitude', 'lng', 'long', 'x'],
  ['lat', 'latitude', 'y'],
  ['z', 'altitude', 'elevation'],
];

/** A geometry as GeoJSON writes it. */
export interface Geometry {
  readonly type?: unknown;
  readonly coordinates?: unknown;
}

export function axisNamed(name: string): number {
  return AXES.findIndex((names) => names.includes(name.trim().toLowerCase()));
}

/** A name for a coordinate that no other column has. One that was `asked` for comes first. */
export function nameOfAxis(
  axis: number,
  others: Iterable<string>,
  asked: readonly (string | number)[] = [],
): string | undefined {
  const taken = new Set(Array.from(others, fold));
  const spellings = asked.map(String).filter((name) => axisNamed(name) === axis);
  return [...spellings, ...AXES[axis]].find((name) => !taken.has(fold(name)));
}

/** Why a row's geometry gives no coordinates, to follow its place in a message. */
export function notAPoint(type: unknown): string {
  return `has a geometry of type ${describe(type)}, and only points are read as coordinates (for lines and polygons, use --method shapes or readCorners)`;
}

/** The positions of a Point or a MultiPoint, or `undefined` for a line or a polygon. */
export function pointsOf({ type, coordinates }: Geometry): unknown[][] | undefined {
  const name = type === 'Point' ? 'POINT' : fold(String(type));
  if (name !== 'POINT' && name !== 'MULTIPOINT') return undefined;
  const points = name === 'POINT' ? [coordinates] : coordinates;
  return Array.isArray(points) ? points.filter((point) => Array.isArray(point)) : [];
}
