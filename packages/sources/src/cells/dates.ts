// Dates are read by hand because `Date.parse` guesses: it reads a time with no offset in the
// machine's zone, takes 03/04 for March, and turns 31 February into a day in March.
import type { ReadOptions } from '../options.js';
import type { Readings } from './numbers.js';
import { Precision } from './precision.js';

type DateOptions = Pick<ReadOptions, 'dateOrder' | 'centuryStart'>;

export interface DateCell {
  /** Milliseconds since 1970 if the day comes before the month, and if it comes after. */
  readonly readings: Readings;
  readonly hasTime: boolean;
  /** The time's digits after the milliseconds, which the readings lack. */
  readonly finer?: string;
  /** An option without which a two-digit year leaves the readings a guess. */
  readonly needs?: keyof DateOptions;
}

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const TIME =
  /(?:T|,?\s+(?:at\s+)?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(?:Z|UTC|GMT)?(?:([-+])(\d\d?)(?::?(\d\d))?)?$/i;
const YEAR_MONTH = /^(\d{4})-(\d\d)$/;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?|[a-z]+)\2(\d\d?)$/i;
const ALL_DIGITS = /^(\d\d?)([-/.])\s?(\d\d?)\2\s?(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/\s]?([a-z]+)\.?,?[-/\s]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]+)\.?[-/\s](\d\d?)(?:st|nd|rd|th)?,?[-/\s](\d{4}|\d\d)$/i;

/** The calendar repeats every 400 years. `Date.UTC` would take the year 50 for 1950. */
const FOUR_CENTURIES = 146_097 * 86_400_000;

function monthNumber(text: string): number {
  if (text < 'A') return Number(text);
  const name = text.toLowerCase();
  return name.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(name)) + 1;
}

/** Midnight on a day, or NaN if the calendar has no such day. */
function midnight(year: string, month: string, day: string, centuryStart = 2000): number {
  const written = Number(year);
  const y =
    year.length > 2 ? written : centuryStart + ((written - (centuryStart % 100) + 100) % 100);
  const m = monthNumber(month);
  const d = Number(day);
  const time = Date.UTC(y + 400, m - 1, d);
  const exists = m >= 1 && m <= 12 && d >= 1 && time < Date.UTC(y + 400, m, 1);
  return exists ? time - FOUR_CENTURIES : NaN;
}

/** Milliseconds from midnight in UTC, or NaN if no clock shows this. Finer digits are dropped. */
function sinceMidnight(parts: readonly (string | undefined)[]): number {
  const [, h, m, s = '0', fraction = '', half, sign, offsetH = '0', offsetM = '0'] = parts;
  const [hour, minute, second] = [Number(h), Number(m), Number(s)];
  if (hour > (half ? 12 : 23) || minute > 59 || second > 60) return NaN;
  if (Number(offsetH) > 23 || Number(offsetM) > 59) return NaN;
  const hours = half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  const offset = (sign === '-' ? -1 : 1) * (Number(offsetH) * 60 + Number(offsetM));
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  return ((hours * 60 + minute - offset) * 60 + second) * 1000 + milliseconds;
}

function readDay(text: string, options: DateOptions): Omit<DateCell, 'hasTime'> | undefined {
  const { dateOrder, centuryStart } = options;
  const needs = (year: string): DateCell['needs'] =>
    year.length <= 2 && centuryStart === undefined ? 'centuryStart' : undefined;
  const certain = (year: string, month: string, day: string): Omit<DateCell, 'hasTime'> => {
    const time = midnight(year, month, day, centuryStart);
    return { readings: [time, time], needs: needs(year) };
  };

  let parts;
  if ((parts = YEAR_FIRST.exec(text))) return certain(parts[1], parts[3], parts[4]);
  if ((parts = YEAR_MONTH.exec(text))) return certain(parts[1], parts[2], '1');
  if ((parts = NAME_THEN_DAY.exec(text))) return certain(parts[3], parts[1], parts[2]);
  if ((parts = DAY_THEN_NAME.exec(text))) {
    const [, a, month, c] = parts;
    return dateOrder === 'ymd' && c.length === 2 ? certain(a, month, c) : certain(c, month, a);
  }
  if (!(parts = ALL_DIGITS.exec(text))) return undefined;

  const [, a, , b, c] = parts;
  if (dateOrder === 'ymd' && c.length === 2) return certain(a, b, c);
  const readings = [midnight(c, b, a, centuryStart), midnight(c, a, b, centuryStart)] as const;
  if (c.length === 4 || dateOrder !== undefined) return { readings, needs: needs(c) };
  // Any of the three parts may be the year, so no other cell can prove the order.
  return { readings: [readings[0] || midnight(a, b, c), readings[1]], needs: 'dateOrder' };
}

/** A trimmed cell as a date with an optional time, or `undefined` if it is not one. */
export function readDate(cell: string, options: DateOptions): DateCell | undefined {
  const clock = cell.includes(':') ? TIME.exec(cell) : null;
  const day = readDay(cell.slice(0, clock?.index).replace(WEEKDAY, ''), options);
  if (!day) return undefined;
  const time = clock ? sinceMidnight(clock) : 0;
  const readings = [day.readings[0] + time, day.readings[1] + time] as const;
  if (readings.every(Number.isNaN)) return undefined;
  return { readings, hasTime: clock !== null, finer: clock?.at(4)?.slice(3), needs: day.needs };
}

/**
 * A date or timestamp, spelled in any way that a cell may be, as milliseconds since 1970. A time
 * with no offset is in UTC. The result is `undefined` unless the text has exactly one meaning.
 */
export function parseDate(text: string): number | undefined {
  const date = readDate(text.trim(), {});
  if (!date || date.needs) return undefined;
  const [time, other = time] = date.readings.filter((reading) => !Number.isNaN(reading));
  if (time !== other) return undefined;
  return date.finer ? new Precision().refine(time, date.finer) : time;
}
