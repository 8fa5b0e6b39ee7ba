import type { Client, QueryArrayResult } from 'pg';
import { loadDriver } from './driver.js';
import { CONNECT_MS, TimeoutError, parseUrl, serverError, within, type Fault } from './server.js';

/** One connection, which runs one read-only query at a time. Every value comes back as text. */
export interface Session {
  readonly ask: (text: string, values?: string[]) => Promise<QueryArrayResult<(string | null)[]>>;
  readonly close: () => Promise<void>;
}

/** How long a server gets to act on its own time-out, or on a goodbye, before we hang up. */
const GRACE_MS = 1000;

/** The parsers that an application has given the driver must not touch our numbers. */
const AS_TEXT = { getTypeParser: () => (text: string) => text };

/** The codes are from "PostgreSQL Error Codes" in the manual. An error with none is the driver's. */
function faultOf(error: Error & { code?: string; severity?: string }): Fault {
  const { code = '', severity, message } = error;
  if (error instanceof TimeoutError || (code === '57014' && !message.includes('user')))
    return 'timeout';
  if (code.startsWith('28') || message.startsWith('SASL')) return 'login';
  return severity === undefined || /^(08|3D|53300|57P)/.test(code) ? 'connection' : 'query';
}

/**
 * Settings last for one transaction: those of a session would, behind a pooler, pass to its other
 * clients. Without `extra_float_digits`, a server may round the doubles that it sends.
 */
function beginSql(timeout: number | undefined): string {
  const limit = timeout && `SET LOCAL statement_timeout = ${Math.ceil(timeout)}`;
  return `BEGIN READ ONLY; SET LOCAL extra_float_digits = 3; ${limit ?? ''}`;
}

export async function openSession(url: string, timeout: number | undefined): Promise<Session> {
  const { password } = parseUrl(url);
  const { default: pg } = await loadDriver('pg', () => import('pg'));
  let client: Client | undefined;
  let lost: unknown;

  function translateError(thrown: unknown): Error {
    const error = thrown as NodeJS.ErrnoException;
    const secret = client?.password ?? password;
    const server = { name: 'PostgreSQL', variable: 'PGPASSWORD', password: secret };
    const fault = faultOf(error);
    // A host with several addresses fails with a code and no message.
    const said = error.message || String(error.code);
    return serverError(server, fault, said.includes('password must be') ? 'no password' : said);
  }

  try {
    client = new pg.Client({
      connectionString: url,
      fallback_application_name: 'rangecast',
      keepAlive: true,
      types: AS_TEXT,
    });
    // With no listener, losing an idle connection would end the process.
    client.on('error', (error) => (lost ??= error));
    await within(timeout ?? CONNECT_MS, client.connect());
  } catch (error) {
    client?.connection.stream.destroy();
    throw translateError(error);
  }
  const connected = client;

  async function transact(text: string, values: string[]): ReturnType<Session['ask']> {
    try {
      await connected.query(beginSql(timeout));
      return await connected.query({ text, values, rowMode: 'array' });
    } finally {
      // If this fails, the connection is gone, which the next query will report.
      await connected.query('ROLLBACK').catch(() => undefined);
    }
  }

  async function askNow(text: string, values: string[]): ReturnType<Session['ask']> {
    if (lost) throw translateError(lost);
    try {
      return await within(timeout && timeout + GRACE_MS, transact(text, values));
    } catch (error) {
      if (error instanceof TimeoutError) connected.connection.stream.destroy();
      throw translateError(error);
    }
  }

  let previous: Promise<unknown> = Promise.resolve();
  return {
    ask(text, values = []) {
      const result = previous.then(() => askNow(text, values));
      previous = result.catch(() => undefined);
      return result;
    },
    close: () =>
      within(GRACE_MS, connected.end()).catch(() => void connected.connection.stream.destroy()),
  };
}
