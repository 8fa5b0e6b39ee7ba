// Runs the `rangecast` command itself, so that what is shown or timed is what a user gets.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { cities } from './data/real.js';
import { withFolder } from './temporary-folder.js';

const BIN = createRequire(import.meta.url).resolve('@rangecast/cli/bin/rangecast.js');

/** Runs a command, with its own flags, on the cities. With `pipe`, only a failure is shown. */
type Run = (args: readonly string[], stdio: 'inherit' | 'pipe') => void;

/** Does work in a temporary folder that has the cities as a CSV file. */
export function onCities<T>(work: (rangecast: Run) => T): Promise<T> {
  return withFolder((cwd) => {
    const [lon, lat] = cities();
    const lines = Array.from(lon, (x, row) => `${x},${lat[row]}\n`);
    writeFileSync(join(cwd, 'cities.csv'), `lon,lat\n${lines.join('')}`);
    return work((args, stdio) => {
      const all = [BIN, ...args, 'cities.csv', '--columns', 'lon,lat'];
      execFileSync(process.execPath, all, { cwd, stdio });
    });
  });
}
