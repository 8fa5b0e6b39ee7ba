// A Parquet file's columns, from its footer.
import type { TableColumnKind } from '@rangecast/core';
import { parquetSchema, type FileMetaData, type SchemaElement, type SchemaTree } from 'hyparquet';
import { AXES } from '../geometry.js';
import type { GeometryInfo, TypedField } from './source.js';

export interface ParquetField extends TypedField {
  /** The elements from the top level down to the one that holds its values. */
  readonly path: readonly SchemaElement[];
  /** The elements inside that one, in the schema's order. */
  readonly inner: readonly SchemaElement[];
}

/** GeoParquet's metadata. */
interface Geo {
  readonly primary_column?: string;
  readonly columns?: Partial<
    Record<string, { encoding?: string; geometry_types?: string[]; edges?: string }>
  >;
}

/** A type has up to three names, and writers differ in which they give. */
function typeOf(element: SchemaElement): string {
  if (element.repetition_type === 'REPEATED') return 'LIST';
  return element.logical_type?.type ?? element.converted_type ?? element.type ?? 'STRUCT';
}

export function isTimeOfDay(type: string): boolean {
  return /^TIME(?!STAMP)/.test(type);
}

function kindOf(type: string): TableColumnKind | undefined {
  if (type === 'BOOLEAN') return 'boolean';
  if (type === 'DATE') return 'date';
  if (type.startsWith('TIMESTAMP') || type === 'INT96') return 'timestamp';
  if (/^U?INT(?!ERVAL)/.test(type)) return 'integer';
  if (/^(?:FLOAT|DOUBLE|DECIMAL)/.test(type)) return 'number';
  const isText = /^(?:STRING|UTF8|ENUM|BYTE_ARRAY|NULL|UUID)/.test(type) || isTimeOfDay(type);
  return isText ? 'text' : undefined;
}

function elementsOf({ element, children }: SchemaTree): SchemaElement[] {
  return [element, ...children.flatMap(elementsOf)];
}

function fieldOf({ element, children }: SchemaTree, above: readonly SchemaElement[]): ParquetField {
  const type = typeOf(element);
  const path = [...above, element];
  const field = {
    name: element.name,
    type,
    kind: kindOf(type),
    path,
    inner: children.flatMap(elementsOf),
  };
  return type === 'STRUCT'
    ? { ...field, children: children.map((child) => fieldOf(child, path)) }
    : field;
}

/** A geometry with its coordinates as children. Those that it is not said to have are optional. */
function withAxes(geometry: ParquetField, geo: Geo): ParquetField {
  const { encoding, geometry_types: types = [] } = geo.columns?.[geometry.name] ?? {};
  if (encoding === 'point') {
    const children = geometry.children?.map((child) => {
      const index = ['x', 'y', 'z'].indexOf(child.name);
      return index < 0 ? child : { ...child, axis: { index, isOptional: false } };
    });
    return { ...geometry, children };
  }
  const hasPoints = types.length === 0 || types.some((type) => type.includes('Point'));
  if (!isGeometry(geometry.type)) return geometry;
  const hasZ = types.some((type) => type.includes(' Z'));
  // In a point with a measure and no height, the measure comes third.
  const axes = types.length > 0 && !hasZ ? AXES.slice(0, 2) : AXES;
  const children = axes.map((_, index): ParquetField => ({
    ...geometry,
    kind: 'number',
    axis: { index, isOptional: !hasPoints || (index === 2 && !hasZ) },
  }));
  return { ...geometry, children };
}

export function isGeometry(type: string): boolean {
  return type === 'GEOMETRY' || type === 'GEOGRAPHY';
}

function geometryOf(
  { name, type }: ParquetField,
  geo: Geo,
  isPrimary: boolean,
): GeometryInfo | undefined {
  const column = geo.columns?.[name];
  if (!column && !isGeometry(type)) return undefined;
  const { encoding = 'WKB', edges = 'planar' } = column ?? {};
  const types = column?.geometry_types ?? [];
  return {
    encoding,
    isPrimary,
    isSpherical: type === 'GEOGRAPHY' || edges !== 'planar',
    hasOnlyPoints: types.length > 0 && types.every((each) => each.includes('Point')),
  };
}

export function parquetFields(metadata: FileMetaData): ParquetField[] {
  const fields = parquetSchema(metadata).children.map((tree) => fieldOf(tree, []));
  const json = metadata.key_value_metadata?.find(({ key }) => key === 'geo')?.value;
  const geo = (json ? JSON.parse(json) : {}) as Geo;
  const primary =
    fields.find(({ name }) => name === geo.primary_column) ??
    fields.find(({ type }) => isGeometry(type));
  return fields.map((field) => ({
    ...(field === primary ? withAxes(field, geo) : field),
    geometry: geometryOf(field, geo, field === primary),
  }));
}
