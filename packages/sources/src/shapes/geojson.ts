// Finds the geometries in JSON: a collection's, one to a line, or one alone.
import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import type { Unit } from '../cells/column.js';
import { scanJsonDocument, type OuterObject } from '../json/document.js';
import { scanJsonLines } from '../json/lines.js';
import { SAMPLE_ROWS } from '../json/list.js';
import { flatten, type Row } from '../json/nested.js';
import { looksLikeFeature, rowOf, type RowSink } from '../json/objects.js';
import { matches } from '../names.js';
import { Boxes } from './boxes.js';
import { isGeometry, traceGeoJson } from './coordinates.js';
import { noGeometry, showsShapes, type GeometryRequest } from './geometry-request.js';

/** The members that make up a document that is one feature or one geometry. */
const LONE_MEMBERS = ['type', 'geometry', 'properties', 'coordinates', 'geometries'];

/** The value of a column of a row, in any letter case. A feature's columns are its properties. */
function cellIn(row: Row, name: string): unknown {
  const own = looksLikeFeature(row) ? { geometry: row.geometry, ...(row.properties as Row) } : row;
  const cells = name.includes('.') ? flatten(own) : own;
  const keys = Object.keys(cells);
  const index = name in cells ? keys.indexOf(name) : matches({ cells: keys }, name).at(0);
  return index === undefined ? undefined : cells[keys[index]];
}

class GeometrySink implements RowSink {
  readonly boxes: Boxes;
  /** Whether any row has had a geometry, if only a null one. */
  isFound = false;

  constructor(
    private readonly request: GeometryRequest,
    private readonly unit: Unit,
  ) {
    this.boxes = new Boxes(request, unit);
  }

  get length(): number {
    return this.boxes.length;
  }

  get isFull(): boolean {
    const { request, boxes } = this;
    if (!request.isTrial) return false;
    const isHopeless = boxes.length >= SAMPLE_ROWS && (!this.isFound || !!request.columns);
    return isHopeless || showsShapes(boxes, request);
  }

  push(value: unknown, at: number): void {
    const row = rowOf(value, this.unit, at, this.request);
    if (row?.type === 'FeatureCollection' && Array.isArray(row.features)) {
      for (const feature of row.features) this.push(feature, at);
      return;
    }
    const geometry = row && this.geometryIn(row);
    this.isFound ||= geometry !== undefined;
    this.boxes.push(at, (extent) => traceGeoJson(geometry, extent));
  }

  finish(): Boxes {
    if (this.length > 0 && !this.isFound) throw noGeometry(this.request);
    return this.boxes;
  }

  private geometryIn(row: Row): unknown {
    const { columns, isTrial } = this.request;
    if (columns) return cellIn(row, String(columns[0]));
    if (looksLikeFeature(row)) return row.geometry ?? null;
    if (isGeometry(row)) return row;
    // A damaged feature or geometry must not pass for an empty one, but it is no sign of GeoJSON.
    if (isTrial) return undefined;
    return 'coordinates' in row ? row : row.geometry;
  }
}

export function boxesOfObjects(rows: readonly unknown[], request: GeometryRequest): Boxes {
  const sink = new GeometrySink(request, 'Row');
  for (let row = 0; row < rows.length; row++) sink.push(rows[row], row + 1);
  return sink.finish();
}

export async function boxesOfJsonLines(
  texts: AsyncIterable<string>,
  request: GeometryRequest,
): Promise<Boxes> {
  const sink = new GeometrySink(request, 'Line');
  await scanJsonLines(texts, request, sink);
  return sink.finish();
}

export async function boxesOfJsonDocument(
  texts: AsyncIterable<string>,
  request: GeometryRequest,
): Promise<Boxes> {
  const outer: OuterObject = { keys: LONE_MEMBERS, members: {} };
  const newSink = (): GeometrySink => new GeometrySink(request, 'Row');
  const arrays = await scanJsonDocument(texts, request, newSink, outer);
  const { members } = outer;
  const features = arrays.get('features');
  if (features) return features.finish();
  if (looksLikeFeature(members) || isGeometry(members)) return boxesOfObjects([members], request);
  if (arrays.size === 0 && members.type !== undefined && members.type !== 'FeatureCollection')
    throw noGeometry(request);

  const found = [...arrays].filter(([, sink]) => sink.isFound);
  const sink = found.at(0)?.[1] ?? [...arrays.values()].at(0);
  if (found.length > 1) {
    throw new RangecastError(
      'SOURCE_AMBIGUOUS',
      `The arrays ${found.map(([name]) => describe(name)).join(' and ')} each have geometries; save the one to read as a file of its own.`,
    );
  }
  return sink?.finish() ?? new Boxes(request, 'Row');
}
