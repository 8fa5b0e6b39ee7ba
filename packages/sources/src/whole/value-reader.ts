import { RangecastError, type TableColumnKind } from '@rangecast/core';
import {
  DAY,
  describe,
  firstMisfit,
  numericColumn,
  timeText,
  type NumericColumn,
} from '@rangecast/core/internal';
import { ColumnReader } from '../cells/column.js';
import { DAY_LENGTH, plainNumber } from '../cells/plain.js';
import type { Precision } from '../cells/precision.js';
import { trim } from '../cells/text.js';
import { spell, type ReadOptions } from '../options.js';
import { MAX_SHARED, type CellCursor, type CellStore } from './cell-store.js';
import { spellAsText, type TableRequest } from './options.js';
import type { Places } from './places.js';
import {
  hasLeadingZero,
  maybeThousands,
  Numeral,
  readSpelling,
  valueTypeOf,
  type Spelling,
  type ValueType,
} from './spelling.js';
import type { WholeTable } from './table.js';

/** What a row's entry in `values` is, until the column's conventions are known. */
const FINAL = 0;
const SPELLING_INDEX = 1;
const MAYBE_THOUSANDS = 2;

/** What a message calls a value of each kind. */
const WANTED = {
  integer: 'a whole number',
  number: 'a number',
  date: 'a date',
  timestamp: 'a timestamp',
  boolean: 'true or false',
};

/**
 * Reads a column's cells as numbers, times or booleans, if they all are of one such type. Plain
 * cells are read in place. Each other spelling is read once, and gets its value at the end, when the
 * column's decimal mark or order of day and month is known.
 */
export class ValueReader {
  type: ValueType | undefined;
  /** The cells such as `NA` that were read as empty. It is set by `finish`. */
  emptied: WholeTable['emptied'][number] | undefined;
  /** The row at which `read` found that the column is text, if one cell showed it. */
  textRow: number | undefined;
  private readonly values: Float64Array;
  private readonly precision: Precision;
  private hasTime = false;
  private hasInfinity = false;
  private readonly units = new Set<string>();
  /** The spellings that are not plain, each of which has been pushed to `conventions`. */
  private readonly spellings: Spelling[] = [];
  private readonly spellingIndexes = new Map<string, number>();
  private readonly conventions: ColumnReader;
  private readonly states: Uint8Array;
  /** Whether `conventions` has been given a number such as 1.234. One tells it as much as all. */
  private hasDoubt = false;
  /** What `conventions` refused. It does not matter if the column turns out to be text. */
  private fault: unknown;

  constructor(
    private readonly name: string,
    private readonly kind: Exclude<TableColumnKind, 'text'> | undefined,
    private readonly request: TableRequest,
    private readonly places: Places,
  ) {
    this.type = kind && valueTypeOf(kind);
    this.values = new Float64Array(places.rows);
    this.states = new Uint8Array(places.rows);
    this.conventions = new ColumnReader(name, request, places.unit);
    this.precision = this.conventions.precision;
  }

  get decimal(): ReadOptions['decimal'] {
    return this.conventions.decimal;
  }

  /** Reads every cell, unless it finds that the column is text. */
  read(store: CellStore): boolean {
    const { values } = this;
    const cursor = store.cursor();
    let hasBareNumber = false;
    for (let row = 0; row < values.length; row++) {
      cursor.next();
      const value = cursor.start === cursor.end ? NaN : this.readPlain(cursor, row);
      values[row] = value;
      if (!Number.isNaN(value)) hasBareNumber ||= value !== 0;
      else if (!this.readCell(cursor.cell(), row)) {
        this.textRow = row;
        return false;
      }
    }
    if (this.kind) return true;
    if (this.type === 'boolean') return !this.hasInfinity;
    // 10% beside 0.2, or $5 beside €5, are not on one scale.
    const { units } = this;
    if (hasBareNumber) units.add('');
    if (!units.has('%')) units.delete('');
    return this.type !== undefined && units.size <= 1;
  }

  /** `pointIsDecimal` says whether 1.234 may be taken as written when no cell settles it. */
  finish(pointIsDecimal: boolean): NumericColumn {
    const { name, values, kind: given } = this;
    this.fillSpelled(this.spelledValues(pointIsDecimal));
    let kind = given;
    if (this.type === 'boolean') kind = 'boolean';
    if (this.type === 'date') kind ??= this.hasTime ? 'timestamp' : 'date';
    const row = given === 'integer' || given === 'date' ? firstMisfit(values, given) : -1;
    if (row >= 0) {
      const [cell, wider] =
        given === 'date' ? [timeText(values[row]), 'timestamp'] : [values[row], 'number'];
      throw this.refuse(cell, row, `give the column the kind ${wider}`);
    }
    const column = numericColumn(name, values, kind);
    return this.precision.isRounded ? { ...column, isRounded: true } : column;
  }

  private readPlain(cursor: CellCursor, row: number): number {
    const { codes, start, end } = cursor;
    if (this.type === 'number') {
      if (!this.kind && hasLeadingZero(codes, start, end)) return NaN;
      const { markCode } = this.conventions;
      const value = plainNumber(codes, start, end, markCode);
      if (markCode < 0 && Number.isNaN(value)) return this.readDoubtful(cursor, row);
      const isInDoubt = !Number.isNaN(value) && this.precision.doubts(codes, start, end, value);
      if (isInDoubt) this.precision.check(cursor.text(), value);
      return value;
    }
    if (this.type !== 'date') return NaN;
    const time = this.precision.plainTime(codes, start, end);
    this.hasTime ||= end - start > DAY_LENGTH && !Number.isNaN(time);
    return time;
  }

