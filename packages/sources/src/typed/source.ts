// What Parquet and Arrow share: columns with a declared type, which may be nested in structs.
import { RangecastError, type TableColumnKind } from '@rangecast/core';
import type { Decoder } from '@rangecast/core/internal';
import { nameOfAxis, notAPoint } from '../geometry.js';
import { distinctNames, type Choice } from '../names.js';
import type { ListOptions, TextOptions } from '../options.js';
import { refuseRow } from '../refuse-row.js';

/** A column, or a struct of them. */
export interface TypedField {
  readonly name: string;
  /** The type, in the format's own word. */
  readonly type: string;
  /** What it holds, or `undefined` for a type that is not read, such as a list or a struct. */
  readonly kind: TableColumnKind | undefined;
  readonly children?: readonly TypedField[];
  /** Set for a coordinate of the geometry that is its parent. An optional one has to be asked for. */
  readonly axis?: { readonly index: number; readonly isOptional: boolean };
  /** Set for a column of geometries. Its cells are then WKB, or GeoArrow's nested lists. */
  readonly geometry?: GeometryInfo;
}

export interface GeometryInfo {
  /** `WKB`, or a type in lower case, such as `multipolygon`. */
  readonly encoding: string;
  readonly isPrimary: boolean;
  /** Whether its edges follow the globe. */
  readonly isSpherical: boolean;
  /** Whether the file says so. */
  readonly hasOnlyPoints: boolean;
}

/** A cell that shows that its column cannot be read after all, such as a polygon among points. */
export class Misfit {
  constructor(readonly type: string) {}
}

/** Refuses a chosen coordinate of a geometry that is not one point, unless such rows are skipped. */
export function refuseShape({ type }: Misfit, row: number, options: ListOptions): void {
  const fault = type === 'MultiPoint' ? 'has several points, and a row holds one' : notAPoint(type);
  refuseRow('Row', row + 1, fault, options);
}

/** A column, and who hears of its cells. */
export interface FieldVisitor {
  readonly field: TypedField;
  readonly decoder: Decoder;
  /** Gets each cell in order. One of bytes with no declared meaning is a `Uint8Array`. */
  readonly visit: (cell: unknown, row: number) => void;
}

/** A table whose columns have declared types. */
export interface TypedSource {
  readonly fields: readonly TypedField[];
  /** Its rows in runs that can be read alone, if it has such. They share its `fields`. */
  readonly groups?: readonly TypedSource[];
  /** The length of these columns. */
  rowsOf(fields: readonly TypedField[]): number;
  scan(visitors: readonly FieldVisitor[], options: TextOptions): void | Promise<void>;
}

/** A field under its full name, such as `bbox.xmin`, and the index of the one that holds it. */
export interface FlatField {
  readonly name: string;
  readonly field: TypedField;
  readonly parent?: number;
}

/** Every field at any depth. The top level comes first, so that positions count only that. */
export function flattenFields({ fields }: TypedSource, asked: readonly Choice[] = []): FlatField[] {
  const topNames = fields.map(({ name }) => name);
  const flat: FlatField[] = fields.map((field) => ({ name: field.name, field }));
  for (let parent = 0; parent < flat.length; parent++) {
    for (const field of flat[parent].field.children ?? []) {
      const { axis } = field;
      const name = axis
        ? nameOfAxis(axis.index, topNames, asked)
        : `${flat[parent].name}.${field.name}`;
      if (name === undefined || (axis?.isOptional && !asked.includes(name))) continue;
      flat.push({ name, field, parent });
    }
  }
  const names = distinctNames(flat.map(({ name }) => name));
  return flat.map((each, at) => (at < fields.length ? each : { ...each, name: names[at] }));
}

/** A time of day as text, which sorts in its order. A second has 10 to the `digits` ticks. */
export function timeOfDay(ticks: number | bigint, digits: number): string {
  const seconds = Math.floor(Number(ticks) / 10 ** digits);
  const clock = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  const fraction = String(Number(ticks) % 10 ** digits).padStart(digits, '0');
  const whole = clock.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
  return `${whole}.${fraction}`.replace(/\.?0*$/, '');
}

/** Gives a library's failure to read a file as our error. */
export function damagedAs(format: string): (cause: unknown) => never {
  return (cause) => {
    if (cause instanceof RangecastError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      `The file cannot be read as ${format} (${reason}); if it is cut short or damaged, copy or export it again.`,
      { cause },
    );
  };
}
