import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { writeSamples } from '../samples/files.js';
import { PUBLISHED, ROOT } from './repository.js';

/** A user's project: a temporary folder with the built packages, the examples and some data. */
export class Sandbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'rangecast-manual-'));

  constructor() {
    for (const { folder, name } of PUBLISHED) this.#link(folder, `node_modules/${name}`);
    this.#link('apps/cli/bin/rangecast.js', 'node_modules/.bin/rangecast');
    this.#link('examples', 'examples');
    writeSamples(this.folder);
  }

  /** Runs a shell command. Its output is stdout and stderr together, as a terminal shows them. */
  async run(command: string): Promise<{ status: number | null; output: string }> {
    const bins = [join(this.folder, 'node_modules/.bin'), dirname(process.execPath)];
    const shell = spawn('/bin/sh', ['-c', `exec 2>&1\n${command}`], {
      cwd: this.folder,
      // Nothing is inherited, so that no login or colour setting changes the result.
      env: { PATH: bins.join(delimiter) },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const [output] = await Promise.all([text(shell.stdout), once(shell, 'close')]);
    return { status: shell.exitCode, output };
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  #link(fromRoot: string, name: string): void {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(join(ROOT, fromRoot), path);
  }
}
