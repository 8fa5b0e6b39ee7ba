import { randomUUID } from 'node:crypto';
import { RangecastError } from '@rangecast/core';
import { negotiate, type Agreement, type Attempt, type Settings } from './clickhouse-settings.js';
import { inexactDecimal, THROWN } from './clickhouse-values.js';
import { closeOnFailure } from './close-on-failure.js';
import { loadDriver } from './driver.js';
import { isTlsFailure, serverError, type Fault, type Login } from './server-errors.js';
import { CONNECT_MS, Watchdog } from './server-watchdog.js';
import { parseUrl, type SessionOptions } from './server.js';

/** A result in the JSONCompact format. One that is cut short does not parse. */
interface Result {
  readonly meta: readonly unknown[];
  readonly data: readonly (readonly unknown[])[];
  /** Newer servers put here a failure that came after the first rows. */
  readonly exception?: string;
}

/** Runs read-only queries over HTTP. */
export interface Session {
  readonly settings: Agreement['inForce'];
  readonly ask: (query: string) => Promise<Result>;
  readonly close: () => Promise<void>;
}

/** ClickHouse's error codes. Any other is a fault in the query. */
const FAULTS: Partial<Record<string, Fault>> = {
  32: 'connection', // ATTEMPT_TO_READ_AFTER_EOF, from a shard
  81: 'connection', // UNKNOWN_DATABASE
  158: 'limit', // TOO_MANY_ROWS
  159: 'timeout', // TIMEOUT_EXCEEDED
  160: 'timeout', // TOO_SLOW
  167: 'limit', // TOO_DEEP_AST
  168: 'limit', // TOO_BIG_AST
  191: 'limit', // SET_SIZE_LIMIT_EXCEEDED
  192: 'login', // UNKNOWN_USER
  193: 'login', // WRONG_PASSWORD
  194: 'login', // REQUIRED_PASSWORD
  201: 'limit', // QUOTA_EXCEEDED
  202: 'limit', // TOO_MANY_SIMULTANEOUS_QUERIES
  209: 'connection', // SOCKET_TIMEOUT
  210: 'connection', // NETWORK_ERROR
  241: 'limit', // MEMORY_LIMIT_EXCEEDED
  279: 'connection', // ALL_CONNECTION_TRIES_FAILED, to a shard
  291: 'rights', // DATABASE_ACCESS_DENIED
  307: 'limit', // TOO_MANY_BYTES
  394: 'cancelled', // QUERY_WAS_CANCELLED
  396: 'limit', // TOO_MANY_ROWS_OR_BYTES
  497: 'rights', // ACCESS_DENIED
  516: 'login', // AUTHENTICATION_FAILED
};

/** The driver parses the errors of newer servers only. */
function codeOf(thrown: unknown): string {
  const { message, code } = thrown as NodeJS.ErrnoException;
  return code ?? /^Code: (\d+)/.exec(message)?.[1] ?? '';
}

function translateError(thrown: unknown, login: Login): RangecastError {
  if (thrown instanceof SyntaxError) {
    const said = 'the answer was cut short, or is not from its HTTP port';
    return serverError(login, 'connection', said);
  }
  const code = codeOf(thrown);
  if (code === THROWN) return inexactDecimal();
  const said = (thrown as Error).message.replace(/^Code: .*?Exception: |, e\.what\(\).*/gs, '');
  // A query that is too long has the code of any syntax error.
  if (said.includes('Max query size exceeded')) {
    return serverError(login, 'limit', 'the query is longer than max_query_size');
  }
  // One with too many parts has the code of any bad argument.
  if (said.includes('Query tree is too big')) return serverError(login, 'limit', said);
  const ofNetwork = isTlsFailure(code) ? 'tls' : 'connection';
  const fault = FAULTS[code] ?? (/^\d+$/.test(code) ? 'query' : ofNetwork);
  return serverError(login, fault, said.trim() || code);
}

export async function openSession(url: string, options: SessionOptions): Promise<Session> {
  const { timeout, signal } = options;
  const { parsed, user, password: given, database } = parseUrl(url);
  if (parsed.search) {
    throw new RangecastError(
      'INVALID_OPTION',
      'A ClickHouse URL takes no parameters; write it as clickhouse://user:password@host:port/database.',
    );
  }
  const [scheme, port] = parsed.protocol === 'clickhouses:' ? ['https', 8443] : ['http', 8123];
  const host = parsed.hostname || 'localhost';
  const username = user || process.env.CLICKHOUSE_USER || 'default';
  const password = given || (process.env.CLICKHOUSE_PASSWORD ?? '');
  const login: Login = { server: 'ClickHouse', password, names: [username, database, host] };
  const driver = await loadDriver('@clickhouse/client', () => import('@clickhouse/client'));
  const connection = {
    url: parseUrl(`${scheme}://${host}:${parsed.port || port}`).parsed,
    database: database || undefined,
    username,
    password,
    application: 'rangecast',
    log: { level: driver.ClickHouseLogLevel.OFF },
    // The driver's limit is on silence, and an aggregate is silent until it ends.
    request_timeout: 2 ** 31 - 1,
  };
  const client = driver.createClient(connection);
  // A KILL must not wait for a socket behind the queries that it is to end.
  const killer = driver.createClient(connection);
  const watchdog = new Watchdog((said) => serverError(login, 'timeout', said), signal);

  /** `recover` is given any error of the driver's. */
  function send<Other>(
    query: string,
    settings: Settings,
    limit: number | undefined,
    recover: (error: unknown) => Other,
  ): Promise<Result | Other> {
    const id = randomUUID();
    const abandon = new AbortController();
    async function exchange(): Promise<Result> {
      const response = await client.query({
        query,
        query_id: id,
        format: 'JSONCompact',
        clickhouse_settings: settings,
        abort_signal: abandon.signal,
      });
      const result = (await response.json()) as unknown as Result;
      if (result.exception !== undefined) throw new Error(result.exception);
      return result;
    }
    return watchdog.run(limit, () => ({
      result: exchange().catch(recover),
      // Even a user with `readonly` may kill its own queries.
      cancel: (grace) =>
        killer.command({ query: `KILL QUERY WHERE query_id = '${id}'`, abort_signal: grace }),
      hangUp: () => abandon.abort(),
    }));
  }

  const fail = (error: unknown): never => {
    throw translateError(error, login);
  };
  const attempt: Attempt = async (query, settings, codes) => {
    const recover = (error: unknown): undefined =>
      codes.includes(codeOf(error)) ? undefined : fail(error);
    return (await send(query, settings, timeout ?? CONNECT_MS, recover))?.data;
  };
  async function close(): Promise<void> {
    await watchdog.close();
    await Promise.all([client.close(), killer.close()]);
  }

  const { sent, inForce } = await closeOnFailure({ close }, () => negotiate(attempt, timeout));
  return { settings: inForce, ask: (query) => send(query, sent, timeout, fail), close };
}
