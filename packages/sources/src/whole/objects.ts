// Rows that are objects: from JSON, from GeoJSON, or from the caller.
import { RangecastError } from '@rangecast/core';
import { checkColumnCount, describe } from '@rangecast/core/internal';
import type { Unit } from '../cells/column.js';
import { scanJsonDocument } from '../json/document.js';
import { scanJsonLines } from '../json/lines.js';
import {
  AXES,
  axisNamed,
  isObject,
  isPoint,
  looksLikeFeature,
  rowOf,
  type Row,
  type RowSink,
} from '../json/objects.js';
import { numeralIn } from '../json/rewrite.js';
import { fold, isNumeral, matches } from '../names.js';
import { CellStore } from './cell-store.js';
import { inferColumns, type StoredColumn } from './infer.js';
import type { TableRequest } from './options.js';
import { Places } from './places.js';
import { distinctNames } from './selection.js';
import { Numeral } from './spelling.js';
import { leaveOut, noRemarks, type TablePart } from './table.js';

/** The cells under one key. */
class Field {
  readonly store = new CellStore();
  /** The type of a cell that no column can hold, if there was one. */
  otherType: string | undefined;

  set(row: number, cell: unknown): void {
    if (this.otherType) return;
    const isScalar = Object(cell) !== cell ? typeof cell !== 'symbol' : cell instanceof Date;
    if (!isScalar) {
      this.otherType = Array.isArray(cell) ? 'array' : typeof cell;
      return;
    }
    const digits = typeof cell === 'bigint' ? String(cell) : numeralIn(cell);
    this.store.padTo(row);
    this.store.push(digits === undefined ? cell : new Numeral(digits));
  }
}

/** Keeps the cells of every key that may be chosen. */
class ObjectTable implements RowSink {
  readonly isExact = true;
  length = 0;
  private readonly places: Places;
  /** Every key in the order that it was met, with `null` for one that is not wanted. */
  private readonly fields = new Map<string, Field | null>();
  private fieldCount = 0;
  /** The coordinates of features, as many as any point has had. */
  private readonly axes: Field[] = [];
  private hasShapes = false;

  constructor(
    private readonly request: TableRequest,
    unit: Unit,
  ) {
    this.places = new Places(unit);
  }

  get hasEveryColumn(): boolean {
    const cells = this.named().map(([name]) => name);
    const { columns = [] } = this.request.selection;
    return columns.every((choice) => isNumeral(choice) || matches({ cells }, choice).length > 0);
  }

  push(value: unknown, at: number): void {
    const { places, request } = this;
    this.length++;
    const cells = rowOf(value, places.unit, at, request);
    if (!cells && value !== null && request.skipInvalid) return;
    const row = places.rows;
    places.push(at);
    if (cells && looksLikeFeature(cells)) this.pushFeature(cells, row);
    else if (cells) this.pushKeys(cells, row);
  }

  finish(): TablePart {
    const { request, places } = this;
    const { selection } = request;
    // With no rows there are no keys, so the columns are those that the options name.
    const named =
      this.length > 0
        ? this.named()
        : [...new Set(selection.choices.map(String))].map((name) => [name, new Field()] as const);
    const names = distinctNames(named.map(([name]) => name));
    const stored: StoredColumn[] = [];
    const leftOut = [];
    for (const { name, kind, index } of selection.choose(names)) {
      const { store, otherType } = named[index][1] ?? new Field();
      if (otherType) leftOut.push(leaveOut(name, otherType, selection));
      else stored.push({ name, kind, store });
    }
    const inferred = inferColumns(stored, request, { places, isTyped: true });
    const { rows } = places;
    return { ...noRemarks(), ...inferred, names, rows, leftOut, skippedRows: this.length - rows };
  }

  private pushKeys(cells: Row, row: number): void {
    for (const key of Object.keys(cells)) {
      let field = this.fields.get(key);
      if (field === undefined) {
        field = this.request.selection.mayChoose(key) ? new Field() : null;
        this.fields.set(key, field);
        if (field) checkColumnCount(++this.fieldCount);
      }
      field?.set(row, cells[key]);
    }
  }

  private pushFeature({ geometry, properties }: Row, row: number): void {
    if (isObject(properties)) this.pushKeys(properties, row);
    if (!isObject(geometry)) return;
    this.hasShapes ||= !isPoint(geometry);
    if (this.hasShapes || !Array.isArray(geometry.coordinates)) return;
    geometry.coordinates.slice(0, AXES.length).forEach((coordinate, axis) => {
      const field = (this.axes[axis] ??= new Field());
      // A coordinate is a number even in quotes.
      field.store.hasValues = true;
      field.set(row, coordinate);
    });
  }

  /** The fields, after a point's coordinates under names that no property has. */
  private named(): (readonly [name: string, field: Field | null])[] {
    if (this.hasShapes) {
      const geometry = new Field();
      geometry.otherType = 'geometry';
      return [...this.fields, ['geometry', geometry]];
    }
    const keys = new Set([...this.fields.keys()].map(fold));
    const asked = this.request.selection.choices.map(String);
    const axes = this.axes.flatMap((field, axis) => {
      const spellings = [...asked.filter((name) => axisNamed(name) === axis), ...AXES[axis]];
      const name = spellings.find((each) => !keys.has(fold(each)));
      return name === undefined ? [] : [[name, field] as const];
    });
    return [...axes, ...this.fields];
  }
}

export function readObjectTable(rows: readonly unknown[], request: TableRequest): TablePart {
  const table = new ObjectTable(request, 'Row');
  for (let row = 0; row < rows.length; row++) table.push(rows[row], row + 1);
  return table.finish();
}

export async function readJsonLinesTable(
  texts: AsyncIterable<string>,
  request: TableRequest,
): Promise<TablePart> {
  const table = new ObjectTable(request, 'Line');
  await scanJsonLines(texts, request, table);
  return table.finish();
}

/** Of several arrays, the longest with the chosen columns is read. */
export async function readJsonTable(
  texts: AsyncIterable<string>,
  request: TableRequest,
): Promise<TablePart> {
  const newTable = (): ObjectTable => new ObjectTable(request, 'Row');
  const arrays = [...(await scanJsonDocument(texts, request, newTable))];
  arrays.sort(([, a], [, b]) => b.length - a.length);
  const fitting = arrays.filter(([, table]) => table.hasEveryColumn);
  if (fitting.length > 1 && fitting[0][1].length === fitting[1][1].length) {
    throw new RangecastError(
      'SOURCE_AMBIGUOUS',
      `The arrays ${describe(fitting[0][0])} and ${describe(fitting[1][0])} may each be the table; choose columns that only one has, or save it as a file of its own.`,
    );
  }
  const part = ((fitting.at(0) ?? arrays.at(0))?.[1] ?? newTable()).finish();
  const others = fitting.slice(1).map(([name]) => ({ name: String(name), type: 'another table' }));
  return { ...part, leftOut: [...part.leftOut, ...others] };
}
