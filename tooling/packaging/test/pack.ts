// Global set-up: packs the workspace into a temporary folder, where the tests' projects also go.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import type { TestProject } from 'vitest/node';
import { ROOT } from './workspace.js';

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string;
    tarballs: string;
  }
}

export default async function pack({ provide }: TestProject) {
  const scratch = mkdtempSync(join(tmpdir(), 'rangecast-packaging-'));
  const tarballs = join(scratch, 'tarballs');
  await execa('pnpm', ['--recursive', 'pack', '--pack-destination', tarballs], { cwd: ROOT });
  provide('scratch', scratch);
  provide('tarballs', tarballs);
  return () => rmSync(scratch, { recursive: true });
}
