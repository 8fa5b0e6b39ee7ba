// Runs the built command in a folder of its own. `turbo test` builds it first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const BIN = join(import.meta.dirname, '..', 'bin', 'rangecast.js');

export const folder = mkdtempSync(join(tmpdir(), 'rangecast-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const write = (name, contents) => writeFileSync(join(folder, name), contents);
export const read = (name) => readFileSync(join(folder, name));

/** A string is split at spaces; an array is taken as it is. */
export function rangecast(args, env = {}, input = undefined) {
  const list = typeof args === 'string' ? args.split(' ') : args;
  const options = { cwd: folder, encoding: 'utf8', input, env: { ...process.env, ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...list], options);
  return { status, stdout, stderr };
}

/** 2,000 points that crowd towards the origin. */
export const points = Array.from({ length: 2000 }, (_, i) => [
  Math.round(((i * 0.618034) % 1) ** 2 * 1000) / 10,
  Math.round(((i * 0.414214) % 1) ** 2 * 100),
]);
export const csv = `x,y\n${points.join('\n')}\n`;
