// TLS as libpq sets it up, so that a URL that works in psql works here: see "SSL Support" in
// PostgreSQL's manual. The driver gives the same words other meanings, so it is not shown them.
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { checkServerIdentity, type ConnectionOptions, type PeerCertificate } from 'node:tls';
import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';

/** How to make one attempt at connecting: with these options, or without TLS. */
export type Encryption = ConnectionOptions | false;

/** For each `sslmode`, whether each attempt is encrypted. */
const ATTEMPTS = new Map([
  ['disable', [false]],
  ['allow', [false, true]],
  ['prefer', [true, false]],
  ['require', [true]],
  ['verify-ca', [true]],
  ['verify-full', [true]],
  // Only the driver has this one. It ignores any root certificate.
  ['no-verify', [true]],
]);

/** The mode that `ssl=` stands for. libpq has the first, and the driver has the others. */
const SSL_VALUES = new Map([
  ['true', 'require'],
  ['1', 'verify-full'],
  ['0', 'disable'],
  ['false', 'disable'],
  ['no-verify', 'no-verify'],
]);

/** The files' names in libpq's folder, where they are looked for if no other is named. */
const DEFAULT_FILES = {
  sslrootcert: 'root.crt',
  sslcrl: 'root.crl',
  sslcert: 'postgresql.crt',
  sslkey: 'postgresql.key',
};

const OURS = /^ssl(mode|rootcert|crl|cert|key|password)?=/;

/** A parameter from the URL, or else from its variable. */
type Parameters = (name: string) => string | undefined;

function parametersOf(url: string): Parameters {
  // To libpq a + is not a space, and the last of a repeated parameter counts.
  const given = new URLSearchParams(/\?.*/s.exec(url)?.[0].replaceAll('+', '%2B'));
  return (name) => given.getAll(name).at(-1) || process.env[`PG${name.toUpperCase()}`] || undefined;
}

export function withoutTlsParameters(url: string): string {
  return url.replace(/(?<=\?).*/s, (query) =>
    query
      .split('&')
      .filter((parameter) => !OURS.test(parameter))
      .join('&'),
  );
}

function modeOf(url: string, parameter: Parameters): string {
  const ssl = /[?&]sslmode=/.test(url) ? undefined : /[?&]ssl=([^&]+)/.exec(url)?.[1];
  const isSystem = parameter('sslrootcert') === 'system';
  const usual = isSystem || parameter('sslnegotiation') === 'direct' ? 'verify-full' : 'prefer';
  const mode = ssl ? (SSL_VALUES.get(ssl) ?? ssl) : (parameter('sslmode') ?? usual);
  if (!ATTEMPTS.has(mode)) {
    throw new RangecastError(
      'INVALID_OPTION',
      `There is no sslmode ${describe(mode)}; use disable, allow, prefer, require, verify-ca or verify-full.`,
    );
  }
  if (isSystem && mode !== 'verify-full') {
    throw new RangecastError(
      'INVALID_OPTION',
      `sslmode=${mode} is too weak for sslrootcert=system; use verify-full.`,
    );
  }
  return mode;
}

function read(name: string, path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      `Cannot read the ${name} file ${JSON.stringify(path)} (${(error as NodeJS.ErrnoException).code}); check its path and its permissions.`,
    );
  }
}

function defaultFolder(): string {
  return process.platform === 'win32'
    ? join(process.env.APPDATA ?? '', 'postgresql')
    : join(homedir(), '.postgresql');
}

/** Unlike Node, libpq lets an address match a certificate's common name, if it lists no address. */
function checkHost(host: string, certificate: PeerCertificate): Error | undefined {
  const { subjectaltname = '', subject } = certificate;
  const isNamed = /^[\d.]+$|:/.test(host) && subject.CN === host;
  return isNamed && !subjectaltname.includes('IP Address:')
    ? undefined
    : checkServerIdentity(host, certificate);
}

function optionsFor(mode: string, parameter: Parameters): ConnectionOptions {
  /** As in libpq, a file that is not there is passed over unless it is needed. */
  const file = (name: keyof typeof DEFAULT_FILES, isNeeded = false): Buffer | undefined => {
    const path = parameter(name) ?? join(defaultFolder(), DEFAULT_FILES[name]);
    return isNeeded || existsSync(path) ? read(name, path) : undefined;
  };
  const cert = file('sslcert');
  const own = cert && { cert, key: file('sslkey', true), passphrase: parameter('sslpassword') };

  const root = parameter('sslrootcert');
  const mustVerify = mode.startsWith('verify-');
  const isUnused = root === 'system' || mode === 'no-verify';
  const ca = isUnused ? undefined : file('sslrootcert', mustVerify && root !== undefined);
  // With a root certificate, every mode checks who signed the server's.
  if (ca) {
    const check = mode === 'verify-full' ? checkHost : () => undefined;
    return {
      ...own,
      ca,
      crl: file('sslcrl'),
      rejectUnauthorized: true,
      checkServerIdentity: check,
    };
  }
  if (!mustVerify) return { ...own, rejectUnauthorized: false };
  // Anyone can get a public authority's signature, so it proves nothing without the host's name.
  const bundle = root === 'system' ? process.env.SSL_CERT_FILE : undefined;
  return { ...own, ca: bundle && read('SSL_CERT_FILE', bundle), rejectUnauthorized: true };
}

/** The attempts to make in turn, by the URL and the PG* variables. */
export function planEncryption(url: string, host: string): Encryption[] {
  const parameter = parametersOf(url);
  const mode = modeOf(url, parameter);
  // A Unix socket is never encrypted, whatever the mode.
  const attempts = host.startsWith('/') ? [false] : (ATTEMPTS.get(mode) ?? []);
  return attempts.map((isEncrypted) => isEncrypted && optionsFor(mode, parameter));
}
