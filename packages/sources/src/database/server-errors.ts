// Words a server's failure by what the user can do about it, and keeps the password out.
import { RangecastError } from '@rangecast/core';

export type Fault =
  | 'login'
  | 'connection'
  | 'tls'
  | 'unencrypted'
  | 'timeout'
  | 'rights'
  | 'conflict'
  | 'cancelled'
  | 'limit'
  | 'query';

/** A server, and how we log in to it. */
export interface Login {
  readonly server: 'PostgreSQL' | 'ClickHouse';
  readonly password: unknown;
  /** The user, the database and the host, which are no secret. */
  readonly names: readonly (string | undefined)[];
}

const AT_LIMIT = new WeakSet<RangecastError>();

const PASSWORD_VARIABLES = { PostgreSQL: 'PGPASSWORD', ClickHouse: 'CLICKHOUSE_PASSWORD' };
const TLS_REMEDIES = {
  PostgreSQL:
    "check sslmode, that sslrootcert or PGSSLROOTCERT names the server's authority, and that the host is the one in its certificate",
  ClickHouse:
    "check that the port is the HTTPS one, and that NODE_EXTRA_CA_CERTS names the server's authority if it is a private one",
};

/** Node's codes for a failed handshake, and OpenSSL's for a refused certificate. */
export function isTlsFailure(code: string): boolean {
  return /^(ERR_(TLS|SSL|OSSL)_|EPROTO$|UNABLE_TO_|INVALID_(CA|PURPOSE)$)|CERT|CRL/.test(code);
}

/**
 * A password such as `postgres` is also a word that a message may use for something else. Masking
 * it there would spoil the message and give the password away, so it is masked only where it is
 * shown as a password. Any other is masked everywhere.
 */
function mask(text: string, { password, names }: Login): string {
  if (typeof password !== 'string' || password === '') return text;
  const isOrdinary =
    /^([a-z]{1,12}|\d{1,5})$/i.test(password) || names.some((name) => name?.includes(password));
  return text.split(password).reduce((before, after) => {
    const isShownAsOne =
      /(password|key)["']?\s*[=:"']\s*["']?$/i.test(before) ||
      (before.endsWith(':') && after.startsWith('@'));
    return before + (isOrdinary && !isShownAsOne ? password : '***') + after;
  });
}

/** A driver's error as ours. It is not kept as the cause, because it may hold the password. */
export function serverError(login: Login, fault: Fault, said: string): RangecastError {
  const { server } = login;
  const detail = mask(said, login).split('\n')[0].slice(0, 300).replace(/\.$/, '');
  const messages: Record<Fault, string> = {
    login: `${server} refused the login (${detail}); check the user, and the password in the URL or ${PASSWORD_VARIABLES[server]}.`,
    connection: `The connection to ${server} failed (${detail}); check the URL and that the server is up, then try again.`,
    tls: `The TLS connection to ${server} failed (${detail}); ${TLS_REMEDIES[server]}.`,
    unencrypted: `${server} refused the login (${detail}); try sslmode=require, or check the user, the database and pg_hba.conf.`,
    timeout: `${server} timed out (${detail}); raise --timeout (in seconds), timeout (in milliseconds) or the server's own limit, or try when it is less busy.`,
    rights: `${server} could not read the table (${detail}); check that this user can select from it.`,
    conflict: `${server} cancelled the query (${detail}); try again. If it is a standby, read from the primary, or raise max_standby_streaming_delay or turn on hot_standby_feedback.`,
    cancelled: `The query was cancelled on the ${server} server (${detail}); try again.`,
    limit: `${server} stopped at one of its limits (${detail}); raise that limit, or choose fewer columns.`,
    query: `${server} could not read the table (${detail}); check that a plain SELECT of these columns works.`,
  };
  const error = new RangecastError('SOURCE_UNREADABLE', messages[fault]);
  if (fault === 'limit') AT_LIMIT.add(error);
  return error;
}

/** Whether a server refused a query that a smaller one might replace. */
export function isAtLimit(error: unknown): error is RangecastError {
  return error instanceof RangecastError && AT_LIMIT.has(error);
}
