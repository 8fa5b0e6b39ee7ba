// What PostgreSQL and ClickHouse have in common: a URL with a password, and ways to fail.
import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';

/** How long connecting may take if no time-out is set. A query may then take any time. */
export const CONNECT_MS = 30_000;

/** What went wrong, in terms of what the user can do about it. */
export type Fault = 'login' | 'timeout' | 'connection' | 'query';

/** A URL, and its parts decoded. A part that is left out is empty. */
interface Address {
  readonly parsed: URL;
  readonly user: string;
  readonly password: string;
  readonly database: string;
}

/** A server's silence, past the time allowed. */
export class TimeoutError extends Error {}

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

/** Rejects with {@link TimeoutError} if the work takes too long. The caller must then abandon it. */
export async function within<T>(milliseconds: number | undefined, work: Promise<T>): Promise<T> {
  if (milliseconds === undefined) return work;
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_, reject) => {
    // A longer delay would overflow, and fire at once.
    timer = setTimeout(() => reject(new TimeoutError()), Math.min(milliseconds, 2 ** 31 - 1));
  });
  return Promise.race([work, deadline]).finally(() => clearTimeout(timer));
}

/** A driver's error as ours. It is not kept as the cause, because it may hold the password. */
export function serverError(
  server: { readonly name: string; readonly variable: string; readonly password: unknown },
  fault: Fault,
  said: string,
): RangecastError {
  const { name, variable, password } = server;
  const safe = typeof password === 'string' && password ? said.replaceAll(password, '***') : said;
  const detail = safe.split('\n')[0].slice(0, 300).replace(/\.$/, '');
  const messages: Record<Fault, string> = {
    login: `${name} refused the login (${detail}); check the user, and the password in the URL or ${variable}.`,
    timeout: `${name} timed out; raise timeout (--timeout) or the server's own limit, or try when it is less busy.`,
    connection: `The connection to ${name} failed (${detail}); check the URL and that the server is up, then try again.`,
    query: `${name} could not read the table (${detail}); check that this user can select from it.`,
  };
  return new RangecastError('SOURCE_UNREADABLE', messages[fault]);
}

/** Rows of numbers, numerals and nulls, as columns. */
export function toColumns(rows: readonly (readonly unknown[])[], width: number): Float64Array[] {
  return Array.from({ length: width }, (_, d) => {
    const column = new Float64Array(rows.length);
    for (let i = 0; i < rows.length; i++) column[i] = Number(rows[i][d] ?? NaN);
    return column;
  });
}
