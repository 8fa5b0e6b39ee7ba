// Makes a connection to PostgreSQL, cancels its query, and says what its errors mean.
import { once, type EventEmitter } from 'node:events';
import type { Duplex } from 'node:stream';
import type { Client, default as Pg } from 'pg';
import { planEncryption, withoutTlsParameters, type Encryption } from './postgres-tls.js';
import { isTlsFailure, type Fault } from './server-errors.js';
import type { Request } from './server-watchdog.js';

export type Driver = typeof Pg;
type Failure = NodeJS.ErrnoException & { severity?: string };

/** The parsers that an application has given the driver must not touch our numbers. */
const AS_TEXT = { getTypeParser: () => (text: string) => text };

const NO_TLS = 'The server does not support SSL connections';

/** By SQLSTATE, from "PostgreSQL Error Codes" in the manual. */
const FAULTS: [RegExp, Fault][] = [
  [/^28/, 'login'],
  [/^(08|3D|53300|57P)/, 'connection'],
  [/^42501/, 'rights'],
  // A standby gives these when the changes that it must replay conflict with a query.
  [/^(40001|40P01)/, 'conflict'],
  [/^55P03/, 'timeout'],
  [/^5[34]/, 'limit'],
];

export function faultOf({ code = '', severity, message }: Failure): Fault {
  // An error with no severity is the driver's or Node's.
  if (severity === undefined) {
    if (message.startsWith('SASL')) return 'login';
    return message === NO_TLS || isTlsFailure(code) ? 'tls' : 'connection';
  }
  if (code === '57014') return message.includes('user') ? 'cancelled' : 'timeout';
  // The rule in pg_hba.conf that a connection missed may be one that asks for TLS.
  if (code === '28000' && /(no encryption|SSL off)$/.test(message)) return 'unencrypted';
  return FAULTS.find(([pattern]) => pattern.test(code))?.[1] ?? 'query';
}

/** A client that has not connected. It has settled the login from the URL and the variables. */
export function createClient(pg: Driver, url: string, ssl: Encryption): Client {
  return new pg.Client({
    connectionString: withoutTlsParameters(url),
    ssl,
    fallback_application_name: 'rangecast',
    keepAlive: true,
    types: AS_TEXT,
  });
}

/** Turning TLS on or off cannot mend a wrong password, a wrong database or an absent server. */
function isFinal({ code = '', message }: Failure): boolean {
  return /^(28P01|3D000|ECONNREFUSED|ENOTFOUND)$/.test(code) || message.startsWith('SASL');
}

/** When both attempts fail, the more telling failure is reported. */
function weightOf({ code, message }: Failure): number {
  if (message === NO_TLS) return 0;
  return code === '28000' ? 1 : 2;
}

/** Connects, with a second attempt if `sslmode` has one. */
export function connect(pg: Driver, url: string, host: string): Request<Client> {
  const attempts = planEncryption(url, host);
  let client: Client | undefined;
  let isAbandoned = false;
  async function tryInTurn(): Promise<Client> {
    const failures: Failure[] = [];
    for (const ssl of attempts) {
      client = createClient(pg, url, ssl);
      // With no listener, losing a connection would end the process.
      client.on('error', () => undefined);
      try {
        await client.connect();
        return client;
      } catch (error) {
        client.connection.stream.destroy();
        failures.push(error as Failure);
        if (isAbandoned || isFinal(error as Failure)) break;
      }
    }
    throw failures.reduce((best, next) => (weightOf(next) >= weightOf(best) ? next : best));
  }
  return {
    result: tryInTurn(),
    hangUp() {
      isAbandoned = true;
      client?.connection.stream.destroy();
    },
  };
}

/** What the driver has for cancelling, and its types leave out. */
interface Wire extends EventEmitter {
  readonly stream: Duplex;
  connect(portOrPath: number | string, host?: string): void;
  requestSsl(): void;
  cancel(processID: number, secretKey: number): void;
}
type Connected = Client & { processID: number; secretKey: number; sslNegotiation?: string };

/** Sends a CancelRequest on a connection of its own, which is encrypted if the client's is. */
export async function cancelQuery(pg: Driver, client: Client, signal: AbortSignal): Promise<void> {
  const { host, port, ssl, sslNegotiation, processID, secretKey } = client as Connected;
  const wire = new pg.Connection({ ssl, sslNegotiation } as object) as unknown as Wire;
  wire.on('error', () => undefined);
  wire.once(ssl ? 'sslconnect' : 'connect', () => wire.cancel(processID, secretKey));
  if (ssl && sslNegotiation !== 'direct') wire.once('connect', () => wire.requestSsl());
  if (host.startsWith('/')) wire.connect(`${host}/.s.PGSQL.${port}`);
  else wire.connect(port, host);
  // The server's only answer is to hang up.
  await once(wire, 'end', { signal }).finally(() => wire.stream.destroy());
}
