// What the spelling of one cell says about its column.
import type { TableColumnKind } from '@rangecast/core';
import { readDate } from '../cells/dates.js';
import { readNumber, withoutPercent } from '../cells/numbers.js';
import { plainNumber } from '../cells/plain.js';
import { isMissing, MAX_CELL_LENGTH, readBoolean, readInfinity } from '../cells/text.js';
import type { ListOptions } from '../options.js';

/** What the cells of a column that is not text have in common. */
export type ValueType = 'number' | 'date' | 'boolean';

export function valueTypeOf(kind: TableColumnKind): ValueType | undefined {
  if (kind === 'text') return undefined;
  return kind === 'integer' ? 'number' : kind === 'timestamp' ? 'date' : kind;
}

/** A number that its source wrote with more digits than a double may hold. */
export class Numeral {
  constructor(readonly digits: string) {}
}

/** A cell that need not be text. */
export interface Spelling {
  /** `undefined` for a cell that suits several types: an infinite value, or a word such as `NA`. */
  readonly type?: ValueType;
  /** Its value, unless that depends on the column's decimal mark or order of day and month. */
  readonly value?: number;
  /** Otherwise, the text for a `ColumnReader`. */
  readonly text?: string;
  /** A number's currency or `%`, or '' for none. Zero needs no unit, so it has `undefined`. */
  readonly unit?: string;
}

const [MINUS, POINT, ZERO, NINE] = Array.from('-.09', (c) => c.charCodeAt(0));

export function hasLeadingZero(codes: Uint8Array, start: number, end: number): boolean {
  const at = codes[start] === MINUS ? start + 1 : start;
  return codes[at] === ZERO && at + 1 < end && codes[at + 1] >= ZERO && codes[at + 1] <= NINE;
}

/** The value, as written, of a span such as `1.234`, whose point may part thousands. Else NaN. */
export function maybeThousands(codes: Uint8Array, start: number, end: number): number {
  const first = codes[start] === MINUS ? start + 1 : start;
  const point = end - 4;
  const isShaped = point > first && point <= first + 3 && codes[point] === POINT;
  return isShaped && codes[first] !== ZERO ? plainNumber(codes, start, end, POINT) : NaN;
}

/** The words that are booleans in a column that is said to hold them. */
const TRUE = /^(?:true|t|yes|y|1)$/i;
const FALSE = /^(?:false|f|no|n|0)$/i;

/** Digits that name something: a postcode with a leading zero, or a telephone number. */
const CODE = /^[-+]?0\d|^\+\d{8,}$/;

/** Reads a trimmed cell of a column whose type may be `given`. It is `undefined` for text. */
export function readSpelling(
  text: string,
  given: ValueType | undefined,
  options: ListOptions,
): Spelling | undefined {
  if (text.length > MAX_CELL_LENGTH) return undefined;
  if (given === 'boolean' || readBoolean(text) !== undefined) {
    if (TRUE.test(text)) return { type: 'boolean', value: 1 };
    if (FALSE.test(text)) return { type: 'boolean', value: 0 };
  }
  if (isMissing(text)) return { value: readInfinity(text) ?? NaN };

  const number = withoutPercent(text) ?? text;
  const readings = readNumber(number);
  if (!readings.every(Number.isNaN)) {
    if (!given && CODE.test(number)) return undefined;
    const unit = number !== text ? '%' : (/\p{Sc}/u.exec(text)?.[0] ?? '');
    const [infinite] = readings.filter((reading) => Math.abs(reading) === Infinity);
    if (infinite) return given && { type: 'number', value: infinite };
    return { type: 'number', text: number, unit: readings.includes(0) ? undefined : unit };
  }
  return readDate(text, options) && { type: 'date', text };
}
