import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DuckDBMaterializedResult } from '@duckdb/node-api';
import { RangecastError } from '@rangecast/core';
import { loadDriver } from '../driver.js';
import { tableClosed } from '../engine.js';
import type { SessionOptions } from '../server.js';

/** A private DuckDB in memory. */
export interface Session {
  /** Runs a statement, with `$1` and so on bound to text or doubles. Calls may overlap. */
  run(sql: string, values?: (string | number)[]): Promise<DuckDBMaterializedResult>;
  /** Waits for the statements that have been asked for. */
  close(): Promise<void>;
}

const SETTINGS = {
  autoinstall_known_extensions: 'false',
  autoload_known_extensions: 'false',
  allow_community_extensions: 'false',
};

/** An interrupt is lost if it comes between a statement's phases, so it is sent again this often. */
const INTERRUPT_EVERY = 20;

/** The first line of DuckDB's error, without its class. Later lines quote the statement. */
export function reasonOf(error: unknown): string {
  const [line] = (error as Error).message.split('\n');
  return line.replace(/^(Failed to [\w ]+: )?([\w ]+ Error: )?|\.?\s*$/g, '');
}

function failure(cause: unknown): RangecastError {
  const message = `DuckDB cannot read the table (${reasonOf(cause)}); check that the file is whole, and that nothing is writing to it.`;
  return new RangecastError('SOURCE_UNREADABLE', message, { cause });
}

export async function startSession({ timeout, signal }: SessionOptions): Promise<Session> {
  const { DuckDBInstance, DOUBLE, VARCHAR } = await loadDriver(
    '@duckdb/node-api',
    () => import('@duckdb/node-api'),
  );
  // By default, what does not fit in memory would spill into the working folder.
  const spill = join(tmpdir(), `rangecast-${randomUUID()}`);
  const instance = await DuckDBInstance.create(':memory:', { ...SETTINGS, temp_directory: spill });
  const connection = await instance.connect();
  // A view's casts would otherwise depend on the machine.
  await connection.run(`SET TimeZone = 'UTC'`);

  const runNow: Session['run'] = async (sql, values = []) => {
    signal?.throwIfAborted();
    let late: RangecastError | undefined;
    let timer = timeout === undefined ? undefined : setTimeout(interrupt, timeout);
    function interrupt(): void {
      late = new RangecastError(
        'SOURCE_UNREADABLE',
        `DuckDB timed out after ${Number(timeout) / 1000} s; raise --timeout (in seconds) or timeout (in milliseconds).`,
      );
      clearTimeout(timer);
      connection.interrupt();
      timer = setTimeout(interrupt, INTERRUPT_EVERY);
    }
    signal?.addEventListener('abort', interrupt);
    try {
      const types = values.map((value) => (typeof value === 'string' ? VARCHAR : DOUBLE));
      return await connection.run(sql, values, types);
    } catch (cause) {
      signal?.throwIfAborted();
      throw late ?? failure(cause);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', interrupt);
    }
  };

  // Statements take turns: each uses every core, and a time-out then stops only its own.
  let last: Promise<unknown> = Promise.resolve();
  let closing: Promise<void> | undefined;
  return {
    run(sql, values) {
      if (closing) return Promise.reject(tableClosed());
      const result = last.then(() => runNow(sql, values));
      last = result.catch(() => undefined);
      return result;
    },
    close: () =>
      (closing ??= last.then(() => {
        connection.closeSync();
        instance.closeSync();
      })),
  };
}

/** Text as an SQL literal, for the places where DuckDB takes no parameter. */
export function quoteText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** Files as a list for a reader, which would otherwise expand any `*`, `?` or `[` in their names. */
export function quoteFiles(files: readonly string[]): string {
  return `[${files.map((file) => quoteText(file.replace(/[*?[]/g, '[$&]'))).join(', ')}]`;
}
