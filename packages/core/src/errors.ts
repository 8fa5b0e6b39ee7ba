/**
 * Why a call was refused. Codes are stable, so programs may branch on them; messages may improve.
 *
 * | Code | Cause |
 * | --- | --- |
 * | `INVALID_COLUMNS` | The columns are not arrays of one length |
 * | `INVALID_VALUE` | A value is not a number, or not of its column's kind |
 * | `INVALID_WEIGHTS` | A weight is not a whole number of rows |
 * | `INVALID_OPTION` | An option is unknown, of the wrong type, or at odds with another |
 * | `INVALID_QUERY` | A box or a filter is malformed, or has a value of the wrong type |
 * | `INVALID_FEEDBACK` | What a query is said to have returned cannot be right |
 * | `STALE_FEEDBACK` | Feedback is used after its commit, or after the histogram has moved on |
 * | `BUFFER_FULL` | A scheduler has no room for another query |
 * | `DIMENSION_MISMATCH` | The number of columns is not one that the estimator takes |
 * | `BUDGET_TOO_SMALL` | No estimator fits in the size asked for |
 * | `LIMIT_EXCEEDED` | The input is past a stated limit |
 * | `NOT_A_HISTOGRAM` | The bytes were not written by Rangecast |
 * | `BYTES_TRUNCATED` | The bytes end early |
 * | `BYTES_CORRUPT` | The bytes are damaged |
 * | `BYTES_TOO_NEW` | A later release wrote the bytes |
 * | `WRONG_KIND` | The bytes or the estimator are of another kind than the call takes |
 * | `SOURCE_UNREADABLE` | A file or table cannot be opened or parsed |
 * | `SOURCE_AMBIGUOUS` | A file can be read in two ways, and an option must settle it |
 * | `UNKNOWN_COLUMN` | No column has the name given |
 */
export type ErrorCode =
  | 'INVALID_COLUMNS'
  | 'INVALID_VALUE'
  | 'INVALID_WEIGHTS'
  | 'INVALID_OPTION'
  | 'INVALID_QUERY'
  | 'INVALID_FEEDBACK'
  | 'STALE_FEEDBACK'
  | 'BUFFER_FULL'
  | 'DIMENSION_MISMATCH'
  | 'BUDGET_TOO_SMALL'
  | 'LIMIT_EXCEEDED'
  | 'NOT_A_HISTOGRAM'
  | 'BYTES_TRUNCATED'
  | 'BYTES_CORRUPT'
  | 'BYTES_TOO_NEW'
  | 'WRONG_KIND'
  | 'SOURCE_UNREADABLE'
  | 'SOURCE_AMBIGUOUS'
  | 'UNKNOWN_COLUMN';

/** The one error that Rangecast throws. Its message is one line: the cause, then the remedy. */
export class RangecastError extends Error {
  /** The same in every copy of the package, as the class itself is not. */
  override readonly name = 'RangecastError';
  /** The kind of fault. */
  declare readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** A caller's value as an error message shows it: short, on one line, and with strings quoted. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return 'an array';
  return Object(value) === value ? 'an object' : String(value);
}
