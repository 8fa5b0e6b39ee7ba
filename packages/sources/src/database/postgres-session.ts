import { RangecastError } from '@rangecast/core';
import type { Client, QueryArrayResult } from 'pg';
import { loadDriver } from './driver.js';
import { cancelQuery, connect, createClient, faultOf, type Driver } from './postgres-connection.js';
import { serverError, type Login } from './server-errors.js';
import { CONNECT_MS, endsWithin, Watchdog } from './server-watchdog.js';
import { parseUrl, type SessionOptions } from './server.js';

/** One connection, which runs one read-only query at a time. Every value comes back as text. */
export interface Session {
  readonly ask: (text: string, values?: string[]) => Promise<QueryArrayResult<(string | null)[]>>;
  readonly close: () => Promise<void>;
}

interface Connection {
  readonly client: Client;
  readonly login: Login;
  readonly watchdog: Watchdog;
}

/**
 * Makes a query end within a second if our process dies, which leaves us no time to cancel it.
 * Servers before 14 refuse it, as do those on Windows.
 */
const WATCH_CLIENT = 'SET LOCAL client_connection_check_interval = 1000';

function translateError(thrown: unknown, login: Login): RangecastError {
  if (thrown instanceof RangecastError) return thrown;
  const error = thrown as NodeJS.ErrnoException;
  // A host with several addresses fails with a code and no message.
  const said = error.message || String(error.code);
  const detail = said.includes('password must be') ? 'no password' : said;
  return serverError(login, faultOf(error), detail);
}

/** Connects by the URL and the variables, and learns from them what a message must not show. */
async function logIn(pg: Driver, url: string, options: SessionOptions): Promise<Connection> {
  const { timeout = CONNECT_MS, signal } = options;
  let login: Login = { server: 'PostgreSQL', password: parseUrl(url).password, names: [] };
  const watchdog = new Watchdog((said) => serverError(login, 'timeout', said), signal);
  try {
    const { user, database, host, password } = createClient(pg, url, {});
    login = { ...login, password, names: [user, database, host] };
    return { client: await watchdog.run(timeout, () => connect(pg, url, host)), login, watchdog };
  } catch (error) {
    await watchdog.close();
    signal?.throwIfAborted();
    throw translateError(error, login);
  }
}

export async function openSession(url: string, options: SessionOptions): Promise<Session> {
  const { timeout } = options;
  const { default: pg } = await loadDriver('pg', () => import('pg'));
  const { client, login, watchdog } = await logIn(pg, url, options);
  let lost: Error | undefined;
  client.on('error', (error) => (lost ??= error));
  const hangUp = (): void => void client.connection.stream.destroy();

  // Settings last for one transaction: those of a session would, behind a pooler, pass to its other
  // clients. Without `extra_float_digits`, a server may round the doubles that it sends.
  const begin = ['BEGIN READ ONLY', 'SET LOCAL extra_float_digits = 3'];
  if (timeout) begin.push(`SET LOCAL statement_timeout = ${timeout}`);

  async function transact(text: string, values: string[] = []): ReturnType<Session['ask']> {
    try {
      if (lost) throw lost;
      await client.query(begin.join('; '));
      return await client.query({ text, values, rowMode: 'array' });
    } catch (error) {
      throw translateError(error, login);
    } finally {
      // If this fails, the connection is gone, which the next query will report.
      await client.query('ROLLBACK').catch(() => undefined);
    }
  }

  const run = <Result>(limit: number | undefined, work: () => Promise<Result>): Promise<Result> =>
    watchdog.run(limit, () => ({
      result: work(),
      cancel: (grace) => cancelQuery(pg, client, grace),
      hangUp,
    }));

  async function close(): Promise<void> {
    await watchdog.close();
    if (!(await endsWithin(client.end()))) hangUp();
  }

  try {
    const trial = (): Promise<unknown> => transact(WATCH_CLIENT).catch(() => undefined);
    if (await run(timeout ?? CONNECT_MS, trial)) begin.push(WATCH_CLIENT);
  } catch (error) {
    await close();
    throw error;
  }

  let previous: Promise<unknown> = Promise.resolve();
  return {
    ask(text, values) {
      const result = previous.then(() => run(timeout, () => transact(text, values)));
      previous = result.catch(() => undefined);
      return result;
    },
    close,
  };
}
