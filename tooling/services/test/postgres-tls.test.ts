// psql is the judge: with the same URL, variables and home folder, we must connect where it does,
// fail where it does, and encrypt where it does.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { expectRefusal, withTable } from '../../../packages/sources/test/server-checks.js';
import { issue } from '../src/certificates.js';
import { PSQL, startPostgres } from '../src/postgres.js';
import { describePostgresCancelling } from './cancel-suite.js';

const MODES = ['', 'disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];

const folder = mkdtempSync(join(tmpdir(), 'rangecast-test-'));
const authority = issue(folder, 'authority');
const stranger = issue(folder, 'stranger');
const badge = issue(folder, 'badged', authority);
const missing = join(folder, 'missing.crt');
const [secure, plain] = [{}, {}];

/** A home folder whose `.postgresql` has copies of these files. */
function homeWith(files) {
  const home = mkdtempSync(join(folder, 'home-'));
  mkdirSync(join(home, '.postgresql'));
  for (const [name, from] of Object.entries(files))
    copyFileSync(from, join(home, '.postgresql', name));
  return home;
}
const emptyHome = homeWith({});

beforeAll(async () => {
  const rules = [
    'hostnossl all tls_only all reject',
    'hostssl all plain_only all reject',
    'hostssl all badged all cert',
    'hostnossl all badged all reject',
  ];
  const tls = { own: issue(folder, 'localhost', authority), authority };
  Object.assign(secure, await startPostgres({ tls, rules }));
  Object.assign(plain, await startPostgres());
  for (const { url, run } of [secure, plain]) {
    const users = ['tls_only', 'plain_only', 'badged'];
    await run(`${users.map((name) => `CREATE USER ${name} PASSWORD '${new URL(url).password}';`).join('')}
      CREATE VIEW encrypted AS SELECT ssl::int AS x FROM pg_stat_ssl WHERE pid = pg_backend_pid();
      GRANT SELECT ON encrypted TO PUBLIC`);
  }
}, 120_000);
afterAll(async () => {
  await Promise.all([secure.stop?.(), plain.stop?.()]);
  rmSync(folder, { recursive: true });
});
afterEach(() => void vi.unstubAllEnvs());

function urlOf({ server = secure, username = 'postgres', hostname = 'localhost', ...rest }) {
  const given = Object.entries(rest.parameters ?? {}).filter(([, value]) => value);
  const search = new URLSearchParams(given).toString();
  return Object.assign(new URL(server.url), { username, hostname, search }).href;
}

function connect(setUp) {
  for (const [name, value] of Object.entries({ HOME: emptyHome, ...setUp.env }))
    vi.stubEnv(name, value);
  const options = { table: 'encrypted', columns: ['x'] };
  return withTable(urlOf(setUp), options, ({ domain }) => (domain.min[0] ? 'TLS' : 'plain'));
}

const ours = (setUp) => connect(setUp).catch(() => 'refused');
const psql = (setUp) =>
  promisify(execFile)(PSQL, ['-XAtwc', 'SELECT x FROM encrypted', urlOf(setUp)], {
    env: { HOME: emptyHome, ...setUp.env },
  }).then(
    ({ stdout }) => (stdout.trim() === '1' ? 'TLS' : 'plain'),
    () => 'refused',
  );

describe('every sslmode does as in psql', () => {
  const trusting = { sslrootcert: authority.cert };
  it.each([
    ['with no root certificate', {}],
    ['on a server with no TLS', { server: plain, parameters: trusting }],
    ['for a user who must use TLS', { username: 'tls_only' }],
    ['for a user who must not', { username: 'plain_only' }],
    ['with sslrootcert', { parameters: trusting }],
    ['with the wrong sslrootcert', { parameters: { sslrootcert: stranger.cert } }],
    ['with a missing sslrootcert', { parameters: { sslrootcert: missing } }],
    ['by a host that is not in the certificate', { hostname: '127.0.0.1', parameters: trusting }],
    ['with PGSSLROOTCERT', { env: { PGSSLROOTCERT: authority.cert } }],
    ['with the wrong PGSSLROOTCERT', { env: { PGSSLROOTCERT: stranger.cert } }],
    [
      'with sslrootcert over PGSSLROOTCERT',
      { parameters: trusting, env: { PGSSLROOTCERT: stranger.cert } },
    ],
    ['with root.crt', { env: { HOME: homeWith({ 'root.crt': authority.cert }) } }],
    ['with the wrong root.crt', { env: { HOME: homeWith({ 'root.crt': stranger.cert }) } }],
    ['over PGSSLMODE=disable', { env: { PGSSLMODE: 'disable' } }],
    [
      'with sslcert',
      { username: 'badged', parameters: { sslcert: badge.cert, sslkey: badge.key } },
    ],
    ['with PGSSLCERT', { username: 'badged', env: { PGSSLCERT: badge.cert, PGSSLKEY: badge.key } }],
    [
      'with postgresql.crt',
      {
        username: 'badged',
        env: { HOME: homeWith({ 'postgresql.crt': badge.cert, 'postgresql.key': badge.key }) },
      },
    ],
  ])('%s', async (_, setUp) => {
    const [expected, found] = [{}, {}];
    for (const sslmode of MODES) {
      const withMode = { ...setUp, parameters: { ...setUp.parameters, sslmode } };
      [expected[sslmode], found[sslmode]] = await Promise.all([psql(withMode), ours(withMode)]);
    }
    expect(found).toEqual(expected);
    expect(new Set(Object.values(expected)).size).toBeGreaterThan(1);
  });

  it.each(MODES.slice(1))('as PGSSLMODE=%s', async (PGSSLMODE) => {
    const setUp = { hostname: '127.0.0.1', env: { PGSSLMODE, PGSSLROOTCERT: authority.cert } };
    expect(await ours(setUp)).toBe(await psql(setUp));
  });
});

it.each([
  [{ ssl: 'true' }, 'TLS'],
  [{ ssl: '0' }, 'plain'],
  [{ sslmode: 'no-verify', sslrootcert: stranger.cert }, 'TLS'],
  [{ sslmode: 'require', uselibpqcompat: 'true' }, 'TLS'],
])("takes the driver's spelling %j", async (parameters, result) => {
  expect(await connect({ parameters })).toBe(result);
});

// Debian's psql is older than this value.
it('checks both the authority and the host with sslrootcert=system', async () => {
  const parameters = { sslrootcert: 'system' };
  expect(await ours({ parameters })).toBe('refused');
  const env = { SSL_CERT_FILE: authority.cert };
  expect(await ours({ parameters, env })).toBe('TLS');
  expect(await ours({ parameters, env, hostname: '127.0.0.1' })).toBe('refused');
});

it.each([
  [{ parameters: { sslmode: 'verify-full' } }, 'SOURCE_UNREADABLE', /TLS.*PGSSLROOTCERT/],
  [
    { parameters: { sslmode: 'require' }, server: plain },
    'SOURCE_UNREADABLE',
    /not support SSL.*sslmode/,
  ],
  [
    { parameters: { sslmode: 'disable' }, username: 'tls_only' },
    'SOURCE_UNREADABLE',
    /no encryption.*sslmode/,
  ],
  [
    { parameters: { sslrootcert: stranger.cert }, username: 'tls_only' },
    'SOURCE_UNREADABLE',
    /TLS.*certificate/,
  ],
  [
    { parameters: { sslmode: 'verify-ca', sslrootcert: missing } },
    'SOURCE_UNREADABLE',
    /missing\.crt/,
  ],
  [{ parameters: { sslmode: 'required' } }, 'INVALID_OPTION', /no sslmode "required"/],
  [{ parameters: { sslmode: 'require', sslrootcert: 'system' } }, 'INVALID_OPTION', /too weak/],
])('explains refusal %#', (setUp, code, message) => expectRefusal(connect(setUp), code, message));

describe('over TLS', () => describePostgresCancelling(secure));
