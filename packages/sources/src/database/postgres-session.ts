import { RangecastError } from '@rangecast/core';
import type { Client, QueryArrayResult } from 'pg';
import { closeOnFailure } from './close-on-failure.js';
import { loadDriver } from './driver.js';
import { cancelQuery, connect, createClient, faultOf, type Driver } from './postgres-connection.js';
import { serverError, type Login } from './server-errors.js';
import { CONNECT_MS, endsWithin, Watchdog } from './server-watchdog.js';
import { parseUrl, type SessionOptions } from './server.js';

type Row = (string | null)[];

/** The rows that a stream fetches at a time: a few megabytes. */
const FETCHED_ROWS = 20_000;

/** One connection, which runs one read-only query at a time. Every value comes back as text. */
export interface Session {
  readonly ask: (text: string, values?: string[]) => Promise<QueryArrayResult<Row>>;
  /** Hands over the rows of a query as they come, so that few are held at once. */
  readonly stream: (text: string, take: (row: Row) => void) => Promise<void>;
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

  const query: Session['ask'] = (text, values = []) =>
    client.query({ text, values, rowMode: 'array' });

  const fetchAll: Session['stream'] = async (text, take) => {
    await query(`DECLARE streamed NO SCROLL CURSOR FOR ${text}`);
    for (let isLast = false; !isLast;) {
      const { rows } = await query(`FETCH ${FETCHED_ROWS} FROM streamed`);
      for (const row of rows) take(row);
      isLast = rows.length < FETCHED_ROWS;
    }
  };

  async function transact<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      if (lost) throw lost;
      await client.query(begin.join('; '));
      return await work();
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

  const trial = (): Promise<unknown> => transact(() => query(WATCH_CLIENT)).catch(() => undefined);
  const canWatch = await closeOnFailure({ close }, () => run(timeout ?? CONNECT_MS, trial));
  if (canWatch) begin.push(WATCH_CLIENT);

  let previous: Promise<unknown> = Promise.resolve();
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = previous.then(() => run(timeout, () => transact(work)));
    previous = result.catch(() => undefined);
    return result;
  }
  return {
    ask: (text, values) => inTurn(() => query(text, values)),
    stream: (text, take) => inTurn(() => fetchAll(text, take)),
    close,
  };
}
