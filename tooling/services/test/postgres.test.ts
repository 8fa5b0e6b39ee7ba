import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { openTable } from '../../../packages/sources/src/database.js';
import { describePostgres } from '../../../packages/sources/test/postgres-suite.js';
import {
  everything,
  expectColumn,
  expectRefusal,
  withTable,
} from '../../../packages/sources/test/server-checks.js';
import { startPostgres } from '../src/index.js';
import { describePostgresCancelling, PATIENTLY, startBuild } from './cancel-suite.js';
import { asTsv, describeServer, TRIPS } from './server-suite.js';

const server = {};

beforeAll(async () => {
  Object.assign(server, await startPostgres());
  await server.run(`CREATE TABLE trips (a int, b float8);
    COPY trips FROM STDIN;\n${asTsv(TRIPS)}\\.\n`);
  return server.stop;
}, 120_000);

describePostgres(server);
describeServer(server, { user: 'PGUSER', password: 'PGPASSWORD' });

const running = (on = server) =>
  on.run("SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'");
const slow = { table: 'slow', columns: ['x'] };

describePostgresCancelling(server);

describe('a query that something else ends', () => {
  beforeAll(() => server.run('INSERT INTO brake VALUES (1)'));

  it('ends soon after its process is killed', async () => {
    await server.run('CREATE VIEW asleep AS SELECT 1 AS x FROM pg_sleep(600)');
    const child = startBuild(server.url, 'asleep');
    await expect.poll(running, PATIENTLY).toBe('1');
    child.kill('SIGKILL');
    await expect.poll(running, PATIENTLY).toBe('0');
  });

  it('is said to be cancelled, if an administrator cancels it', async () => {
    const refused = expectRefusal(
      openTable(server.url, slow),
      'SOURCE_UNREADABLE',
      /was cancelled on/,
    );
    await expect.poll(running, PATIENTLY).toBe('1');
    await server.run(
      "SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE wait_event = 'PgSleep'",
    );
    await refused;
  });

  it('is blamed on the standby that cancels it', async () => {
    const standby = await startPostgres({ primary: server });
    onTestFinished(standby.stop);
    const message = /conflict with recovery.*max_standby_streaming_delay/;
    const refused = expectRefusal(openTable(standby.url, slow), 'SOURCE_UNREADABLE', message);
    await expect.poll(() => running(standby), PATIENTLY).toBe('1');
    await server.run('TRUNCATE brake');
    await refused;
  });
});

it.each([
  ['postgres', 'postgres', /password authentication failed for user "postgres"/],
  ['postgres', 'password', /\(password authentication failed/],
])('does not mask the user %s, whose wrong password is %s', (username, password, message) => {
  const url = Object.assign(new URL(server.url), { username, password }).href;
  return expectRefusal(openTable(url, slow), 'SOURCE_UNREADABLE', message);
});

it("does not blame a fault in a view on the user's rights", async () => {
  await server.run('CREATE VIEW broken AS SELECT 1 / (a - a) AS x FROM trips');
  const work = openTable(server.url, { table: 'broken', columns: ['x'] });
  await expectRefusal(work, 'SOURCE_UNREADABLE', /division by zero\); check that a plain SELECT/);
});

it('survives the loss of an idle connection, and reports it', () =>
  withTable(server.url, { table: 'trips', columns: ['a'] }, async (table) => {
    await server.run(`SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity
      WHERE application_name = 'rangecast'`);
    await expectRefusal(table.count(everything(1)), 'SOURCE_UNREADABLE', /connection/);
  }));

it('needs the right to read only the chosen columns', async () => {
  await server.run(`CREATE TABLE staff AS SELECT 30 AS age, 100 AS pay;
    CREATE USER reader PASSWORD 'p@ss/w#rd%'; GRANT SELECT (age) ON staff TO reader`);
  const login = { username: 'reader', password: encodeURIComponent('p@ss/w#rd%') };
  const url = Object.assign(new URL(server.url), login).href;
  await expectColumn(url, 'staff', 'age', { kind: 'integer', values: [30] });
  const work = withTable(url, { table: 'staff', columns: ['pay'] }, () => {});
  await expectRefusal(work, 'SOURCE_UNREADABLE', /permission denied.*this user can select/);
});

it('runs the example, whose estimates improve', async () => {
  const folder = join(import.meta.dirname, '../../../examples/live-postgres');
  const { host, password } = new URL(server.url);
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [join(folder, 'main.js'), `postgres://postgres@${host}/postgres`, 'trips', 'a', 'b'],
    { env: { PGPASSWORD: password } },
  );
  const errors = Array.from(stdout.matchAll(/off by ([\d.]+) rows/g), ([, rows]) => Number(rows));
  expect(errors).toHaveLength(5);
  expect(errors[4]).toBeLessThan(errors[0] / 2);
});

it('runs the example that follows a table, whose bounds hold, and leaves nothing behind', async () => {
  const script = join(import.meta.dirname, '../../../examples/follow-postgres/main.js');
  const { host, password } = new URL(server.url);
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [script, `postgres://postgres@${host}/postgres`],
    { env: { PGPASSWORD: password } },
  );
  const weeks = Array.from(
    stdout.matchAll(/about (\d+) .*\((\d+) to (\d+)\).* finds (\d+)/g),
    (line) => line.slice(1).map(Number),
  );
  expect(weeks).toHaveLength(5);
  expect(weeks.filter(([, low, high, truth]) => truth < low || truth > high)).toEqual([]);
  const [count, , , truth] = weeks[4];
  expect(Math.abs(count - truth)).toBeLessThan(truth / 10);
  expect(await server.run("SELECT to_regnamespace('rangecast_shop') IS NULL")).toBe('t');
});
