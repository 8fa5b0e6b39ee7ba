import { RangecastError } from '@rangecast/core';
import { CORNERS } from '@rangecast/core/internal';
import { bySource, type DataSource, type Dispatch, type Formats } from '../formats.js';
import type { Table } from '../table.js';
import type { Boxes } from './boxes.js';
import { CORNER_READERS } from './corner-columns.js';
import { boxesOfJsonDocument, boxesOfJsonLines, boxesOfObjects } from './geojson.js';
import { noGeometry, showsShapes, type GeometryRequest } from './geometry-request.js';
import { boxesOfTyped } from './geoparquet.js';
import { checkCornerOptions, type CornerOptions } from './options.js';

const GEOMETRY_READERS: Formats<GeometryRequest, Boxes> = {
  csv: (_, request) => Promise.reject(noGeometry(request)),
  json: boxesOfJsonDocument,
  jsonl: boxesOfJsonLines,
  typed: boxesOfTyped,
  objects: boxesOfObjects,
};

export async function cornersBy(dispatch: Dispatch, options: CornerOptions): Promise<Table> {
  const { columns } = options;
  if (columns?.length === CORNERS.length) return dispatch(CORNER_READERS, { ...options, columns });
  return (await dispatch(GEOMETRY_READERS, options)).finish();
}

/** Whether there are shapes. `undefined` if no geometry can be read at all. */
export async function findShapes(
  dispatch: Dispatch,
  options: CornerOptions,
): Promise<boolean | undefined> {
  if (options.columns && options.columns.length > 1) return false;
  try {
    const trial = { ...options, isTrial: true, skipInvalid: true };
    return showsShapes(await dispatch(GEOMETRY_READERS, trial), options);
  } catch (error) {
    if (error instanceof RangecastError) return undefined;
    throw error;
  }
}

/**
 * Reads each row's bounding box, as the four columns that `buildShapes` takes: from the geometries
 * of GeoJSON or GeoParquet, or from four columns of anything that {@link readColumns} reads. An
 * empty or null geometry is a skipped row.
 *
 * @example
 * ```js
 * import { buildShapes } from '@rangecast/compact';
 * import { readCorners } from '@rangecast/sources';
 *
 * const road = new Blob(['{"type": "LineString", "coordinates": [[2, 49], [5, 46]]}']);
 * const { columns } = await readCorners(road);
 * console.log(columns.map(([corner]) => corner)); // [ 2, 46, 5, 49 ]
 * console.log(buildShapes(columns).rows); // 1
 * ```
 */
export async function readCorners(source: DataSource, options: CornerOptions = {}): Promise<Table> {
  checkCornerOptions(options);
  return cornersBy((formats, request) => bySource(formats, source, request), options);
}

/**
 * Whether GeoJSON or GeoParquet has a line or a polygon, or whether the one column in `columns`
 * holds geometries. It reads no further than it must, and is false for a file that it cannot read.
 */
export async function hasShapes(source: DataSource, options: CornerOptions = {}): Promise<boolean> {
  checkCornerOptions(options);
  const dispatch: Dispatch = (formats, request) => bySource(formats, source, request);
  return (await findShapes(dispatch, options)) ?? false;
}
