import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { readPem, type Certificate } from './certificates.js';
import { freePorts, launch, LOOPBACK, requireInstalled, type Service } from './server.js';

const BIN = '/usr/lib/postgresql/15/bin';
const POSTGIS = '/usr/share/postgresql/15/extension/postgis.control';
export const PSQL = `${BIN}/psql`;

interface Options {
  /** The server's certificate, and the authority of its clients'. Without them it has no TLS. */
  readonly tls?: { readonly own: Certificate; readonly authority: Certificate };
  /** Lines of pg_hba.conf, which go before the one that asks everyone for a password. */
  readonly rules?: readonly string[];
  /** Makes it a hot standby of this server, which lets no query hold up its replay. */
  readonly primary?: Service;
}

function tlsFiles({ own, authority }: NonNullable<Options['tls']>): Record<string, string> {
  const { cert, key } = readPem(own);
  return { 'server.crt': cert, 'server.key': key, 'root.crt': readPem(authority).cert };
}

const TLS_FLAGS =
  '-c ssl=on -c ssl_cert_file=../server.crt -c ssl_key_file=../server.key -c ssl_ca_file=../root.crt';

/**
 * Starts an empty PostgreSQL, in which `CREATE EXTENSION postgis` works. Its `run` takes a psql
 * script, so that may have many statements, and rows after `COPY t FROM STDIN;`.
 */
export async function startPostgres({ tls, rules = [], primary }: Options = {}): Promise<Service> {
  [`${BIN}/postgres`, POSTGIS].forEach(requireInstalled);
  const [port] = await freePorts(1);
  const password = primary ? new URL(primary.url).password : randomUUID();

  async function run(sql: string): Promise<string> {
    const psql = promisify(execFile)(
      PSQL,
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

  const everyone = ['all', 'replication'].map((name) => `host ${name} all all scram-sha-256`);
  const flags = `-c fsync=off -c hba_file=hba -c max_standby_streaming_delay=0 ${tls ? TLS_FLAGS : ''}`;
  const stop = await launch({
    files: { password, hba: [...rules, ...everyone, ''].join('\n'), ...(tls && tlsFiles(tls)) },
    prepare: primary
      ? `PGPASSWORD=$(cat password) ${BIN}/pg_basebackup -D data -h ${LOOPBACK} -p ${new URL(primary.url).port} -U postgres --write-recovery-conf --checkpoint=fast --no-sync`
      : `${BIN}/initdb data -U postgres --pwfile=password --auth=scram-sha-256 -E UTF8 --no-sync`,
    command: `${BIN}/postgres -D data -h ${LOOPBACK} -p ${port} -k '' ${flags}`,
    signal: 'QUIT',
    probe: () => run('SELECT 1'),
  });
  return { url: `postgres://postgres:${password}@${LOOPBACK}:${port}/postgres`, run, stop };
}
