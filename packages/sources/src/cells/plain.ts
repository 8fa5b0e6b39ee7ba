// Fast paths for the way that programs write values. Each reads a span of character codes in place,
// and gives NaN for any other spelling, which the general readers then take.

const [MINUS, POINT, ZERO, COLON, SPACE, T, Z] = Array.from('-.0: TZ', (c) => c.charCodeAt(0));

/** Every one is exact. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The rounding error of `a * b`, exactly: halves of 26 bits multiply without loss. */
function productError(a: number, b: number): number {
  const splitA = a * (2 ** 27 + 1);
  const splitB = b * (2 ** 27 + 1);
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

/**
 * `(head * shift + tail) / scale`, worked at twice a double's precision. It is NaN if the result is
 * so near the middle of two doubles that this cannot tell which is nearer.
 */
function longQuotient(head: number, shift: number, tail: number, scale: number): number {
  const high = head * shift;
  const low = productError(head, shift) + tail;
  const rough = high / scale;
  const rest = (high - rough * scale - productError(rough, scale) + low) / scale;
  const slack = rough * 2 ** -80;
  const value = rough + (rest + slack);
  return value === rough + (rest - slack) ? value : NaN;
}

/**
 * The value of a span such as `-12.5`, exactly as `Number` rounds it. `mark` is the code of the
 * decimal mark, or -1 to allow none. Up to 15 digits and their power of ten are exact, so one
 * division is enough (Clinger, "How to Read Floating Point Numbers Accurately", 1990).
 */
export function plainNumber(text: Uint8Array, start: number, end: number, mark: number): number {
  const first = text[start] === MINUS ? start + 1 : start;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let point = -1;
  for (let at = first; at < end; at++) {
    const code = text[at];
    const digit = code - ZERO;
    if (digit < 0 || digit > 9) {
      if (code !== mark || point >= 0) return NaN;
      point = at;
    } else if (head < 1e14) {
      head = head * 10 + digit;
    } else {
      tail = tail * 10 + digit;
      tailDigits++;
    }
  }
  const places = point < 0 ? 0 : end - 1 - point;
  if (end - first <= (point < 0 ? 0 : 1) || places > 22 || tailDigits > 6) return NaN;
  const scale = POWERS_OF_TEN[places];
  const value =
    tailDigits === 0 ? head / scale : longQuotient(head, POWERS_OF_TEN[tailDigits], tail, scale);
  return first > start ? -value : value;
}

/**
 * True only if a span that `plainNumber` read as `value` has the digits that `value` prints as. It
 * spares nearly every printing, which costs several times as much as reading.
 */
export function isShortest(text: Uint8Array, start: number, end: number, value: number): boolean {
  const size = Math.abs(value);
  let mark = text[start] === MINUS ? start + 1 : start;
  while (mark < end && text[mark] >= ZERO) mark++;
  if (mark === end) return size <= Number.MAX_SAFE_INTEGER;
  while (text[end - 1] === ZERO) end--;
  // From here on, the unit is the last digit's. Any number of 15 digits prints as itself.
  const scale = POWERS_OF_TEN[end - 1 - mark];
  const units = size * scale;
  if (units < 1e15) return true;
  if (units >= 1e17 || end - mark <= 4) return false;
  // The double is less than 12 from the span, so their difference shows modulo 16, which divides 10,000.
  const lastFour = twoDigits(text, end - 4) * 100 + twoDigits(text, end - 2);
  const ahead = units - 16 * Math.floor(units / 16) + productError(size, scale) - lastFour;
  const error = ahead - 16 * Math.round(ahead / 16);
  const halfGap = ((size + size * (2 ** -53 + 2 ** -105) - size) / 2) * scale;
  const aboveTen = (lastFour % 10) + error;
  // No number of as many digits is nearer, and none of fewer gives this double.
  return Math.abs(error) < 0.4999 && Math.min(aboveTen, 10 - aboveTen) > halfGap + 0.0001;
}

/** The number that two digits make, or one too large for any part of a date. */
export function twoDigits(text: Uint8Array, at: number): number {
  const tens = text[at] - ZERO;
  const ones = text[at + 1] - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : 10_000;
}

/** The days before each month, and before the next year, in a year with no leap day. */
const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_FROM_YEAR_1_TO_1970 = 719_162;

/** The length of `2024-01-31`. */
export const DAY_LENGTH = 10;

function isoDay(text: Uint8Array, at: number): number {
  if (text[at + 4] !== MINUS || text[at + 7] !== MINUS) return NaN;
  const year = twoDigits(text, at) * 100 + twoDigits(text, at + 2);
  const month = twoDigits(text, at + 5);
  const day = twoDigits(text, at + 8);
  if (year > 9999 || month < 1 || month > 12 || day < 1) return NaN;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const inYear = DAYS_BEFORE[month - 1] + (month > 2 ? leap : 0) + day - 1;
  if (inYear >= DAYS_BEFORE[month] + (month > 1 ? leap : 0)) return NaN;
  const past = year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  return past * 365 + leapDays + inYear - DAYS_FROM_YEAR_1_TO_1970;
}

/** Milliseconds since 1970 for a span such as `2024-01-31` or `2024-01-31T14:30:05.123Z`. */
export function plainTime(text: Uint8Array, start: number, end: number): number {
  if (end - start === DAY_LENGTH) return isoDay(text, start) * 86_400_000;
  const clock = start + DAY_LENGTH + 1;
  const last = text[end - 1] === Z ? end - 1 : end;
  const between = text[clock - 1];
  if (last < clock + 8 || (between !== T && between !== SPACE)) return NaN;
  if (text[clock + 2] !== COLON || text[clock + 5] !== COLON) return NaN;
  const hour = twoDigits(text, clock);
  const minute = twoDigits(text, clock + 3);
  const second = twoDigits(text, clock + 6);
  if (hour > 23 || minute > 59 || second > 59) return NaN;

  let time = (((isoDay(text, start) * 24 + hour) * 60 + minute) * 60 + second) * 1000;
  if (last === clock + 8) return time;
  if (text[clock + 8] !== POINT || last === clock + 9) return NaN;
  for (let at = clock + 9, unit = 100; at < last; at++, unit = Math.floor(unit / 10)) {
    const digit = text[at] - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    time += digit * unit;
  }
  return time;
}
