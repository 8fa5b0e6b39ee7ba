// The bounding boxes of a PostGIS column. The server works them out, in double precision.
import { RangecastError } from '@rangecast/core';
import { describe, listNames, TURN } from '@rangecast/core/internal';
import { Boxes } from '../shapes/boxes.js';
import type { Extent } from '../shapes/extent.js';
import { noGeometry } from '../shapes/geometry-request.js';
import { chooseColumns, quoteName } from './names.js';
import type { Session } from './postgres-session.js';
import { openInPostgres } from './postgres.js';
import type { FoundTable } from './server.js';
import { unordered, type ShapeTable, type ShapeTableOptions } from './shapes.js';

/** PostGIS's functions are in the schema of its types, which need not be on the search path. */
const SPATIAL_TYPES = `SELECT oid, typname, typnamespace::regnamespace::text FROM pg_catalog.pg_type
  WHERE typname IN ('geometry', 'geography') AND typtype = 'b'`;

interface SpatialColumn {
  readonly name: string;
  readonly isGeography: boolean;
  /** Quoted. */
  readonly schema: string;
}

async function chooseColumn(
  { ask }: Session,
  { from, names }: FoundTable,
  options: ShapeTableOptions,
): Promise<SpatialColumn> {
  const chosen = options.columns && chooseColumns(names, options.columns);
  const { rows: types } = await ask(SPATIAL_TYPES);
  // Unlike the catalogue, a result gives the type that lies under a domain.
  const fields = types.length > 0 ? (await ask(`SELECT (NULL::${from}).*`)).fields : [];
  const spatial = fields.flatMap(({ name, dataTypeID }, at) => {
    const type = types.find(([id]) => Number(id) === dataTypeID);
    if (!type || chosen?.includes(at) === false) return [];
    return { name, isGeography: type[1] === 'geography', schema: String(type[2]) };
  });
  if (spatial.length === 0) throw noGeometry(options);
  if (spatial.length === 1) return spatial[0];
  throw new RangecastError(
    'SOURCE_AMBIGUOUS',
    `The table has several geometries; choose one of the columns ${listNames(spatial.map(({ name }) => name))}.`,
  );
}

/**
 * Each row's ymin and ymax, the least and greatest x of its parts, and whether its edges follow the
 * globe. Only a geometry that is over half a turn wide can be narrower across the antimeridian,
 * so no other is taken apart.
 */
function boxQuery(
  from: string,
  { name, schema, isGeography }: SpatialColumn,
  wrap = false,
): string {
  const [xmin, xmax, ymin, ymax] = ['xmin', 'xmax', 'ymin', 'ymax'].map(
    (end) => `${schema}.st_${end}(box)`,
  );
  const span = `${xmin}::text || ' ' || ${xmax}::text`;
  const parts = `SELECT string_agg(${span}, ' ') FROM ${schema}.st_dump(shape) AS part, ${schema}.box3d(part.geom) AS box`;
  const spans = wrap
    ? `CASE WHEN ${xmax} - ${xmin} > ${TURN / 2} THEN (${parts}) ELSE ${span} END`
    : span;
  const isCurved = isGeography ? `${schema}.st_dimension(shape) > 0` : 'false';
  // OFFSET 0 has each box worked out once.
  const shapes = `SELECT ${quoteName(name)}::${schema}.geometry AS shape FROM ${from}`;
  const boxes = `SELECT shape, ${schema}.box3d(shape) AS box FROM (${shapes}) AS shapes OFFSET 0`;
  return `SELECT ${ymin}, ${ymax}, ${spans}, ${isCurved} FROM (${boxes}) AS boxes`;
}

function traceSpans(spans: string, ymin: number, ymax: number, extent: Extent): void {
  const xs = spans.split(' ').map(Number);
  for (let at = 0; at < xs.length; at += 2) {
    extent.add(xs[at], ymin);
    extent.add(xs[at + 1], ymax);
    extent.endPart();
  }
}

function curvedGeography({ name }: SpatialColumn): RangecastError {
  return new RangecastError(
    'INVALID_VALUE',
    `Column ${describe(name)} has lines or polygons of type geography, whose edges can leave the box of their ends; read a view that has ST_Segmentize(column, 10000)::geometry.`,
  );
}

export function openPostgis(url: string, options: ShapeTableOptions): Promise<ShapeTable> {
  return openInPostgres(url, options, async (session, table) => {
    const column = await chooseColumn(session, table, options);
    const readCorners: ShapeTable['readCorners'] = async () => {
      const boxes = new Boxes(options, 'Row', (_, fault) => {
        throw new RangecastError('INVALID_VALUE', `A row of ${describe(column.name)} ${fault}.`);
      });
      await session.stream(boxQuery(table.from, column, options.wrap), (row) => {
        const [ymin, ymax, spans, isCurved] = row;
        boxes.push(boxes.length + 1, (extent) => {
          if (spans === null) return;
          if (isCurved === 't') throw curvedGeography(column);
          traceSpans(spans, Number(ymin), Number(ymax), extent);
        });
      });
      return unordered(boxes.finish());
    };
    return { readCorners, close: session.close };
  });
}