  /** A column of three-place decimals stays in doubt to its end, so it needs a fast path too. */
  private readDoubtful({ codes, start, end }: CellCursor, row: number): number {
    const value = maybeThousands(codes, start, end);
    if (Number.isNaN(value)) return NaN;
    const isFirst = !this.hasDoubt;
    this.hasDoubt = true;
    this.states[row] = MAYBE_THOUSANDS;
    return isFirst ? NaN : value;
  }

  /** Returns whether the column can hold a cell that is not plain. */
  private readCell(cell: unknown, row: number): boolean {
    if (cell === null) return true;
    if (typeof cell !== 'string') return this.readValue(cell, row);
    let index = this.spellingIndexes.get(cell);
    if (index === undefined) {
      const text = trim(cell);
      if (text === '') return true;
      let spelling = readSpelling(text, this.kind && this.type, this.request);
      if (!spelling || !this.admits(spelling)) {
        if (!this.mayEmpty(text, row)) return false;
        spelling = { value: NaN };
      }
      index = this.addSpelling(spelling, text, row);
      if (index < MAX_SHARED) this.spellingIndexes.set(cell, index);
    }
    this.values[row] = index;
    this.states[row] = SPELLING_INDEX;
    return true;
  }

  /** Takes a cell that has a type of its own, as those of JSON do. */
  private readValue(cell: unknown, row: number): boolean {
    const isNumeral = cell instanceof Numeral;
    const value = Number(isNumeral ? cell.digits : cell);
    if (Number.isNaN(value)) return true;
    const isFlag =
      typeof cell === 'boolean' || (this.kind === 'boolean' && (value === 0 || value === 1));
    const type = isFlag ? 'boolean' : cell instanceof Date ? 'date' : 'number';
    if (this.admits({ type: Number.isFinite(value) || !this.type ? type : undefined, value })) {
      this.values[row] = value;
      this.hasTime ||= type === 'date' && value % DAY !== 0;
      if (isNumeral) this.precision.check(cell.digits, value);
      return true;
    }
    const text = isNumeral ? cell.digits : type === 'date' ? timeText(value) : String(cell);
    if (!this.mayEmpty(text, row)) return false;
    this.values[row] = this.addSpelling({ value: NaN }, text, row);
    this.states[row] = SPELLING_INDEX;
    return true;
  }

  /** Whether a cell is of the column's type. The first to have a type sets it. */
  private admits({ type, value, unit }: Spelling): boolean {
    if (value === Infinity || value === -Infinity) {
      this.hasInfinity = true;
      if (this.type === 'boolean') return false;
    }
    if (unit !== undefined) this.units.add(unit);
    return type === undefined || type === (this.type ??= type);
  }

  /** For a cell that the column cannot hold: whether to read it as empty, or the column as text. */
  private mayEmpty(text: string, row: number): boolean {
    if (!this.kind || this.request.skipInvalid) return this.kind !== undefined;
    throw this.refuse(
      text,
      row,
      `correct it, or read such cells as empty with ${spell(this.request, 'skipInvalid', true)}`,
    );
  }

  private addSpelling(spelling: Spelling, written: string, row: number): number {
    try {
      if (!this.fault) this.conventions.push(spelling.text ?? '', this.places.of(row));
    } catch (fault) {
      this.fault = fault;
    }
    return this.spellings.push({ ...spelling, text: written }) - 1;
  }

  private spelledValues(pointIsDecimal: boolean): Float64Array {
    try {
      if (this.fault) throw this.fault as Error;
      const { values, kind } = this.conventions.finish(pointIsDecimal);
      this.hasTime ||= kind === 'timestamp';
      return values.map((read, index) => this.spellings[index].value ?? read);
    } catch (cause) {
      if (this.kind || !(cause instanceof RangecastError)) throw cause;
      const message = `${cause.message} To read the column as text, use ${spellAsText(this.request, this.name)}.`;
      throw new RangecastError(cause.code, message, { cause });
    }
  }

  private fillSpelled(spelled: Float64Array): void {
    const { name, values, states } = this;
    let cells = 0;
    let example: string | undefined;
    for (let row = 0; row < values.length; row++) {
      if (states[row] === FINAL) continue;
      if (states[row] === MAYBE_THOUSANDS) {
        if (this.decimal === 'comma') values[row] = Math.round(values[row] * 1000);
        continue;
      }
      const index = values[row];
      values[row] = spelled[index];
      if (!Number.isNaN(values[row])) continue;
      cells++;
      example ??= this.spellings[index].text;
    }
    if (example !== undefined) this.emptied = { name, cells, example };
  }

  private refuse(cell: unknown, row: number, remedy: string): RangecastError {
    const { places, kind = 'number' } = this;
    return new RangecastError(
      'INVALID_VALUE',
      `${places.unit} ${places.of(row)}: ${describe(cell)} in column ${describe(this.name)} is not ${WANTED[kind]}; ${remedy}.`,
    );
  }
}
