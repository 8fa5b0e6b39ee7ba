import {
  isFaithful,
  MAX_MICROSECOND_TIME,
  NumberDecoder,
  SAFE_DIGITS,
} from '@rangecast/core/internal';
import { DAY_LENGTH, isShortest, plainTime, twoDigits } from './plain.js';

/** Doubles nearer to zero than this have fewer digits. */
const MIN_NORMAL = 2 ** -1022;

const [PLUS, MINUS, COLON, ZERO, Z] = Array.from('+-:0Z', (c) => c.charCodeAt(0));

/** The length of `2024-01-31T14:30:05`, and of that with milliseconds. */
const SECOND_LENGTH = 19;
const MILLISECOND_LENGTH = 23;

/** Keeps the digits of a column's numbers and times that a double can, and notes a loss. */
export class Precision {
  private readonly decoder = new NumberDecoder();

  get isRounded(): boolean {
    return this.decoder.isRounded;
  }

  /** Whether `value` may be less than all that a plain number says, so that it has to be checked. */
  doubts(codes: Uint8Array, start: number, end: number, value: number): boolean {
    if (end - start <= SAFE_DIGITS || this.decoder.isRounded) return false;
    return !isShortest(codes, start, end, value);
  }

  /** Notes whether `value` is all that a numeral says. */
  check(numeral: string, value: number): void {
    const size = Math.abs(value);
    // An exponent can make a short number too large or too small for a double to keep.
    const isOrdinary = size <= Number.MAX_SAFE_INTEGER && size >= MIN_NORMAL;
    if (isOrdinary && (numeral.length <= SAFE_DIGITS || numeral === String(value))) return;
    this.decoder.isRounded ||= !isFaithful(numeral, value);
  }

  /** A time in whole milliseconds, with the digits that follow them. */
  refine(time: number, finer: string): number {
    this.decoder.isRounded ||= /[1-9]/.test(finer.slice(6));
    return this.withNanoseconds(time, Number(finer.slice(0, 6).padEnd(6, '0')));
  }

  /** The fast path for ISO 8601 times, to the nanosecond and with an offset. Any other is NaN. */
  plainTime(codes: Uint8Array, start: number, end: number): number {
    if (end - start === DAY_LENGTH) return plainTime(codes, start, end);
    const sign = end - (codes[end - 3] === COLON ? 6 : 3);
    const hasOffset =
      sign >= start + SECOND_LENGTH && (codes[sign] === PLUS || codes[sign] === MINUS);
    const last = hasOffset ? sign : codes[end - 1] === Z ? end - 1 : end;
    const finer = start + MILLISECOND_LENGTH;
    if (last > finer + 6) return NaN;
    const time =
      plainTime(codes, start, hasOffset ? last : end) -
      (hasOffset ? offsetAt(codes, sign, end) : 0);
    if (last <= finer || Number.isNaN(time)) return time;
    let nanoseconds = 0;
    for (let at = finer; at < finer + 6; at++) {
      nanoseconds = nanoseconds * 10 + (at < last && codes[at] !== Z ? codes[at] - ZERO : 0);
    }
    return this.withNanoseconds(time, nanoseconds);
  }

  private withNanoseconds(time: number, nanoseconds: number): number {
    if (nanoseconds === 0 || Number.isNaN(time)) return time;
    const microseconds = time * 1000 + nanoseconds / 1000;
    return nanoseconds % 1000 === 0 && Math.abs(time) < MAX_MICROSECOND_TIME
      ? microseconds / 1000
      : this.decoder.ticks(BigInt(time) * 1_000_000n + BigInt(nanoseconds), 9);
  }
}

/** The milliseconds of an offset such as `+05` or `-03:30`, or NaN. */
function offsetAt(codes: Uint8Array, sign: number, end: number): number {
  const hours = twoDigits(codes, sign + 1);
  const minutes = end - sign > 3 ? twoDigits(codes, sign + 4) : 0;
  if (hours > 23 || minutes > 59) return NaN;
  return (codes[sign] === MINUS ? -1 : 1) * (hours * 60 + minutes) * 60_000;
}
