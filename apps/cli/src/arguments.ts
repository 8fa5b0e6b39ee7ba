import { InvalidArgumentError } from 'commander';

const DECIMAL = /^[\d.]+(e[+-]?\d+)?$/i;

export function positiveInteger(text: string): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= 1 && Number.isSafeInteger(value)) return value;
  throw new InvalidArgumentError('It must be a whole number, 1 or more.');
}

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a whole number, 0 or more.');
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (DECIMAL.test(text) && value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number above 0, such as 2.5.');
}

export function nonNegativeNumber(text: string): number {
  if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number, 0 or more, such as 2.5.');
}

/** A timer can wait for about 24.8 days. */
const MOST_SECONDS = Math.floor(2 ** 31 / 1000);

export function seconds(text: string): number {
  const value = Number(text);
  if (DECIMAL.test(text) && value > 0 && value <= MOST_SECONDS) return value;
  throw new InvalidArgumentError(
    `It must be a number of seconds with no unit, such as 30 or 2.5: above 0, and at most ${MOST_SECONDS}.`,
  );
}

export function share(text: string): number {
  if (/^[\d.]+$/.test(text) && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 to 1, such as 0.5.');
}

export function nameList(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.includes('')) throw new InvalidArgumentError('A name is empty.');
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw new InvalidArgumentError(`${JSON.stringify(repeated)} is there twice.`);
  return names;
}

/** Commander lets a repeated flag replace the first, which would drop a query without a word. */
export function once(text: string, previous: string | undefined): string {
  if (previous === undefined) return text;
  throw new InvalidArgumentError('The option can be given only once.');
}
