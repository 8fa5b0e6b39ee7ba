import { describe, RangecastError } from '../errors.js';
import type { NumericColumn, TableColumn, TableColumnKind } from '../table-column.js';
import { firstMisfit, widerKind } from './column-info.js';
import { timeText } from './decoder.js';

/** The types of cell that one column cannot mix, unless its kind is given. */
type CellType = 'number' | 'Date' | 'boolean' | 'string';

/** What each kind with a rule asks of a cell. */
const RULES = {
  integer: 'a whole number',
  date: 'a midnight in UTC',
  boolean: 'true, false, 0 or 1',
};

/** A column of numbers, which are checked against its kind. With none given, it is inferred. */
export function numericColumn(
  name: string,
  values: Float64Array,
  kind: NumericColumn['kind'] | undefined,
): NumericColumn {
  if (kind === undefined) {
    const isWhole = firstMisfit(values, 'integer') < 0 && values.some(Number.isFinite);
    return { name, kind: isWhole ? 'integer' : 'number', values };
  }
  if (kind === 'number' || kind === 'timestamp') return { name, kind, values };
  const row = firstMisfit(values, kind);
  if (row < 0) return { name, kind, values };
  throw new RangecastError(
    'INVALID_VALUE',
    `Column ${describe(name)} has ${kind === 'date' ? timeText(values[row]) : values[row]} at index ${row}, which is not ${RULES[kind]}; give it the kind ${widerKind(kind)}.`,
  );
}

/** Collects a column from cells of any type. A row that is never set is empty. */
export class ColumnBuilder {
  readonly #name: string;
  readonly #rows: number;
  readonly #kind: TableColumnKind | undefined;
  /** The type of the first cell that is not empty, and its row. */
  #type: CellType | undefined;
  #firstRow = 0;
  #numbers = new Float64Array(0);
  #texts: (string | null)[] = [];
  #isRounded = false;

  constructor(name: string, rows: number, kind: TableColumnKind | undefined) {
    this.#name = name;
    this.#rows = rows;
    this.#kind = kind;
  }

  set(row: number, cell: unknown): void {
    if (typeof cell === 'number' && this.#type === 'number') this.#numbers[row] = cell;
    else if (typeof cell === 'string' && this.#type === 'string') this.#texts[row] = cell;
    else if (typeof cell === 'boolean' && this.#type === 'boolean')
      this.#numbers[row] = cell ? 1 : 0;
    else if (this.#type === 'Date' && cell instanceof Date) this.#numbers[row] = cell.getTime();
    else if (cell !== null && cell !== undefined) this.#convert(row, cell);
  }

  finish(): TableColumn {
    const name = this.#name;
    if (this.#type === undefined)
      this.#start((this.#kind ?? 'text') === 'text' ? 'string' : 'number');
    if (this.#type === 'string') return { name, kind: 'text', values: this.#texts };
    const values = this.#numbers;
    let kind = this.#kind as NumericColumn['kind'] | undefined;
    if (this.#type === 'boolean') kind ??= 'boolean';
    if (this.#type === 'Date') kind ??= firstMisfit(values, 'date') < 0 ? 'date' : 'timestamp';
    const column = numericColumn(name, values, kind);
    return this.#isRounded ? { ...column, isRounded: true } : column;
  }

  #start(type: CellType): void {
    this.#type = type;
    if (type === 'string') this.#texts = new Array<string | null>(this.#rows).fill(null);
    else this.#numbers = new Float64Array(this.#rows).fill(NaN);
  }

  #convert(row: number, cell: unknown): void {
    const type = this.#typeOf(row, cell);
    const value = type === 'string' ? 0 : cell instanceof Date ? cell.getTime() : Number(cell);
    if (Number.isNaN(value)) return;
    const isText = this.#kind === 'text';
    if (type === 'string' && this.#kind && !isText) {
      throw this.#refuse(
        row,
        cell,
        `, but its kind is ${this.#kind}; convert the text first, or give it the kind text`,
      );
    }
    if (this.#type === undefined) {
      this.#start(isText ? 'string' : type);
      this.#firstRow = row;
    } else if (type !== this.#type && !this.#kind) {
      throw this.#refuse(
        row,
        cell,
        `, but a ${this.#type} at index ${this.#firstRow}; use one type, or give it the kind text in kinds`,
      );
    }
    if (this.#type === 'string') {
      this.#texts[row] = type === 'Date' ? timeText(value) : String(cell);
    } else {
      this.#numbers[row] = value;
      this.#isRounded ||= typeof cell === 'bigint' && !Number.isSafeInteger(value);
    }
  }

  #typeOf(row: number, cell: unknown): CellType {
    if (typeof cell === 'number' || typeof cell === 'bigint') return 'number';
    if (typeof cell === 'boolean') return 'boolean';
    if (typeof cell === 'string') return 'string';
    if (cell instanceof Date) return 'Date';
    throw this.#refuse(
      row,
      cell,
      '; pass a number, bigint, string, boolean, Date or null, or name the column in exclude',
    );
  }

  #refuse(row: number, cell: unknown, rest: string): RangecastError {
    const shown = cell instanceof Date ? 'a Date' : describe(cell);
    return new RangecastError(
      'INVALID_VALUE',
      `Column ${describe(this.#name)} has ${shown} at index ${row}${rest}.`,
    );
  }
}
