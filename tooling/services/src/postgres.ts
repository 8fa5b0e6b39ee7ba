import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { freePorts, launch, LOOPBACK, requireInstalled, type Service } from './server.js';

const BIN = '/usr/lib/postgresql/15/bin';
const POSTGIS = '/usr/share/postgresql/15/extension/postgis.control';

/**
 * Starts an empty PostgreSQL, in which `CREATE EXTENSION postgis` works. Its `run` takes a psql
 * script, so that may have many statements, and rows after `COPY t FROM STDIN;`.
 */
export async function startPostgres(): Promise<Service> {
  [`${BIN}/postgres`, POSTGIS].forEach(requireInstalled);
  const [port] = await freePorts(1);
  const password = randomUUID();

  async function run(sql: string): Promise<string> {
    const psql = promisify(execFile)(
      `${BIN}/psql`,
      [
        ...['--no-psqlrc', '--quiet', '--no-align', '--tuples-only', '--field-separator=\t'],
        ...['--set=ON_ERROR_STOP=1', `postgres://postgres@${LOOPBACK}:${port}/postgres`],
      ],
      { env: { PGPASSWORD: password }, maxBuffer: Infinity },
    );
    // If psql stops reading, its exit status and message say why.
    psql.child.stdin?.on('error', () => undefined).end(sql);
    return (await psql).stdout.trimEnd();
  }

  const stop = await launch({
    files: { password },
    prepare: `${BIN}/initdb data -U postgres --pwfile=password --auth=scram-sha-256 -E UTF8 --no-sync`,
    command: `${BIN}/postgres -D data -h ${LOOPBACK} -p ${port} -k '' -c fsync=off`,
    signal: 'QUIT',
    probe: () => run('SELECT 1'),
  });
  return { url: `postgres://postgres:${password}@${LOOPBACK}:${port}/postgres`, run, stop };
}
