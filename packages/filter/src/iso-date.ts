// `Date.parse` will not do: it reads a time with no offset in the machine's zone, turns 31 February
// into a day in March, and drops microseconds.
import { MAX_MICROSECOND_TIME } from '@rangecast/core/internal';

const ISO =
  /^(\d{4}|[-+]\d{6})-(\d\d)(?:-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,18}))?)? ?(?:Z|([-+])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?)?$/i;

/** Whether a time has digits that `time`, the double nearest to it, does not tell from others. */
export function isTooFine(text: string, time: number): boolean {
  const fraction = /:\d\d[.,](\d+)/.exec(text)?.[1] ?? '';
  return /[1-9]/.test(fraction.slice(Math.abs(time) < MAX_MICROSECOND_TIME ? 6 : 3));
}

/** An ISO 8601 date or time as milliseconds since 1970, or NaN. With no offset, it is in UTC. */
export function parseIsoDate(text: string): number {
  const parts: readonly (string | undefined)[] | null = ISO.exec(text);
  if (!parts) return NaN;
  const [, year, month, day = 1, h = 0, m = 0, s = 0, fraction, sign, zoneH = 0, zoneM = 0] = parts;

  const date = new Date(0);
  const midnight = date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  if (date.getUTCMonth() !== Number(month) - 1) return NaN;

  const offset = (sign === '-' ? -1 : 1) * (Number(zoneH) * 60 + Number(zoneM));
  const seconds = midnight / 1000 + (Number(h) * 60 + Number(m) - offset) * 60 + Number(s);
  if (fraction === undefined) return seconds * 1000;
  if (fraction.length <= 3) return seconds * 1000 + Number(fraction.padEnd(3, '0'));
  // Through text, the decimal is rounded once.
  const ticks = BigInt(seconds) * 10n ** BigInt(fraction.length) + BigInt(fraction);
  return Number(`${ticks}e${3 - fraction.length}`);
}
