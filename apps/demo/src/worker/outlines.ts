// The readers give only a shape's bounding box. Its outline is for the picture alone, so it is
// taken from a plain GeoJSON document and from nothing else.

/** A larger file would take too long to parse whole, and to draw. */
const MAX_BYTES = 2 ** 25;

/** A ring, a line, or a lone point. */
export type Outline = readonly (readonly number[])[];

interface GeoJson {
  readonly type?: string;
  readonly features?: unknown;
  readonly geometry?: unknown;
  readonly geometries?: unknown;
  readonly coordinates?: unknown;
}

function listsOfPositions(nested: unknown): Outline[] {
  if (!Array.isArray(nested)) return [];
  const first: unknown = nested[0];
  if (typeof first === 'number') return [[nested]];
  const isList = Array.isArray(first) && typeof first[0] === 'number';
  return isList ? [nested.filter(Array.isArray)] : nested.flatMap(listsOfPositions);
}

function outlinesOf(value: unknown): Outline[] {
  if (Array.isArray(value)) return value.flatMap(outlinesOf);
  if (!value) return [];
  const { type, features, geometry, geometries, coordinates } = value as GeoJson;
  if (!coordinates) return outlinesOf(features ?? geometry ?? geometries);
  const lists = listsOfPositions(coordinates);
  return type === 'MultiPoint' ? lists.flat().map((point) => [point]) : lists;
}

/** `undefined` for a file that is large, compressed, or in another format. */
export async function readOutlines(file: Blob): Promise<Outline[] | undefined> {
  if (file.size > MAX_BYTES) return undefined;
  const document: unknown = await new Response(file).json().catch(() => undefined);
  const outlines = outlinesOf(document);
  return outlines.length > 0 ? outlines : undefined;
}
