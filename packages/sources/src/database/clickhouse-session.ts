import { RangecastError } from '@rangecast/core';
import { loadDriver } from './driver.js';
import { CONNECT_MS, TimeoutError, parseUrl, serverError, within, type Fault } from './server.js';

/** A result in the JSONCompact format. One that is cut short does not parse. */
interface Result {
  readonly meta: readonly unknown[];
  readonly data: readonly (readonly unknown[])[];
  /** Newer servers put here a failure that came after the first rows. */
  readonly exception?: string;
}

/** Runs read-only queries over HTTP. */
export interface Session {
  readonly ask: (query: string) => Promise<Result>;
  readonly close: () => Promise<void>;
}

type Settings = Record<string, string>;

/** ClickHouse's error codes. Any other is a fault in the query. */
const FAULTS: Partial<Record<string, Fault>> = {
  32: 'connection', // ATTEMPT_TO_READ_AFTER_EOF, from a shard
  81: 'connection', // UNKNOWN_DATABASE
  159: 'timeout', // TIMEOUT_EXCEEDED
  160: 'timeout', // TOO_SLOW
  192: 'login', // UNKNOWN_USER
  193: 'login', // WRONG_PASSWORD
  194: 'login', // REQUIRED_PASSWORD
  209: 'connection', // SOCKET_TIMEOUT
  210: 'connection', // NETWORK_ERROR
  279: 'connection', // ALL_CONNECTION_TRIES_FAILED, to a shard
  516: 'login', // AUTHENTICATION_FAILED
};

/** Under any other value of these, the server may answer from part of a table, and not say so. */
const WHOLE_RESULTS: Settings = {
  skip_unavailable_shards: '0',
  read_overflow_mode: 'throw',
  read_overflow_mode_leaf: 'throw',
  group_by_overflow_mode: 'throw',
  sort_overflow_mode: 'throw',
  result_overflow_mode: 'throw',
  timeout_overflow_mode: 'throw',
  timeout_overflow_mode_leaf: 'throw',
  limit: '0',
  offset: '0',
};

function usefulSettings(timeout: number | undefined): Settings {
  return {
    cancel_http_readonly_queries_on_client_close: '1',
    // A query grows when it is rewritten for the shards.
    max_query_size: String(2 ** 24),
    ...(timeout && { max_execution_time: String(Math.ceil(timeout / 1000)) }),
  };
}

/** The settings to send. A server refuses any that it does not know, or that the user may not set. */
async function negotiate(ask: Session['ask'], timeout: number | undefined): Promise<Settings> {
  const wanted = { ...WHOLE_RESULTS, ...usefulSettings(timeout) };
  const names = ['readonly', ...Object.keys(wanted)].map((name) => `'${name}'`).join(', ');
  const { data } = await ask(`SELECT name, value FROM system.settings WHERE name IN (${names})`);
  const current = new Map(data as [string, string][]);
  const changes = Object.entries(wanted).filter(
    ([name, value]) => current.has(name) && current.get(name) !== value,
  );
  // At 2 a user can only read but may change settings, and at 1 may not even do that.
  const level = current.get('readonly');
  if (level === '2') return Object.fromEntries(changes);
  if (level !== '1') return { ...Object.fromEntries(changes), readonly: '1' };
  const needed = changes.find(([name]) => name in WHOLE_RESULTS);
  if (!needed) return {};
  throw new RangecastError(
    'SOURCE_UNREADABLE',
    `This ClickHouse user's settings allow partial results; set ${needed.join(' = ')} in its profile.`,
  );
}

function translateError(thrown: unknown, password: string): RangecastError {
  const server = { name: 'ClickHouse', variable: 'CLICKHOUSE_PASSWORD', password };
  if (thrown instanceof TimeoutError) return serverError(server, 'timeout', '');
  if (thrown instanceof SyntaxError) {
    return serverError(
      server,
      'connection',
      'the answer was cut short, or is not from its HTTP port',
    );
  }
  // The driver parses the errors of newer servers only.
  const { message, code = /^Code: (\d+)/.exec(message)?.[1] ?? '' } =
    thrown as NodeJS.ErrnoException;
  const fault = FAULTS[code] ?? (/^\d+$/.test(code) ? 'query' : 'connection');
  const said = message.replace(/^Code: .*?Exception: |, e\.what\(\).*/gs, '').trim();
  return serverError(server, fault, said || code);
}

export async function openSession(url: string, timeout: number | undefined): Promise<Session> {
  const { parsed, user, password: given, database } = parseUrl(url);
  if (parsed.search) {
    throw new RangecastError(
      'INVALID_OPTION',
      'A ClickHouse URL takes no parameters; write it as clickhouse://user:password@host:port/database.',
    );
  }
  const [scheme, port] = parsed.protocol === 'clickhouses:' ? ['https', 8443] : ['http', 8123];
  const password = given || (process.env.CLICKHOUSE_PASSWORD ?? '');
  const driver = await loadDriver('@clickhouse/client', () => import('@clickhouse/client'));
  const origin = `${scheme}://${parsed.hostname || 'localhost'}:${parsed.port || port}`;
  const client = driver.createClient({
    url: parseUrl(origin).parsed,
    database: database || undefined,
    username: user || process.env.CLICKHOUSE_USER || 'default',
    password,
    application: 'rangecast',
    log: { level: driver.ClickHouseLogLevel.OFF },
    // The driver's limit is on silence, and an aggregate is silent until it ends.
    request_timeout: 2 ** 31 - 1,
  });

  async function send(query: string, settings: Settings, limit?: number): Promise<Result> {
    const abandon = new AbortController();
    async function exchange(): Promise<Result> {
      const response = await client.query({
        query,
        format: 'JSONCompact',
        clickhouse_settings: settings,
        abort_signal: abandon.signal,
      });
      const result = (await response.json()) as unknown as Result;
      if (result.exception !== undefined) throw new Error(result.exception);
      return result;
    }
    try {
      return await within(limit, exchange());
    } catch (error) {
      abandon.abort();
      throw translateError(error, password);
    }
  }

  try {
    const settings = await negotiate((query) => send(query, {}, timeout ?? CONNECT_MS), timeout);
    return { ask: (query) => send(query, settings, timeout), close: () => client.close() };
  } catch (error) {
    await client.close();
    throw error;
  }
}
