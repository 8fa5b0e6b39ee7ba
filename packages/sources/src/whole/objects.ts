// Rows that are objects: from JSON, from GeoJSON, or from the caller.
import { RangecastError } from '@rangecast/core';
import { checkColumnCount, describe } from '@rangecast/core/internal';
import type { Unit } from '../cells/column.js';
import { AXES, axisNamed, nameOfAxis, notAPoint, pointsOf } from '../geometry.js';
import { scanJsonDocument } from '../json/document.js';
import { scanJsonLines } from '../json/lines.js';
import { isStruct, visitMembers, type Row } from '../json/nested.js';
import { isObject, looksLikeFeature, rowOf, type RowSink } from '../json/objects.js';
import { numeralIn } from '../json/rewrite.js';
import { distinctNames, isNumeral, matches } from '../names.js';
import { refuseRow } from '../refuse-row.js';
import { CellStore } from './cell-store.js';
import { inferColumns, type StoredColumn } from './infer.js';
import type { TableRequest } from './options.js';
import { Places } from './places.js';
import { Numeral } from './spelling.js';
import { leaveOut, noRemarks, type TablePart } from './table.js';

/** An object with more keys than this, an arbitrary limit, is taken for a map and not a record. */
const MAX_MEMBERS = 100;

/** The cells under one key. */
class Field {
  readonly store = new CellStore();
  /** The type of a cell that no column can hold, if there was one. */
  otherType: string | undefined;
  /** How many fields were found in its objects. */
  members = 0;
  private hasOnlyStructs = true;

  /** `parent` is the field whose objects have this one as a member. */
  constructor(readonly parent?: Field) {}

  /** Whether its members are columns in its place. */
  get isStruct(): boolean {
    return this.hasOnlyStructs && this.members <= MAX_MEMBERS && (this.parent?.isStruct ?? true);
  }

