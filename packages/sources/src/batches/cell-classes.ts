// Cells of one class say the same about their column's kind and conventions, as 12 and 345 do. So a
// column is inferred from one cell of each of its classes just as it is from all of its cells.
import type { TableColumnKind } from '@rangecast/core';
import { readDate } from '../cells/dates.js';
import { readNumber, type Readings } from '../cells/numbers.js';
import { DAY_LENGTH, plainNumber, plainTime } from '../cells/plain.js';
import { trim } from '../cells/text.js';
import type { ListOptions } from '../options.js';
import { codesOf } from '../text/codes.js';
import { MAX_SHARED } from '../whole/cell-store.js';
import {
  hasLeadingZero,
  maybeThousands,
  readSpelling,
  valueTypeOf,
  type ValueType,
} from '../whole/spelling.js';

const POINT = '.'.charCodeAt(0);

/** The class of a cell that is no number, date or boolean. */
const TEXT = 'text';

/** The classes of plain cells are small numbers, which are quick to make. These are the first of each sort. */
const [NO_POINT, DECIMAL_POINT, POINT_IN_DOUBT, TYPED, DATE, TIMESTAMP] = [0, 4, 8, 12, 16, 17];

/** From 0 to 3: zero, another whole number, a fraction, or infinite. */
function numberClass(value: number): number {
  return value === 0 ? 0 : Number.isInteger(value) ? 1 : Number.isFinite(value) ? 2 : 3;
}

/** The class of a span that is written as programs write values, or -1. */
function plainClass(codes: Uint8Array, start: number, end: number): number {
  const value = plainNumber(codes, start, end, POINT);
  if (Number.isNaN(value)) {
    if (Number.isNaN(plainTime(codes, start, end))) return -1;
    return end - start > DAY_LENGTH ? TIMESTAMP : DATE;
  }
  if (hasLeadingZero(codes, start, end)) return -1;
  let at = end - 1;
  while (at >= start && codes[at] !== POINT) at--;
  if (at < start) return NO_POINT + numberClass(value);
  const isInDoubt = !Number.isNaN(maybeThousands(codes, start, end));
  return (isInDoubt ? POINT_IN_DOUBT : DECIMAL_POINT) + numberClass(value);
}

function readingsClass(readings: Readings): string {
  const classes = readings.map((reading) =>
    Number.isNaN(reading) ? 'none' : numberClass(reading),
  );
  return [...classes, readings[0] === readings[1]].join();
}

function spelledClass(text: string, given: ValueType | undefined, options: ListOptions): string {
  if (text === '') return 'blank';
  const spelling = readSpelling(text, given, options);
  if (!spelling) return TEXT;
  const { type, value, unit, text: written } = spelling;
  if (written === undefined) return [type, value].join();
  if (type === 'number')
    return [
      unit,
      text.includes(','),
      /\p{Sc}/u.test(text),
      readingsClass(readNumber(written)),
    ].join();
  const date = readDate(written, options);
  return [type, date?.hasTime, date?.needs, date && readingsClass(date.readings)].join();
}

/** The classes that one column has shown so far. */
export class CellClasses {
  private plain = 0;
  private readonly others = new Set<string>();
  /** Spellings that have been classed, since that is slow. */
  private readonly spellings = new Set<string>();
  private readonly given: ValueType | undefined;
  /** Whether the column is known to be text, so that no string can say more. */
  private isText = false;

  constructor(
    kind: TableColumnKind | undefined,
    private readonly options: ListOptions,
  ) {
    this.given = kind && valueTypeOf(kind);
  }

  /** Notes part of a text, given that text's codes, and returns whether its class is new. */
  addSpan(text: string, codes: Uint8Array, start: number, end: number): boolean {
    if (this.isText || start === end) return false;
    const plain = plainClass(codes, start, end);
    return plain < 0 ? this.addSpelling(text.slice(start, end)) : this.addPlain(plain);
  }

  /** The same for a cell of any type. */
  add(cell: unknown): boolean {
    if (typeof cell === 'string') {
      if (this.isText) return false;
      return cell === ''
        ? this.addSpelling(cell)
        : this.addSpan(cell, codesOf(cell), 0, cell.length);
    }
    if (typeof cell === 'number' && !Number.isNaN(cell))
      return this.addPlain(TYPED + numberClass(cell));
    return this.addOther(cell === null ? 'null' : Array.isArray(cell) ? 'array' : typeof cell);
  }

  private addPlain(plain: number): boolean {
    const before = this.plain;
    return (this.plain |= 1 << plain) !== before;
  }

  private addSpelling(cell: string): boolean {
    const { spellings } = this;
    if (spellings.has(cell)) return false;
    // A slice would keep the whole of its text alive, and a copy does not.
    if (spellings.size < MAX_SHARED) spellings.add(Array.from(cell).join(''));
    const found = spelledClass(trim(cell), this.given, this.options);
    this.isText = found === TEXT && !this.given;
    return this.addOther(found);
  }

  private addOther(found: string): boolean {
    return this.others.size < this.others.add(found).size;
  }
}
