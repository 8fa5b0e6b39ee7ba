import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, it } from 'vitest';
import { describePostgres } from '../../../packages/sources/test/postgres-suite.js';
import {
  everything,
  expectColumn,
  expectRefusal,
  withTable,
} from '../../../packages/sources/test/server-checks.js';
import { startPostgres } from '../src/index.js';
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

it('has the server end a query that takes too long', async () => {
  await server.run('CREATE VIEW slow AS SELECT 1 AS x FROM pg_sleep(60)');
  const work = withTable(server.url, { table: 'slow', columns: ['x'], timeout: 1000 }, () => {});
  await expectRefusal(work, 'SOURCE_UNREADABLE', /timed out/);
  const sleeping = "SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
  expect(await server.run(sleeping)).toBe('0');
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
  await expectRefusal(work, 'SOURCE_UNREADABLE', /permission denied/);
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
