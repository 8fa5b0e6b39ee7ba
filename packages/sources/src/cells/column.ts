import type { ListOptions } from '../options.js';
import { checkRowCount, kindOfNumbers, type Column } from '../table.js';
import { codesOf } from '../text/codes.js';
import {
  ambiguous,
  contradiction,
  CONVENTIONS,
  invalidCell,
  shortYear,
  type Cell,
  type Unit,
  type WrittenType,
} from './conventions.js';
import { readDate, type DateCell } from './dates.js';
import { readNumber, withoutPercent, type Readings } from './numbers.js';
import { DAY_LENGTH, plainNumber } from './plain.js';
import { Precision } from './precision.js';
import { isMissing, MAX_CELL_LENGTH, readBoolean, readInfinity, trim } from './text.js';

export type { Unit };

const DECIMAL_MARKS = Array.from('.,', (mark) => mark.charCodeAt(0));

type CellType = WrittenType | 'boolean';

function typeOf(value: unknown): CellType | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  return value instanceof Date ? 'date' : typeof value === 'boolean' ? 'boolean' : undefined;
}

/** Copying is a large part of a read, so a column grows fourfold while spare room costs little. */
export function enlarged(values: Float64Array): Float64Array {
  const larger = new Float64Array(values.length * (values.length < 2 ** 22 ? 4 : 2));
  larger.set(values);
  return larger;
}

/**
 * Turns one column's cells into numbers, in one pass. A cell such as 1,234 or 03/04/2020 has two
 * readings; both are kept until a cell that has only one settles the column's convention.
 */
export class ColumnReader {
  readonly precision = new Precision();
  private values: Float64Array = new Float64Array(1024);
  private length = 0;
  private type: CellType | undefined;
  private hasTime = false;
  private hasCurrency = false;
  /** It is decided at the first percentage. */
  private isPercentage: boolean | undefined;
  /** Which of the readings is right, and the cell that proved it if no option did. */
  private convention: 0 | 1 | undefined;
  private proof: Cell | undefined;
  /** While unsettled: the first cell in doubt, and the first such with a comma in it. */
  private doubt: Cell | undefined;
  private commaDoubt: Cell | undefined;
  /** While unsettled: the second reading of each row in doubt, and NaN for the other rows. */
  private secondReadings: Float64Array | undefined;

  constructor(
    public name: string,
    readonly options: ListOptions,
    readonly unit: Unit,
  ) {}

  /** The decimal mark that the column is known to use. */
  get decimal(): ListOptions['decimal'] {
    if (this.type !== 'number' || this.convention === undefined) return undefined;
    return CONVENTIONS.number.values[this.convention];
  }

  /** The code of that mark, or -1. */
  get markCode(): number {
    return this.convention === undefined ? -1 : DECIMAL_MARKS[this.convention];
  }

  /** Appends a cell, and returns whether it has a value. */
  push(cell: string, line: number): boolean {
    return this.pushSpan(cell, codesOf(cell), 0, cell.length, line);
  }

  /** The same for a cell that is part of a text, given that text's {@link codesOf}. */
  pushSpan(text: string, codes: Uint8Array, start: number, end: number, line: number): boolean {
    this.makeRoom();
    const { precision } = this;
    let value = NaN;
    if (this.type === 'number' && !this.isPercentage) {
      value = plainNumber(codes, start, end, this.markCode);
      const isInDoubt = !Number.isNaN(value) && precision.doubts(codes, start, end, value);
      if (isInDoubt) precision.check(text.slice(start, end), value);
    } else if (this.type === 'date') {
      value = precision.plainTime(codes, start, end);
      if (end - start > DAY_LENGTH && !Number.isNaN(value)) this.hasTime = true;
    }
    if (Number.isNaN(value)) return this.append(this.read(trim(text.slice(start, end)), line));
    this.values[this.length++] = value;
    return true;
  }

  /** Appends a value of any type, and returns whether it is usable. A string is read as a cell. */
  pushValue(value: unknown, line: number): boolean {
    if (typeof value === 'string') return this.push(value, line);
    this.makeRoom();
    if (value === null || value === undefined) return this.append(NaN);
    const type = typeOf(value);
    if (!type) return this.append(this.invalid({ text: value, line }));
    const number = Number(value);
    if (!Number.isFinite(number)) return this.append(number);
    const cell = { text: value, line };
    if (type !== (this.type ?? this.begin(type))) {
      return this.append(
        this.invalid(value instanceof Date ? { text: value.toISOString(), line } : cell),
      );
    }
    if (this.isPercentage && number !== 0) return this.append(this.invalid(cell, 'percentage'));
    this.hasTime ||= type === 'date';
    if (typeof value === 'bigint' && !Number.isSafeInteger(number))
      this.precision.check(String(value), number);
    return this.append(number);
  }

