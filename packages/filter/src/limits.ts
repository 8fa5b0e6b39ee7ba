// The limits keep a filter's cost bounded. They are round numbers, far past what people write.
import { RangecastError } from '@rangecast/core';

/** Levels of nesting. Query builders nest a level for each term, and the call stack must hold all. */
export const MAX_DEPTH = 256;

/** Comparisons, and filters under AND, OR and NOT, in one filter. */
export const MAX_TERMS = 20_000;

/** Values in all the lists of one filter. */
export const MAX_VALUES = 100_000;

/** Characters of SQL text: room for the longest list, of values as long as a UUID. */
export const MAX_TEXT_LENGTH = 4_000_000;

/** Boxes that one filter is cut into. */
export const MAX_BOXES = 100_000;

export const TOO_DEEP = `is nested more than ${MAX_DEPTH} deep; list the parts of an AND or OR side by side`;
export const TOO_MANY_TERMS = `has more than ${MAX_TERMS} terms; list a column's values with "in"`;
export const TOO_MANY_VALUES = `lists more than ${MAX_VALUES} values; ask about them in parts`;

export function limitExceeded(fault: string): RangecastError {
  return new RangecastError('LIMIT_EXCEEDED', `The filter ${fault}.`);
}
