import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { startPostgres } from '../src/index.js';
import { launch, requireInstalled } from '../src/server.js';

it('leaves neither a server nor its folder behind', async () => {
  const { run, stop } = await startPostgres();
  const folder = dirname(await run('SHOW data_directory'));
  expect(existsSync(folder)).toBe(true);
  await stop();
  expect(existsSync(folder)).toBe(false);
  await expect(run('SELECT 1')).rejects.toThrow('Connection refused');
});

it('shows the log of a server that does not start', async () => {
  const probe = () => Promise.reject(new Error('Not ready'));
  const started = launch({
    files: { note: 'No room' },
    command: 'cat note',
    signal: 'KILL',
    probe,
  });
  await expect(started).rejects.toThrow(/did not start:\nNo room/);
});

it('names the packages to install', () => {
  expect(() => requireInstalled('/no/such/server')).toThrow(/postgresql-15.*clickhouse-server/);
});
