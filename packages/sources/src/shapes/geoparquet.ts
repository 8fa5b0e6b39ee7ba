// The geometries of a Parquet file. A bbox covering is never used, as it may be rounded.
import { NumberDecoder } from '@rangecast/core/internal';
import { indexOf } from '../names.js';
import type { TypedSource } from '../typed/source.js';
import { Boxes } from './boxes.js';
import { traceCoordinates } from './coordinates.js';
import { BadGeometry } from './extent.js';
import { noGeometry, showsShapes, type GeometryRequest } from './geometry-request.js';
import { traceWkb } from './wkb.js';

const CURVED =
  'has spherical edges, which can leave the box of their ends, and only planar ones are read';

export async function boxesOfTyped(source: TypedSource, request: GeometryRequest): Promise<Boxes> {
  const { fields } = source;
  const { columns, isTrial, onProgress } = request;
  const field = columns
    ? fields[indexOf(columns[0], { cells: fields.map(({ name }) => name) })]
    : fields.find(({ geometry }) => geometry?.isPrimary);
  if (!field?.geometry) throw noGeometry(request);
  const { encoding, isSpherical, hasOnlyPoints } = field.geometry;
  const boxes = new Boxes(request, 'Row');
  if (isTrial && !columns && hasOnlyPoints) return boxes;

  const visit = (cell: unknown): void =>
    boxes.push(boxes.length + 1, (extent) => {
      if (cell instanceof Uint8Array) traceWkb(cell, extent);
      else if (cell !== null) traceCoordinates(encoding, cell, extent);
      if (isSpherical && extent.hasEdges) throw new BadGeometry(CURVED);
    });
  const groups = source.groups ?? [source];
  for (const [index, group] of groups.entries()) {
    await group.scan([{ field, decoder: new NumberDecoder(), visit }], {});
    onProgress?.((index + 1) / groups.length);
    if (isTrial && showsShapes(boxes, request)) break;
  }
  return boxes;
}
