// Rows that are objects: from JSON, from GeoJSON, or from the caller.
import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { ColumnReader, finishColumns, type Unit } from '../cells/column.js';
import { trim } from '../cells/text.js';
import { axisNamed, notAPoint, pointsOf } from '../geometry.js';
import { fold, listCells, matches } from '../names.js';
import type { ListOptions, ReadOptions } from '../options.js';
import { refuseRow } from '../refuse-row.js';
import { tableOf, type Table } from '../table.js';
import type { Places } from '../whole/places.js';
import { flatten, type Row } from './nested.js';
import { numeralIn, plainValue } from './rewrite.js';

export function isObject(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Takes rows in order, as `JsonRewriter` leaves them, each with its line or row number. */
export interface RowSink {
  readonly length: number;
  /** Whether it needs no more rows. */
  readonly isFull?: boolean;
  push(value: unknown, at: number): void;
}

/** A value as a row, or `undefined` if it is missing or skipped. */
export function rowOf(
  value: unknown,
  unit: Unit,
  at: number,
  options: ListOptions,
): Row | undefined {
  if (isObject(value)) return value;
  if (value !== null && value !== undefined) {
    refuseRow(
      unit,
      at,
      `is ${describe(plainValue(value))}, not an object such as {"a": 1}`,
      options,
    );
  }
  return undefined;
}

/** One chosen column, and where each row keeps it. */
class Field {
  readonly cells: ColumnReader;
  /** The coordinate that it is, or -1. The first feature decides, so that no column mixes the two. */
  axis: number | undefined;
  /** The key that was first seen to hold it. */
  key: string | undefined;
  /** For each key met since, whether it is another spelling. One seen beside `key` is not. */
  private readonly spellings = new Map<string, boolean>();

  constructor(
    readonly choice: string,
    options: ReadOptions,
    private readonly unit: Unit,
  ) {
    this.cells = new ColumnReader(choice.trim(), options, unit);
  }

  valueIn(row: Row, at: number): unknown {
    if (this.key === undefined) this.findKey(Object.keys(row), at);
    if (this.key === undefined) return undefined;
    const value = row[this.key];
    if (value !== undefined) return value;
    const other = Object.keys(row).find((key) => this.isSpelling(key));
    return other === undefined ? undefined : row[other];
  }

  private isSpelling(key: string): boolean {
    const known = this.spellings.get(key);
    if (known !== undefined) return known;
    const same = fold(key) === fold(this.choice);
    // Rows may have keys of their own without end.
    if (this.spellings.size < 10_000) this.spellings.set(key, same);
    return same;
  }

  private findKey(keys: string[], at: number): void {
    if (!keys.some((key) => this.isSpelling(key))) return;
    const found = matches({ cells: keys }, this.choice).map((index) => keys[index]);
    if (found.length > 1) {
      throw new RangecastError(
        'SOURCE_AMBIGUOUS',
        `${this.unit} ${at} has the keys ${found.map(describe).join(' and ')}; spell the column as one of them.`,
      );
    }
    [this.key] = found;
    this.cells.name = trim(this.key);
    for (const key of keys) this.spellings.set(key, false);
  }
}

/** Hands each object's chosen values to their columns. */
export class ObjectReader implements RowSink {
  length = 0;
  private readonly fields: Field[];
  /** Whether a choice may be inside an object, as `location.lng` is. */
  private readonly looksInside: boolean;
  private firstNames: string[] | undefined;
  private firstSkipped: { row: number; at: number } | undefined;

  constructor(
    private readonly options: ReadOptions,
    private readonly unit: Unit,
    private readonly places?: Places,
  ) {
    // An object's keys have no order to count in, so a numeral is a name.
    this.fields = options.columns.map((choice) => new Field(String(choice), options, unit));
    this.looksInside = this.fields.some(({ choice }) => choice.includes('.'));
  }

  get hasEveryColumn(): boolean {
    return this.unseen() === undefined;
  }

  push(value: unknown, at: number): void {
    this.length++;
    const row = rowOf(value, this.unit, at, this.options);
    if (row && looksLikeFeature(row)) {
      this.pushFeature(row, at);
      return;
    }
    if (row) this.firstNames ??= Object.keys(flatten(row));
    const cells = row && this.looksInside ? flatten(row) : row;
    this.places?.push(at);
    for (const field of this.fields) this.pushCell(field, cells && field.valueIn(cells, at), at);
  }

  finish(): Table {
    const unseen = this.length > 0 && this.unseen();
    if (unseen) {
      const names = listCells({ cells: this.firstNames ?? [] }) || 'no keys';
      throw new RangecastError(
        'UNKNOWN_COLUMN',
        `There is no column ${describe(unseen.choice)} in any row; the first has ${names}.`,
      );
    }
    const columns = finishColumns(this.fields.map(({ cells }) => cells));
    const { row, at } = this.firstSkipped ?? {};
    return { ...tableOf(columns, this.unit === 'Line' ? at : undefined), firstSkippedRow: row };
  }

  private unseen(): Field | undefined {
    return this.fields.find(({ key, axis = -1 }) => key === undefined && axis < 0);
  }

  private pushCell({ cells }: Field, cell: unknown, at: number): void {
    const digits = numeralIn(cell);
    const value = digits === undefined ? cell : Number(digits);
    if (!cells.pushValue(value, at)) this.firstSkipped ??= { row: this.length, at };
    else if (digits !== undefined) cells.precision.check(digits, value as number);
  }

  /** If a coordinate is chosen, each point of a MultiPoint is a row. */
  private pushFeature({ geometry, properties }: Row, at: number): void {
    const own = isObject(properties) ? properties : {};
    this.firstNames ??= ['lon', 'lat', ...Object.keys(flatten(own))];
    const cells = this.looksInside ? flatten(own) : own;
    const values = this.fields.map((field) => {
      const value = (field.axis ?? -1) < 0 ? field.valueIn(cells, at) : undefined;
      field.axis ??= field.key === undefined ? axisNamed(field.choice) : -1;
      return value;
    });
    const hasAxis = this.fields.some(({ axis = -1 }) => axis >= 0);
    const points = hasAxis && isObject(geometry) ? this.pointsIn(geometry, at) : [];
    for (const point of points.length > 0 ? points : [[]]) {
      this.places?.push(at);
      this.fields.forEach((field, c) => {
        const { axis = -1 } = field;
        this.pushCell(field, axis < 0 ? values[c] : point[axis], at);
      });
    }
  }

  private pointsIn(geometry: Row, at: number): unknown[][] {
    const points = pointsOf(geometry);
    if (points) return points;
    refuseRow(this.unit, at, notAPoint(geometry.type), this.options);
    return [];
  }
}

/** Some writers leave out an empty member, or write `feature`. */
export function looksLikeFeature(row: Row): boolean {
  const [geometry, properties] = ['geometry' in row, 'properties' in row];
  return row.type === 'Feature' ? geometry || properties : geometry && properties && 'type' in row;
}

export function readObjects(rows: readonly unknown[], options: ReadOptions): Table {
  const reader = new ObjectReader(options, 'Row');
  for (let row = 0; row < rows.length; row++) reader.push(rows[row], row + 1);
  return reader.finish();
}
