// Each test file works in a folder of its own.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, vi } from 'vitest';

// Collecting garbage around each estimator would take most of a comparison's time.
vi.mock('../src/compare/memory.js', () => ({ retainedBytes: () => 0 }));

const [home, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'rangecast-'))];
process.chdir(folder);
afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});