  set(row: number, cell: unknown): void {
    if (this.hasOnlyStructs && cell !== null && cell !== undefined)
      this.hasOnlyStructs = isStruct(cell);
    if (this.otherType) return;
    const isScalar = Object(cell) !== cell ? typeof cell !== 'symbol' : cell instanceof Date;
    // As in {"a.b": 1, "a": {"b": 2}}.
    if (this.store.length > row) {
      this.otherType = 'two keys of one name';
      return;
    }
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
export class ObjectTable implements RowSink {
  length = 0;
  /** Hears of the cells that bear on the columns. A coordinate's key is its axis, and a shape's is -1. */
  onCell: ((key: string | number, cell: unknown) => void) | undefined;
  private readonly places: Places;
  /** Every key in the order that it was met, with `null` for one that is not wanted. */
  private readonly fields = new Map<string, Field | null>();
  /** The wanted fields at the top level. */
  private fieldCount = 0;
  /** The coordinates of features, as many as any point has had. */
  private readonly axes: Field[] = [];
  private hasShapes = false;
  private skippedRows = 0;

  constructor(
    private readonly request: TableRequest,
    unit: Unit,
  ) {
    this.places = new Places(unit);
  }

  get rows(): number {
    return this.places.rows;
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
    if (!cells && value !== null && request.skipInvalid) this.skippedRows++;
    else if (cells && looksLikeFeature(cells)) this.pushFeature(cells, at);
    else this.pushRow(cells ?? {}, at);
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
    const indexes = new Map(named.map(([, field], index) => [field, index]));
    const parents = named.map(([, field]) => field?.parent && indexes.get(field.parent));
    for (const { name, kind, index } of selection.choose(names, parents)) {
      const { store, otherType } = named[index][1] ?? new Field();
      if (otherType) leftOut.push(leaveOut(name, otherType, selection));
      else stored.push({ name, kind, store });
    }
    const inferred = inferColumns(stored, request, { places, isTyped: true });
    const { rows } = places;
    return { ...noRemarks(), ...inferred, names, rows, leftOut, skippedRows: this.skippedRows };
  }

  private pushRow(cells: Row, at: number): void {
    const row = this.places.rows;
    this.places.push(at);
    visitMembers(cells, (name, cell, parentName) => {
      let field = this.fields.get(name);
      if (field === undefined) {
        const parent =
          parentName === undefined ? undefined : (this.fields.get(parentName) ?? undefined);
        field = this.request.selection.mayChoose(name) ? new Field(parent) : null;
        if (field && parent) parent.members++;
        else if (field) checkColumnCount(++this.fieldCount);
        this.fields.set(name, field);
        if (!field && this.request.selection.names(name)) this.onCell?.(name, null);
      }
      if (field) this.onCell?.(name, cell);
      field?.set(row, cell);
      return field?.isStruct ?? false;
    });
  }

  /** If a coordinate is asked for, each point of a MultiPoint is a row. Otherwise it is a shape. */
  private pushFeature({ geometry, properties }: Row, at: number): void {
    const own = isObject(properties) ? properties : {};
    this.pushRow(own, at);
    if (!isObject(geometry)) return;
    const points = pointsOf(geometry);
    if (!points || points.length > 1) {
      if (!this.asksForAxis()) this.hasShapes = true;
      else if (!points) refuseRow(this.places.unit, at, notAPoint(geometry.type), this.request);
    }
    if (this.hasShapes) {
      this.onCell?.(-1, null);
      return;
    }
    points?.forEach((point, p) => {
      if (p > 0) this.pushRow(own, at);
      point.slice(0, AXES.length).forEach((coordinate, axis) => {
        const field = (this.axes[axis] ??= new Field());
        // A coordinate is a number even in quotes.
        field.store.hasValues = true;
        field.set(this.places.rows - 1, coordinate);
        this.onCell?.(axis, coordinate);
      });
    });
  }

  private asksForAxis(): boolean {
    const cells = [...this.fields.keys()];
    const { columns = [] } = this.request.selection;
    return columns.some(
      (choice) => axisNamed(String(choice)) >= 0 && matches({ cells }, choice).length === 0,
    );
  }

  /** The fields, after a point's coordinates under names that no property has. */
  private named(): (readonly [name: string, field: Field | null])[] {
    // Positions count the top level, so it comes first.
    const fields = [...this.fields]
      .filter(([, field]) => field?.parent?.isStruct ?? true)
      .sort(([, a], [, b]) => Number(Boolean(a?.parent)) - Number(Boolean(b?.parent)));
    if (this.hasShapes) {
      const geometry = new Field();
      geometry.otherType = 'geometry';
      return [...fields, ['geometry', geometry]];
    }
    const axes = this.axes.flatMap((field, axis) => {
      const name = nameOfAxis(axis, this.fields.keys(), this.request.selection.choices);
      return name === undefined ? [] : [[name, field] as const];
    });
    return [...axes, ...fields];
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

/** Of a document's arrays, the longest with the chosen columns, and the others that have them. */
export function chooseTable<Table extends Pick<ObjectTable, 'length' | 'hasEveryColumn'>>(
  byName: ReadonlyMap<unknown, Table>,
): { name: unknown; table: Table | undefined; others: TablePart['leftOut'] } {
  const arrays = [...byName].sort(([, a], [, b]) => b.length - a.length);
  const fitting = arrays.filter(([, table]) => table.hasEveryColumn);
  if (fitting.length > 1 && fitting[0][1].length === fitting[1][1].length) {
    throw new RangecastError(
      'SOURCE_AMBIGUOUS',
      `The arrays ${describe(fitting[0][0])} and ${describe(fitting[1][0])} may each be the table; choose columns that only one has, or save it as a file of its own.`,
    );
  }
  const [name, table] = fitting.at(0) ?? arrays.at(0) ?? [];
  const others = fitting
    .slice(1)
    .map(([other]) => ({ name: String(other), type: 'another table' }));
  return { name, table, others };
}

export async function readJsonTable(
  texts: AsyncIterable<string>,
  request: TableRequest,
): Promise<TablePart> {
  const newTable = (): ObjectTable => new ObjectTable(request, 'Row');
  const { table = newTable(), others } = chooseTable(
    await scanJsonDocument(texts, request, newTable),
  );
  const part = table.finish();
  return { ...part, leftOut: [...part.leftOut, ...others] };
}
