import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import type { Boxes } from './boxes.js';
import type { CornerOptions } from './options.js';

/** What to read of one geometry column, or of the source's own. */
export interface GeometryRequest extends CornerOptions {
  /** Set to learn only whether there are shapes. The read then ends once that is known. */
  readonly isTrial?: boolean;
}

/** Points count only in a column that is named, since they can also be read as coordinates. */
export function showsShapes(boxes: Boxes, { columns }: CornerOptions): boolean {
  return columns ? boxes.hasBox : boxes.hasEdges;
}

export function noGeometry({ columns }: CornerOptions): RangecastError {
  const name = columns ? ` named ${describe(columns[0])}` : '';
  return new RangecastError(
    'UNKNOWN_COLUMN',
    `There is no geometry${name}; read GeoJSON, GeoParquet or PostGIS, or choose four columns: xmin, ymin, xmax and ymax.`,
  );
}
