import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/** A database that listens on loopback until it is stopped, or this process ends. */
export interface Service {
  /** With the user and the password. */
  readonly url: string;
  /** Runs SQL with every right, and returns the rows as lines of tab-separated text. */
  readonly run: (sql: string) => Promise<string>;
  /** Stops it and deletes its data. */
  readonly stop: () => Promise<void>;
}

interface Server {
  /** Written to its folder, in which the commands run. */
  readonly files: Record<string, string>;
  readonly prepare?: string;
  readonly command: string;
  /** The signal that ends it at once. */
  readonly signal: string;
  /** Rejects until it is ready. */
  readonly probe: () => Promise<unknown>;
  /** Set if it must run as this user even if that is root, to read files in the checkout. */
  readonly staysOurs?: boolean;
}

export const LOOPBACK = '127.0.0.1';
const NOBODY = 65_534;
const START_UP_MS = 60_000;

export function requireInstalled(path: string): void {
  if (existsSync(path)) return;
  throw new Error(
    `${path} is missing. Install Debian's postgresql-15, postgresql-15-postgis-3 and ` +
      'clickhouse-server, as .ci/install-debian does.',
  );
}

/** Ports that differ, since all are held until the last is known. */
export async function freePorts(count: number): Promise<number[]> {
  const holders = Array.from({ length: count }, () => createServer().listen(0, LOOPBACK));
  await Promise.all(holders.map((holder) => once(holder, 'listening')));
  const ports = holders.map((holder) => (holder.address() as AddressInfo).port);
  await Promise.all(holders.map((holder) => once(holder.close(), 'close')));
  return ports;
}

/**
 * A shell that ends the server and deletes its folder when its own input closes. The kernel closes
 * that pipe however this process ends, so not even SIGKILL leaves a server behind.
 */
function supervisor({ prepare = 'true', command, signal }: Server): string {
  return `
    exec 3<&0
    if ${prepare} >log 2>&1; then
      ${command} >>log 2>&1 & server=$!
      { read -r _ <&3; kill -s ${signal} $server; } & watcher=$!
      wait $server
      kill $watcher
    fi 2>/dev/null
    tail -n 20 log
    rm -rf "$PWD"`;
}

/** Starts a server in a temporary folder, and returns the function that stops it. */
export async function launch(server: Server): Promise<() => Promise<void>> {
  // PostgreSQL refuses to run as root.
  const owner =
    process.getuid?.() === 0 && !server.staysOurs ? { uid: NOBODY, gid: NOBODY } : undefined;
  const folder = mkdtempSync(join(tmpdir(), 'rangecast-service-'));
  for (const [name, content] of Object.entries(server.files)) {
    writeFileSync(join(folder, name), content, { mode: 0o600 });
    if (owner) chownSync(join(folder, name), owner.uid, owner.gid);
  }
  if (owner) chownSync(folder, owner.uid, owner.gid);

  const shell = spawn('/bin/sh', ['-c', supervisor(server)], {
    ...owner,
    cwd: folder,
    env: { PATH: '/usr/bin:/bin' },
    // In a group of its own, so that it outlives Ctrl-C and can clean up.
    detached: true,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const log = text(shell.stdout);
  const stop = async (): Promise<void> => {
    shell.stdin.destroy();
    await log;
  };

  const deadline = Date.now() + START_UP_MS;
  for (;;) {
    try {
      await server.probe();
      return stop;
    } catch (cause) {
      if (shell.exitCode === null && Date.now() < deadline) await sleep(100);
      else {
        await stop();
        throw new Error(`${server.command} did not start:\n${await log}`, { cause });
      }
    }
  }
}
