// However we stop waiting for a query, the server must stop running it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { openTable } from '../../../packages/sources/src/database.js';
import { everything, expectRefusal } from '../../../packages/sources/test/server-checks.js';
import { COMMAND } from './server-suite.js';

export const PATIENTLY = { timeout: 30_000 };

/** Runs `rangecast build` in a folder that has only an old output. */
export function startBuild(url, table = 'slow') {
  const cwd = mkdtempSync(join(tmpdir(), 'rangecast-test-'));
  writeFileSync(join(cwd, 'out.rc'), 'old');
  const args = [COMMAND, 'build', url, '--table', table, '--columns', 'x', '-o', 'out.rc'];
  const child = spawn(process.execPath, args, { cwd, env: {} });
  onTestFinished(() => {
    child.kill('SIGKILL');
    rmSync(cwd, { recursive: true });
  });
  return Object.assign(child, { cwd });
}

/** The view `slow` never ends once it is slowed down. `running` counts the queries on it. */
export function describeCancelling({ url, running, slowDown }) {
  const options = { table: 'slow', columns: ['x'] };
  const started = () => expect.poll(running, PATIENTLY).toBe('1');
  const ended = () => expect.poll(running, PATIENTLY).toBe('0');

  describe('a query ends on the server', () => {
    afterEach(() => slowDown(false));

    it('at a time-out', async () => {
      await slowDown(true);
      const work = openTable(url(), { ...options, timeout: 1500 });
      await expectRefusal(work, 'SOURCE_UNREADABLE', /timed out.*--timeout \(in seconds\)/);
      await ended();
    });

    it('at an abort, whose reason is thrown', async () => {
      const controller = new AbortController();
      const table = await openTable(url(), { ...options, signal: controller.signal });
      onTestFinished(() => table.close());
      await slowDown(true);
      const thrown = table.count(everything(1)).catch((error) => error);
      await started();
      controller.abort('enough');
      expect(await thrown).toBe('enough');
      await ended();
      await expect(table.count(everything(1))).rejects.toBe('enough');
    });

    it('at a time-out, after which the table can still be asked', async () => {
      const table = await openTable(url(), { ...options, timeout: 1500 });
      onTestFinished(() => table.close());
      await slowDown(true);
      await expectRefusal(table.count(everything(1)), 'SOURCE_UNREADABLE', /timed out/);
      await slowDown(false);
      expect(await table.count(everything(1))).toBe(table.rows);
    });

    it('when its table is closed', async () => {
      const table = await openTable(url(), options);
      await slowDown(true);
      const refused = expectRefusal(table.count(everything(1)), 'SOURCE_UNREADABLE', /is closed/);
      await started();
      await table.close();
      await refused;
      await ended();
    });

    it.each(['SIGINT', 'SIGTERM'])('when the command gets %s', async (signal) => {
      await slowDown(true);
      const child = startBuild(url());
      const stderr = text(child.stderr);
      await started();
      child.kill(signal);
      expect(await once(child, 'exit')).toEqual([null, signal]);
      await ended();
      expect(await stderr).toBe('');
      expect(readdirSync(child.cwd)).toEqual(['out.rc']);
      expect(readFileSync(join(child.cwd, 'out.rc'), 'utf8')).toBe('old');
    });
  });
}

export function describePostgresCancelling(server) {
  beforeAll(() =>
    // While `slow` sleeps, the server does not watch the connection, so only a cancellation ends it.
    server.run(`CREATE TABLE brake (x int);
      CREATE FUNCTION nap() RETURNS void LANGUAGE sql SET client_connection_check_interval = 0
        AS 'SELECT pg_sleep((SELECT 600 * count(*) FROM brake))';
      CREATE VIEW slow AS SELECT 1 AS x FROM nap()`),
  );
  describeCancelling({
    url: () => server.url,
    running: () => server.run("SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'"),
    slowDown: (isSlow) => server.run(isSlow ? 'INSERT INTO brake VALUES (1)' : 'DELETE FROM brake'),
  });
}
