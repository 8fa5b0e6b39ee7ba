import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const BIN = join(import.meta.dirname, '..', 'bin', 'rangecast.js');

export { readFileSync as read, writeFileSync as write } from 'node:fs';

/** Starts the built command, for what only a process of its own can show. `turbo test` builds it. */
export function spawned(line, env = {}) {
  const options = { encoding: 'utf8', env: { ...process.env, ...env } };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [BIN, ...line.split(' ')],
    options,
  );
  return { status, stdout, stderr };
}

/** 2,000 points that crowd towards the origin. */
export const points = Array.from({ length: 2000 }, (_, i) => [
  Math.round(((i * 0.618034) % 1) ** 2 * 1000) / 10,
  Math.round(((i * 0.414214) % 1) ** 2 * 100),
]);
export const csv = `x,y\n${points.join('\n')}\n`;
