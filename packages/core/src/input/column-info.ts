import { describe, RangecastError } from '../errors.js';
import type { BuildOptions, ColumnKind } from '../estimator.js';
import { COLUMN_KINDS, defaultName, MAX_NAME_LENGTH } from '../summary.js';
import { checkChoice, checkType, invalidOption } from './options.js';

/** A day, in the milliseconds that dates are counted in. */
export const DAY = 86_400_000;

/** Checks the options that have an entry for each column, and fills in the default names. */
export function checkLabels(
  { names, kinds, rounded, float32 }: BuildOptions,
  dimensions: number,
): string[] {
  for (const [option, list] of Object.entries({ names, kinds, rounded, float32 })) {
    if (list !== undefined && !(Array.isArray(list) && list.length === dimensions)) {
      throw invalidOption(option, list, `an array of ${dimensions}, one for each column`);
    }
  }
  kinds?.forEach((kind, d) => checkChoice(`kinds[${d}]`, kind, COLUMN_KINDS));
  rounded?.forEach((flag, d) => checkType(`rounded[${d}]`, flag, 'boolean'));
  float32?.forEach((flag, d) => checkType(`float32[${d}]`, flag, 'boolean'));
  return Array.from({ length: dimensions }, (_, d) => {
    const name: unknown = names ? names[d] : defaultName(d);
    if (typeof name !== 'string' || name === '' || name.length > MAX_NAME_LENGTH) {
      throw invalidOption(`names[${d}]`, name, `a string of 1 to ${MAX_NAME_LENGTH} characters`);
    }
    if (names && names.indexOf(name) < d) {
      throw invalidOption(`names[${d}]`, name, 'a name that no other column has');
    }
    return name;
  });
}

/** The step that a kind's values keep to, or 0. A timestamp may have fractions of a millisecond. */
export function stepOf(kind: ColumnKind): number {
  return kind === 'date' ? DAY : kind === 'integer' || kind === 'boolean' ? 1 : 0;
}

/** The kind that holds this one's values with no step: a number, or a timestamp. */
export function widerKind(kind: ColumnKind): ColumnKind {
  return kind === 'date' || kind === 'timestamp' ? 'timestamp' : 'number';
}

/** The index of the first value that is not of a kind that has a step, or -1. */
export function firstMisfit(values: Float64Array, kind: 'integer' | 'date' | 'boolean'): number {
  const [isDate, isBoolean] = [kind === 'date', kind === 'boolean'];
  // NaN fails every comparison, so an empty cell fits.
  for (let row = 0; row < values.length; row++) {
    const value = isDate ? values[row] / DAY : values[row];
    if (Math.floor(value) < value || (isBoolean && (value < 0 || value > 1))) return row;
  }
  return -1;
}

/** The narrowest kind that holds the values. */
export function inferKind(values: Float64Array, hasDates: boolean): ColumnKind {
  if (hasDates) return firstMisfit(values, 'date') < 0 ? 'date' : 'timestamp';
  return values.length > 0 && firstMisfit(values, 'integer') < 0 ? 'integer' : 'number';
}

/** Refuses values that are not of the kind declared for them. */
export function checkKind(values: Float64Array, kind: ColumnKind, name: string): void {
  if (kind === 'number' || kind === 'timestamp') return;
  const at = firstMisfit(values, kind);
  if (at < 0) return;
  const fault =
    kind === 'date' ? 'a midnight in UTC' : kind === 'boolean' ? '0 or 1' : 'a whole number';
  throw new RangecastError(
    'INVALID_VALUE',
    `Column ${describe(name)} has ${values[at]}, which is not ${fault}; give it the kind ${widerKind(kind)}.`,
  );
}
