import { describe, RangecastError } from '../errors.js';

/** The names in `BuildOptions`. */
export const BUILD_OPTIONS = [
  'names',
  'kinds',
  'rounded',
  'float32',
  'skippedBuckets',
  'weights',
  'approximate',
  'onProgress',
] as const;

/** Refuses an option that is not in `known`: a misspelt one would silently get its default. */
export function checkOptionNames(options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new RangecastError(
      'INVALID_OPTION',
      `The options are ${describe(options)}; pass an object with any of ${known.join(', ')}.`,
    );
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new RangecastError(
      'INVALID_OPTION',
      `There is no option ${describe(unknown)}; use ${known.join(', ')}.`,
    );
  }
}

/** The error for an option whose value is not what `wanted` describes. */
export function invalidOption(name: string, value: unknown, wanted: string): RangecastError {
  return new RangecastError('INVALID_OPTION', `${name} is ${describe(value)}; pass ${wanted}.`);
}

/** Refuses an option that is given and is not of `type`. */
export function checkType(name: string, value: unknown, type: 'boolean' | 'function'): void {
  if (value !== undefined && typeof value !== type) throw invalidOption(name, value, `a ${type}`);
}

/** Refuses an option that is given and is not one of `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value)) {
    throw invalidOption(name, value, `one of ${choices.join(', ')}`);
  }
}

/** Refuses an option that is not a whole number from `least` to `most`. */
export function checkWhole(
  name: string,
  value: unknown,
  least: number,
  most: number,
): asserts value is number {
  if (!(Number.isInteger(value) && (value as number) >= least && (value as number) <= most)) {
    throw invalidOption(name, value, `a whole number from ${least} to ${most}`);
  }
}

/** A size, in one unit or the other. */
export interface Budget {
  readonly buckets?: number;
  readonly bytes?: number;
}

/** Refuses a budget that is given in both units, is not whole, or has too few or many buckets. */
export function checkBudget({ buckets, bytes }: Budget, maxBuckets: number): void {
  if (buckets !== undefined && bytes !== undefined) {
    throw new RangecastError('INVALID_OPTION', 'Both buckets and bytes are given; pass only one.');
  }
  for (const [name, value] of Object.entries({ buckets, bytes })) {
    if (value !== undefined && !Number.isInteger(value)) {
      throw invalidOption(name, value, 'a whole number');
    }
  }
  if (buckets === undefined) return;
  if (buckets < 1) throw budgetTooSmall('buckets', buckets, 1);
  if (buckets > maxBuckets) throw overLimit(`A budget of ${buckets} buckets`, maxBuckets);
}

/** Refuses a budget in bytes that is not whole, or is over `most`. */
export function checkBytes(bytes: number, most: number): void {
  if (!Number.isInteger(bytes)) throw invalidOption('bytes', bytes, 'a whole number');
  if (bytes > most) throw overLimit(`A budget of ${bytes} bytes`, most);
}

/** The error for a size, as `asked` words it, that is over `most`. */
export function overLimit(asked: string, most: number): RangecastError {
  return new RangecastError(
    'LIMIT_EXCEEDED',
    `${asked} is over the limit; ask for ${most} at most.`,
  );
}

/** The error for a budget under `least`. */
export function budgetTooSmall(unit: keyof Budget, given: number, least: number): RangecastError {
  return new RangecastError(
    'BUDGET_TOO_SMALL',
    `A budget of ${given} ${unit} is too small; ask for at least ${least}.`,
  );
}
