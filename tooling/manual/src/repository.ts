import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..', '..');

export interface Manifest {
  readonly name: string;
  readonly private?: boolean;
  readonly bin?: Partial<Record<string, string>>;
  readonly exports?: Record<string, unknown>;
  readonly scripts?: Record<string, string>;
}

/** The paths from the root of the files that git tracks and a pathspec matches. */
export function tracked(...pathspecs: string[]): string[] {
  const listing = execFileSync('git', ['ls-files', '-z', ...pathspecs], { cwd: ROOT });
  return listing.toString().split('\0').filter(Boolean);
}

export function read(path: string): string {
  return readFileSync(join(ROOT, path), 'utf8');
}

export function manifestOf(folder: string): Manifest {
  return JSON.parse(read(join(folder, 'package.json'))) as Manifest;
}

/** The packages that a user can install. */
export const PUBLISHED = tracked('*/package.json')
  .map(dirname)
  .map((folder) => ({ folder, ...manifestOf(folder) }))
  .filter((manifest) => !manifest.private);