  /** `pointIsDecimal` says whether 1.234 may be taken as written when no cell settles it. */
  finish(pointIsDecimal: boolean): Column {
    const { name, type = 'number' } = this;
    // Prices seldom have three decimals, so 1.234 € is in doubt in any file.
    const isAsWritten = type === 'number' && pointIsDecimal && !this.hasCurrency;
    const doubt = isAsWritten ? this.commaDoubt : this.doubt;
    if (doubt && type !== 'boolean') throw ambiguous(this, doubt, type);
    const values = this.values.slice(0, this.length);
    const column = { name, values, isRounded: this.precision.isRounded };
    if (type !== 'number') return { ...column, kind: this.hasTime ? 'timestamp' : type };
    return { ...column, kind: kindOfNumbers(values) };
  }

  private makeRoom(): void {
    if (this.length < this.values.length) return;
    checkRowCount(this.length + 1);
    this.values = enlarged(this.values);
    this.secondReadings &&= enlarged(this.secondReadings).fill(NaN, this.length);
  }

  private append(value: number): boolean {
    this.values[this.length++] = value;
    return Number.isFinite(value);
  }

  /** The first value gives the column its type. */
  private begin(type: CellType): CellType {
    if (type !== 'boolean') {
      const { option, values } = CONVENTIONS[type];
      if (this.options[option] === values[0]) this.convention = 0;
      if (this.options[option] === values[1]) this.convention = 1;
    }
    return (this.type = type);
  }

  private read(text: string, line: number): number {
    if (text === '') return NaN;
    const cell = { text, line };
    if (text.length > MAX_CELL_LENGTH) return this.invalid(cell);
    if ((this.type ?? 'number') === 'number') {
      const percentage = withoutPercent(text);
      const readings = readNumber(percentage ?? text);
      if (!readings.every(Number.isNaN))
        return this.number(readings, percentage !== undefined, cell);
    }
    const date = (this.type ?? 'date') === 'date' && readDate(text, this.options);
    if (date) return this.date(date, cell);
    const flag = readBoolean(text);
    if (flag !== undefined && (this.type ?? this.begin('boolean')) === 'boolean') return flag;
    return isMissing(text) ? (readInfinity(text) ?? NaN) : this.invalid(cell);
  }

  /** 10% and 0.2 are not on one scale, so a column's first number, zeros aside, says which it has. */
  private number(readings: Readings, isPercentage: boolean, cell: Cell): number {
    if (isPercentage) {
      const isBare = (value: number): boolean => value !== 0 && Number.isFinite(value);
      this.isPercentage ??= !this.values.subarray(0, this.length).some(isBare);
    }
    if (isPercentage !== (this.isPercentage ?? false) && !readings.includes(0)) {
      return this.invalid(cell, isPercentage ? 'number' : 'percentage');
    }
    this.hasCurrency ||= /\p{Sc}/u.test(cell.text);
    const value = this.choose('number', readings, cell);
    if (Number.isFinite(value)) this.precision.check(cell.text, value);
    return value;
  }

  private date({ readings, hasTime, finer, needs }: DateCell, cell: Cell): number {
    if (needs) throw shortYear(this, cell, needs);
    this.hasTime ||= hasTime;
    const refine = (time: number): number => (finer ? this.precision.refine(time, finer) : time);
    return this.choose('date', [refine(readings[0]), refine(readings[1])], cell);
  }

  private choose(type: WrittenType, readings: Readings, cell: Cell): number {
    if (this.type === undefined) this.begin(type);
    const [first, second] = readings;
    if (first === second) return first;

    if (this.convention === undefined) {
      if (!Number.isNaN(first) && !Number.isNaN(second)) {
        this.doubt ??= cell;
        if (cell.text.includes(',')) this.commaDoubt ??= cell;
        this.secondReadings ??= new Float64Array(this.values.length).fill(NaN);
        this.secondReadings[this.length] = second;
        return first;
      }
      this.convention = Number.isNaN(first) ? 1 : 0;
      this.settle(cell);
    }
    const { convention, proof } = this;
    if (!Number.isNaN(readings[convention])) return readings[convention];
    // Skipping is allowed only against a stated convention: else the first cell may be the odd one.
    if (this.options.skipInvalid && !proof) return NaN;
    throw contradiction(this, cell, { type, convention, proof });
  }

  private settle(proof: Cell): void {
    if (this.convention === 1) {
      this.secondReadings?.forEach((second, row) => {
        if (!Number.isNaN(second)) this.values[row] = second;
      });
    }
    this.proof = proof;
    this.doubt = this.commaDoubt = this.secondReadings = undefined;
  }

  private invalid(cell: Cell<unknown>, wanted: string = this.type ?? 'number or a date'): number {
    if (this.options.skipInvalid) return NaN;
    throw invalidCell(this, cell, wanted);
  }
}

/** 1.234 is read as written, unless the file shows signs of coming from a decimal-comma locale. */
export function isPointDecimal(
  columns: readonly Pick<ColumnReader, 'decimal'>[],
  semicolons: boolean,
): boolean {
  const marks = columns.map(({ decimal }) => decimal);
  return !marks.includes('comma') && (!semicolons || marks.includes('point'));
}

export function finishColumns(readers: readonly ColumnReader[], semicolons = false): Column[] {
  const pointIsDecimal = isPointDecimal(readers, semicolons);
  return readers.map((reader) => reader.finish(pointIsDecimal));
}
