// Gives the two sides of a comparison their meaning.
import type { RangecastError, TableColumnInfo, TableColumnKind } from '@rangecast/core';
import { DAY, describe, isFaithful, SAFE_DIGITS } from '@rangecast/core/internal';
import { isTooFine, parseIsoDate } from '../iso-date.js';
import { describeMissing } from '../missing-column.js';
import { roundedNumber } from '../rounded-number.js';
import { isOneOf, malformed, type Token } from './tokens.js';

/** The options of `parseWhere`. */
export interface ParseOptions {
  /**
   * The columns that the filter is for, such as a summary's `columns`. Names then match in any
   * letter case, and an unknown column or a value of the wrong type is refused at its position.
   */
  readonly columns?: readonly TableColumnInfo[];
  /** Reads a date that is not in ISO 8601 as milliseconds since 1970, or gives `undefined`. */
  readonly parseDate?: (text: string) => number | undefined;
}

/** A column that the text names. Its kind is known only from the options, and only if it has values. */
export interface Named {
  readonly name: string;
  readonly kind?: TableColumnKind;
}

export type Literal = number | bigint | string | boolean | Date | null;

const DATE_ADVICE = "write '2001-03-01' or '2001-03-01 14:30', in single quotes";
const NUMBER_ADVICE = 'holds numbers; compare it with a number, with no quotes';

const ADVICE: Record<TableColumnKind, string> = {
  number: NUMBER_ADVICE,
  integer: NUMBER_ADVICE,
  date: `holds dates; ${DATE_ADVICE}`,
  timestamp: `holds timestamps; ${DATE_ADVICE}`,
  text: 'holds text; compare it with text in single quotes',
  boolean: 'holds booleans; compare it with true or false, by = or <>',
};

export function wrongType(
  { position }: Token,
  name: string,
  kind: TableColumnKind,
): RangecastError {
  return malformed(position, `column ${describe(name)} ${ADVICE[kind]}`);
}

/**
 * How surely a token is a column. The words true, false and null come between names and values: they
 * are values beside a column, and columns beside a value, so `null > 1` asks about a column.
 */
function columnRank(token: Token): number {
  if (isOneOf(token, ['true', 'false', 'null'])) return 1;
  return token.type === 'word' || token.type === 'name' ? 2 : 0;
}

/** Whether it is the left of two operands that is the column. The other is then a value. */
export function isColumnFirst(left: Token, right: Token): boolean {
  const [a, b] = [columnRank(left), columnRank(right)];
  if (a !== b) return a > b;
  throw malformed(
    (a === 2 ? right : left).position,
    `compare one column with one value, not ${describe(left.text)} with ${describe(right.text)}; a name takes double quotes, and text or a date single ones`,
  );
}

function readNumber(text: string): number | bigint {
  const plain = text.replace('−', '-');
  const value = Number(plain);
  if (plain.length <= SAFE_DIGITS || !Number.isFinite(value) || isFaithful(plain, value))
    return value;
  const digits = /^([-+]?\d+)(?:\.0*)?$/.exec(plain);
  return digits ? BigInt(digits[1]) : roundedNumber(value);
}

function foldCase(name: string): string {
  return name.normalize('NFKC').toLowerCase().toUpperCase();
}

function named({ name, kind, isEmpty }: TableColumnInfo): Named {
  return isEmpty ? { name } : { name, kind };
}

export class Operands {
  private readonly known: Map<string, Named>;

  constructor(private readonly options: ParseOptions) {
    this.known = new Map(options.columns?.map((column) => [column.name, named(column)]));
  }

  /** The column that a token names: exactly if any is, else in any letter case. */
  columnOf(token: Token): Named {
    const { text, position } = token;
    if (columnRank(token) === 0) {
      throw malformed(position, `expected a column, but found the value ${describe(text)}`);
    }
    const { columns } = this.options;
    if (!columns?.length) return { name: text };
    const known = this.known.get(text);
    if (known) return known;

    const folded = foldCase(text);
    const alike = columns.filter(({ name }) => foldCase(name) === folded);
    if (alike.length === 0) {
      throw malformed(position, `there is ${describeMissing(text, columns)}`, 'UNKNOWN_COLUMN');
    }
    if (alike.length > 1) {
      const names = alike.map(({ name }) => describe(name)).join(' or ');
      throw malformed(position, `${describe(text)} may be ${names}; match its letter case`);
    }
    const match = named(alike[0]);
    this.known.set(text, match);
    return match;
  }

  /** A token's value, which must suit the column. */
  valueOf(token: Token, { name, kind }: Named): Literal {
    const { type, text, position } = token;
    if (columnRank(token) === 2) {
      throw malformed(
        position,
        `expected a value, but found ${describe(text)}; text takes single quotes`,
      );
    }
    if (isOneOf(token, ['null'])) return null;

    const allow = (...kinds: TableColumnKind[]): void => {
      if (kind && !kinds.includes(kind)) throw wrongType(token, name, kind);
    };
    if (type === 'word') {
      allow('boolean');
      return isOneOf(token, ['true']);
    }
    // A date column takes no bare number: whoever writes `day > 2001` does not mean milliseconds.
    if (type === 'number') {
      allow('number', 'integer');
      return readNumber(text);
    }
    if (type === 'string' && (kind ?? 'text') === 'text') return text;
    allow('date', 'timestamp');
    return this.timeOf(token, kind === 'date' && type === 'string');
  }

  /**
   * A `Date`, or milliseconds if a `Date` cannot hold the time. `isDay` says that a database would
   * take the text for a date, and drop its time of day.
   */
  private timeOf({ text, position }: Token, isDay: boolean): Date | number {
    if (/^[-+]?infinity$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
    const iso = parseIsoDate(text.trim());
    const time = Number.isNaN(iso) ? (this.options.parseDate?.(text) ?? NaN) : iso;
    if (Number.isNaN(time)) {
      const fault = `${describe(text)} is not a real date with one meaning`;
      throw malformed(position, `${fault}; ${DATE_ADVICE}`);
    }
    if (isTooFine(text, time) || (isDay && time % DAY !== 0)) return roundedNumber(time);
    const date = new Date(time);
    return date.getTime() === time ? date : time;
  }
}
