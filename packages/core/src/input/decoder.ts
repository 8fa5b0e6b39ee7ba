// Arrow and Parquet store dates, times and decimals as integers. A decoder says what they stand for.
import { MAX_DECIMALS, powerOfTen } from '../axis.js';
import { DAY } from './column-info.js';

/** Turns what a typed format stores into cells. */
export interface Decoder {
  /** Days since 1970. */
  days(days: number): unknown;
  /** Ticks since 1970, of which a second has 10 to the power of `digits`: 0, 3, 6 or 9. */
  ticks(ticks: bigint, digits: number): unknown;
  decimal(unscaled: bigint | number, scale: number): unknown;
  float32(value: number): unknown;
}

/** Databases store an infinite date or time as the largest integer, or its negative. */
const MAX_INT32 = 0x7fff_ffff;
const MAX_INT64 = 0x7fff_ffff_ffff_ffffn;

/** No two decimals of this many digits are nearest to the same double. */
export const SAFE_DIGITS = 15;

/** Up to 2^43 milliseconds, in the year 2248, doubles are less than a microsecond apart. */
export const MAX_MICROSECOND_TIME = 0x800_0000_0000;

function exactPowersOfTen(): number[] {
  return Array.from({ length: MAX_DECIMALS + 1 }, (_, power) => powerOfTen(power));
}

const POWERS_OF_TEN = /* @__PURE__ */ exactPowersOfTen();

/** The double nearest to a decimal. Dividing would round twice, and 12.34 might not equal 12.34. */
export function fromDecimal(unscaled: bigint | number, scale: number): number {
  const whole = Number(unscaled);
  const isExact = Number.isSafeInteger(whole) && scale >= 0 && scale < POWERS_OF_TEN.length;
  return isExact ? whole / POWERS_OF_TEN[scale] : Number(`${unscaled}e${-scale}`);
}

/** A two's complement integer, most significant byte first. */
export function signedInteger(bytes: Uint8Array): bigint {
  const unsigned = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(bytes.length * 8, unsigned);
}

function significantDigits(numeral: string): string {
  const digits = numeral.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

/**
 * Whether `value`, the double nearest to a numeral, stands for it alone: it prints as that number,
 * and is not so large that the next whole number shares it.
 */
export function isFaithful(numeral: string, value: number): boolean {
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return false;
  return significantDigits(numeral) === significantDigits(String(value));
}

/** The shortest decimal that is this 32-bit float: 4.2, where widening gives 4.199999809. */
export function shortestFloat32(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const exponent = Math.floor(Math.log10(Math.abs(value)));
  // Every decimal of 6 digits survives as a float, and every float is told apart by 9.
  for (let digits = 6; digits <= 9; digits++) {
    const scale = POWERS_OF_TEN[digits - 1 - exponent];
    const decimal = scale ? Math.round(value * scale) / scale : Number(value.toPrecision(digits));
    if (Math.fround(decimal) === value) return decimal;
  }
  return value;
}

/** Gives the nearest doubles, with times in milliseconds, and notes whether that lost anything. */
export class NumberDecoder implements Decoder {
  isRounded = false;
  isFloat32 = false;

  days(days: number): number {
    return Math.abs(days) >= MAX_INT32 ? days * Infinity : days * DAY;
  }

  ticks(ticks: bigint, digits: number): number {
    if (ticks === MAX_INT64 || ticks === -MAX_INT64) return Number(ticks) * Infinity;
    if (digits === 9 && ticks % 1000n === 0n) return this.ticks(ticks / 1000n, 6);
    this.isRounded ||= digits === 9;
    if (digits === 0) return this.decimal(ticks * 1000n, 0);
    const isDistinct = digits === 6 && Math.abs(Number(ticks)) < MAX_MICROSECOND_TIME * 1000;
    return isDistinct ? Number(ticks) / 1000 : this.decimal(ticks, digits - 3);
  }

  decimal(unscaled: bigint | number, scale: number): number {
    const value = fromDecimal(unscaled, scale);
    const isShort = scale >= 0 && Math.abs(Number(unscaled)) < POWERS_OF_TEN[SAFE_DIGITS];
    this.isRounded ||= !isShort && !isFaithful(String(unscaled), value);
    return value;
  }

  float32(value: number): number {
    this.isFloat32 = true;
    return shortestFloat32(value);
  }
}

/** A time in milliseconds as ISO 8601 text, which for a midnight in UTC is the day alone. */
export function timeText(time: number): string {
  const date = new Date(time);
  return Number.isNaN(date.getTime())
    ? String(time)
    : date.toISOString().replace('T00:00:00.000Z', '');
}

/** Gives text with every digit, for a column that is asked for as text. */
export const TEXT_DECODER: Decoder = {
  days: (days) => timeText(new NumberDecoder().days(days)),
  ticks(ticks, digits) {
    const time = new NumberDecoder().ticks(ticks, digits);
    if (digits <= 3 || !Number.isFinite(time)) return timeText(time);
    const unit = 10n ** BigInt(digits - 3);
    const rest = ((ticks % unit) + unit) % unit;
    const date = new Date(Number((ticks - rest) / unit));
    if (rest === 0n || Number.isNaN(date.getTime())) return timeText(time);
    return date.toISOString().replace('Z', `${String(rest).padStart(digits - 3, '0')}Z`);
  },
  decimal(unscaled, scale) {
    if (scale <= 0) return String(BigInt(unscaled) * 10n ** BigInt(-scale));
    const digits = String(unscaled < 0 ? -unscaled : unscaled).padStart(scale + 1, '0');
    return `${unscaled < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  },
  float32: shortestFloat32,
};
