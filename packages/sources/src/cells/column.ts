import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { spell, type ListOptions } from '../options.js';
import { checkRowCount, type Column } from '../table.js';
import { codesOf } from '../text/codes.js';
import { readDate, type DateCell } from './dates.js';
import { readNumber, type Readings } from './numbers.js';
import { DAY_LENGTH, plainNumber, plainTime } from './plain.js';
import { isMissing, MAX_CELL_LENGTH, trim } from './text.js';

/** The two ways to write each type of value, in the order of its {@link Readings}. */
const CONVENTIONS = {
  number: {
    option: 'decimal',
    values: ['point', 'comma'],
    traits: ['a decimal point', 'a decimal comma'],
  },
  date: {
    option: 'dateOrder',
    values: ['dmy', 'mdy'],
    traits: ['the day first', 'the month first'],
  },
} as const;

const DECIMAL_MARKS = Array.from('.,', (mark) => mark.charCodeAt(0));

type CellType = keyof typeof CONVENTIONS;

/** What a cell's place is counted in. */
export type Unit = 'Line' | 'Row';

interface Cell<Content = string> {
  readonly text: Content;
  readonly line: number;
}

/** Copying is a large part of a read, so a column grows fourfold while spare room costs little. */
function enlarged(values: Float64Array): Float64Array {
  const larger = new Float64Array(values.length * (values.length < 2 ** 22 ? 4 : 2));
  larger.set(values);
  return larger;
}

/**
 * Turns one column's cells into numbers, in one pass. A cell such as 1,234 or 03/04/2020 has two
 * readings; both are kept until a cell that has only one settles the column's convention.
 */
export class ColumnReader {
  private values: Float64Array = new Float64Array(1024);
  private length = 0;
  private type: CellType | undefined;
  private hasTime = false;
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
    private readonly options: ListOptions,
    private readonly unit: Unit,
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
    let value = NaN;
    if (this.type === 'number') {
      value = plainNumber(codes, start, end, this.markCode);
    } else if (this.type === 'date') {
      value = plainTime(codes, start, end);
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
    const isDate = value instanceof Date;
    if (!isDate && typeof value !== 'number' && typeof value !== 'bigint') {
      return this.append(this.invalid({ text: value, line }));
    }
    const number = Number(value);
    if (!Number.isFinite(number)) return this.append(NaN);
    const type = isDate ? 'date' : 'number';
    if (type !== (this.type ?? this.begin(type))) {
      return this.append(this.invalid({ text: isDate ? value.toISOString() : value, line }));
    }
    this.hasTime ||= isDate;
    return this.append(number);
  }

  /** `pointIsDecimal` says whether 1.234 may be taken as written when no cell settles it. */
  finish(pointIsDecimal: boolean): Column {
    const { name, type = 'number' } = this;
    const doubt = type === 'number' && pointIsDecimal ? this.commaDoubt : this.doubt;
    if (doubt) throw this.ambiguous(doubt, type);
    const values = this.values.slice(0, this.length);
    if (type === 'date') return { name, values, kind: this.hasTime ? 'timestamp' : 'date' };
    const whole = values.every((value) => Number.isSafeInteger(value) || Number.isNaN(value));
    return { name, values, kind: whole ? 'integer' : 'number' };
  }

  private makeRoom(): void {
    if (this.length < this.values.length) return;
    checkRowCount(this.length + 1);
    this.values = enlarged(this.values);
    this.secondReadings &&= enlarged(this.secondReadings).fill(NaN, this.length);
  }

  private append(value: number): boolean {
    const finite = Number.isFinite(value);
    this.values[this.length++] = finite ? value : NaN;
    return finite;
  }

  /** The first value gives the column its type. */
  private begin(type: CellType): CellType {
    const { option, values } = CONVENTIONS[type];
    if (this.options[option] === values[0]) this.convention = 0;
    if (this.options[option] === values[1]) this.convention = 1;
    return (this.type = type);
  }

  private read(text: string, line: number): number {
    if (text === '') return NaN;
    if (text.length > MAX_CELL_LENGTH) return this.invalid({ text, line });
    if (this.type !== 'date') {
      const readings = readNumber(text);
      if (!readings.every(Number.isNaN)) return this.choose('number', readings, { text, line });
    }
    const date = this.type === 'number' ? undefined : readDate(text, this.options);
    if (date) {
      if (date.needs) throw this.shortYear({ text, line }, date.needs);
      this.hasTime ||= date.hasTime;
      return this.choose('date', date.readings, { text, line });
    }
    return isMissing(text) ? NaN : this.invalid({ text, line });
  }

  private choose(type: CellType, readings: Readings, cell: Cell): number {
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
    const { convention } = this;
    if (!Number.isNaN(readings[convention])) return readings[convention];
    return this.contradiction(cell, type, convention);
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

  private at({ text, line }: Cell<unknown>): string {
    return `${this.unit} ${line}: ${describe(text)} in column ${describe(this.name)}`;
  }

  private invalid(cell: Cell<unknown>): number {
    if (this.options.skipInvalid) return NaN;
    throw new RangecastError(
      'INVALID_VALUE',
      `${this.at(cell)} is not a ${this.type ?? 'number or a date'}; correct it, or skip such rows with ${spell(this.options, 'skipInvalid', true)}.`,
    );
  }

  /** Skipping is allowed only against a stated convention: else the first cell may be the odd one. */
  private contradiction(cell: Cell, type: CellType, convention: 0 | 1): number {
    const { option, values, traits } = CONVENTIONS[type];
    const { options, proof } = this;
    if (options.skipInvalid && !proof) return NaN;
    const stated = spell(options, option, values[convention]);
    const skip = spell(options, 'skipInvalid', true);
    const against = proof
      ? `${describe(proof.text)} on ${this.unit.toLowerCase()} ${proof.line} has ${traits[convention]}; correct one, or skip such rows with ${stated} and ${skip}`
      : `${stated} was given; change that, or skip such rows with ${skip}`;
    throw new RangecastError(
      'INVALID_VALUE',
      `${this.at(cell)} needs ${traits[1 - convention]}, but ${against}.`,
    );
  }

  private ambiguous(cell: Cell, type: CellType): RangecastError {
    const { option, values, traits } = CONVENTIONS[type];
    const [first, second] = values.map((value) => spell(this.options, option, value));
    return new RangecastError(
      'SOURCE_AMBIGUOUS',
      `${this.at(cell)} may have ${traits.join(' or ')}; settle it with ${first} or ${second}.`,
    );
  }

  private shortYear(cell: Cell, needs: NonNullable<DateCell['needs']>): RangecastError {
    const century = `the earliest year it may mean, as in ${spell(this.options, 'centuryStart', 1950)}`;
    const order = `the order, as in ${spell(this.options, 'dateOrder', 'dmy')} (or mdy, ymd)`;
    const wanted = needs === 'dateOrder' ? [order] : [];
    if (this.options.centuryStart === undefined) wanted.push(century);
    return new RangecastError(
      'SOURCE_AMBIGUOUS',
      `${this.at(cell)} has a two-digit year; give ${wanted.join(', and ')}.`,
    );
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
