// What PostgreSQL and ClickHouse have in common: a URL with a password, and a table's name.
import { RangecastError } from '@rangecast/core';
import { describe, SAFE_DIGITS } from '@rangecast/core/internal';
import type { TableOptions } from './table.js';

export type SessionOptions = Pick<TableOptions, 'timeout' | 'signal'>;
export type AccessOptions = SessionOptions & Pick<TableOptions, 'table'>;

/** A table as its server lists it. `from` is its quoted name. */
export interface FoundTable {
  readonly from: string;
  readonly names: string[];
  readonly types: string[];
}

/** A pattern for a decimal, less its point, with more significant digits than a double is sure to keep. */
export const TOO_MANY_DIGITS = `[1-9][0-9]{${SAFE_DIGITS - 1},}[1-9]`;

/** A URL, and its parts decoded. A part that is left out is empty. */
interface Address {
  readonly parsed: URL;
  readonly user: string;
  readonly password: string;
  readonly database: string;
}

/** Parses a URL. No error shows any of it, since a malformed one may have its password anywhere. */
export function parseUrl(url: string): Address {
  // A bare / ? or # in a password ends the host early, and the rest would be taken for a path.
  if (!/\/\/[^/?]*[/?].*@|#/s.test(url)) {
    try {
      // PostgreSQL's URLs may have a user but no host, which the standard forbids.
      const parsed = new URL(url.replace(/@(?=\/|$)/, '@localhost'));
      const parts = [parsed.username, parsed.password, parsed.pathname.slice(1)];
      const [user, password, database] = parts.map(decodeURIComponent);
      return { parsed, user, password, database };
    } catch {
      // The error below takes its place.
    }
  }
  throw new RangecastError(
    'SOURCE_UNREADABLE',
    'The database URL is malformed; percent-encode any @ / ? # or % in its parts, and write it as scheme://user:password@host:port/database.',
  );
}

/**
 * The ways to read a table's name, as parts to quote: a schema and a name for each dot, and last
 * as one name. So a name with dots in it needs no quoting by the user.
 */
export function parseTableName(table: string | undefined): string[][] {
  if (!table) {
    throw new RangecastError('INVALID_OPTION', 'No table is named; set table, or --table.');
  }
  const dots = Array.from(table.matchAll(/(?<=.)\.(?=.)/gs), ({ index }) => index);
  return [...dots.map((at) => [table.slice(0, at), table.slice(at + 1)]), [table]];
}

export function unknownTable(table: string | undefined, remedy: string): RangecastError {
  return new RangecastError(
    'SOURCE_UNREADABLE',
    `The database has no table or view ${describe(table)}; ${remedy}.`,
  );
}

/** Rows of numbers, numerals and nulls, as columns. */
export function toColumns(rows: readonly (readonly unknown[])[], width: number): Float64Array[] {
  return Array.from({ length: width }, (_, d) => {
    const column = new Float64Array(rows.length);
    for (let i = 0; i < rows.length; i++) column[i] = Number(rows[i][d] ?? NaN);
    return column;
  });
}
