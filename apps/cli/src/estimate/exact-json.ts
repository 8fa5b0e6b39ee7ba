import { randomUUID } from 'node:crypto';
import { RangecastError } from '@rangecast/core';

/** Strings are matched too, so that digits inside one are passed over. */
const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Every whole number from 2^53 on has 16 digits or more. */
const LONG_NUMBER = /\d{16}/;

/** Starts a string that stands for a bigint, and no string of the user's. */
const MARK = randomUUID();

/**
 * `JSON.parse` for valid JSON, with a bigint for each whole number that is too large for a double,
 * as `parseWhere` gives. To round a 64-bit id would ask about its neighbour.
 */
export function parseExactly(json: string): unknown {
  if (!LONG_NUMBER.test(json)) return JSON.parse(json);
  const marked = json.replace(TOKENS, (token) => {
    const digits = /^(-?\d+)(?:\.0+)?$/.exec(token)?.[1];
    return digits && !Number.isSafeInteger(Number(digits)) ? `"${MARK}${digits}"` : token;
  });
  try {
    return JSON.parse(marked, (_, value: unknown) =>
      typeof value === 'string' && value.startsWith(MARK)
        ? BigInt(value.slice(MARK.length))
        : value,
    );
  } catch {
    // With a reviver, parsing recurses.
    throw new RangecastError('LIMIT_EXCEEDED', 'The query is nested too deeply; flatten it.');
  }
}
