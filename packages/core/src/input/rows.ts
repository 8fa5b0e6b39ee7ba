import { describe, RangecastError } from '../errors.js';
import type { Value } from '../estimator.js';
import { MAX_ROWS } from '../summary.js';
import type { SkippedPoints } from './skipped.js';

/** Copies of the caller's columns, less the points that have a missing value or no rows. */
export interface Rows {
  readonly values: Float64Array[];
  /** Each point's rows, all above 0; `undefined` if each is one row. */
  readonly weights: Float64Array | undefined;
  readonly rows: number;
  readonly skippedRows: number;
  /** The points that were left out and have rows. */
  readonly skipped: SkippedPoints;
  /** For each column, whether it had a `Date` in it. */
  readonly hasDates: readonly boolean[];
}

/** How many columns a method takes. */
export interface Arity {
  readonly method: string;
  readonly least: number;
  readonly most: number;
}

/** Reads columns that `checkShape` has passed. */
export function readRows(
  input: readonly ArrayLike<Value>[],
  weights: unknown,
  names: readonly string[],
): Rows {
  const read = input.map((column, d) => readValues(column, names[d]));
  const kept = dropMissing(
    read.map((column) => column.values),
    weights === undefined ? undefined : readWeights(weights, input[0].length),
  );
  return { ...kept, hasDates: read.map((column) => column.hasDates) };
}

/** Whether a value has a length and can be indexed, and is not a string. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    Number.isInteger((value as ArrayLike<unknown>).length)
  );
}

export function checkShape(columns: unknown, { method, least, most }: Arity): void {
  if (!Array.isArray(columns) || !Array.from(columns).every(isList)) {
    throw new RangecastError(
      'INVALID_COLUMNS',
      'The columns are not an array of arrays; pass one array of values for each column.',
    );
  }
  if (columns.length < least || columns.length > most) {
    const wanted = least === most ? least : `${least} ${most - least > 1 ? 'to' : 'or'} ${most}`;
    throw new RangecastError(
      'DIMENSION_MISMATCH',
      `There ${columns.length === 1 ? 'is 1 column' : `are ${columns.length} columns`}, but ${method} takes ${wanted}; pass that many, each as an array.`,
    );
  }
  const lengths = columns.map((column: ArrayLike<unknown>) => column.length);
  if (lengths.some((length) => length !== lengths[0])) {
    throw new RangecastError(
      'INVALID_COLUMNS',
      `The columns have ${lengths.join(' and ')} values; give each one a value for every row.`,
    );
  }
}

/** A column as doubles, with NaN where a value is missing. */
function readValues(
  column: ArrayLike<unknown>,
  name: string,
): { values: Float64Array; hasDates: boolean } {
  if (column instanceof Float64Array) return { values: new Float64Array(column), hasDates: false };
  const values = new Float64Array(column.length);
  let hasDates = false;
  for (let row = 0; row < values.length; row++) {
    const value = column[row];
    if (typeof value === 'number') values[row] = value;
    else if (value === null || value === undefined) values[row] = NaN;
    else if (typeof value === 'bigint') values[row] = Number(value);
    else if (value instanceof Date) [values[row], hasDates] = [value.getTime(), true];
    else {
      throw new RangecastError(
        'INVALID_VALUE',
        `Column ${describe(name)} has ${describe(value)} at index ${row}; pass a number, a bigint, a Date or null.`,
      );
    }
  }
  return { values, hasDates };
}

function readWeights(input: unknown, length: number): Float64Array {
  if (!isList(input) || input.length !== length) {
    throw new RangecastError(
      'INVALID_WEIGHTS',
      `There are ${isList(input) ? input.length : 'no'} weights for ${length} points; pass an array with one for each.`,
    );
  }
  const weights = new Float64Array(length);
  let room = MAX_ROWS;
  for (let row = 0; row < length; row++) {
    const weight = input[row];
    const isWhole = typeof weight === 'bigint' || Number.isInteger(weight);
    if (!isWhole || (weight as number) < 0) {
      throw new RangecastError(
        'INVALID_WEIGHTS',
        `The weight at index ${row} is ${describe(weight)}; pass a whole number of rows, 0 or more.`,
      );
    }
    if ((weight as number) > room) {
      throw new RangecastError(
        'LIMIT_EXCEEDED',
        `The weights pass 2^53 rows at index ${row}, where counts stop being exact; scale them down.`,
      );
    }
    weights[row] = Number(weight);
    room -= weights[row];
  }
  return weights;
}

/** Whether every value is finite. On the way, it turns -0 to 0. */
function isClean(column: Float64Array): boolean {
  for (let row = 0; row < column.length; row++) {
    if (!Number.isFinite((column[row] += 0))) return false;
  }
  return true;
}

/** Moves the points that have rows and no missing value to the front, and cuts off the rest. */
function dropMissing(
  values: Float64Array[],
  weights: Float64Array | undefined,
): Omit<Rows, 'hasDates'> {
  const cells = values.map((): number[] => []);
  const skipped = { min: cells, max: cells, weights: [] as number[] };
  if (!weights && values.every(isClean)) {
    return { values, weights, rows: values[0].length, skippedRows: 0, skipped };
  }
  let kept = 0;
  let rows = 0;
  let skippedRows = 0;
  for (let row = 0; row < values[0].length; row++) {
    const weight = weights ? weights[row] : 1;
    let isComplete = true;
    for (let d = 0; d < values.length; d++) {
      isComplete &&= Number.isFinite(values[d][row]);
      values[d][kept] = values[d][row] + 0; // Adding 0 turns -0 to 0.
    }
    if (weights) weights[kept] = weight;
    if (isComplete) rows += weight;
    else skippedRows += weight;
    if (weight === 0) continue;
    if (isComplete) {
      kept++;
    } else {
      for (let d = 0; d < values.length; d++) cells[d].push(values[d][kept]);
      skipped.weights.push(weight);
    }
  }
  return {
    values: values.map((column) => column.subarray(0, kept)),
    weights: weights?.subarray(0, kept),
    rows,
    skippedRows,
    skipped,
  };
}
