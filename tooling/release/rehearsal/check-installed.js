import assert from 'node:assert/strict';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

const PROGRAM = `
  import { buildCompact } from '@rangecast/compact';
  const places = buildCompact([[2, 13, 139], [49, 52, 35]]);
  console.log(JSON.stringify(places.count({ min: [-10, 35], max: [30, 60] })));`;

const TABLE = 'lon,lat\n2,49\n13,52\n139,35\n';

/**
 * Installs the release in a new `project` and uses it. `execa` has the user's own environment, so
 * that third-party packages come from where they always do.
 */
export async function checkInstalled({ project, registry, version, execa }) {
  await mkdir(project);
  await writeFile(join(project, 'package.json'), '{ "private": true, "type": "module" }\n');
  const run = execa({ cwd: project });
  // The cache may hold an earlier rehearsal that had the same port.
  const flags = [`--@rangecast:registry=${registry}`, '--prefer-online', '--no-audit'];

  await run`npm install @rangecast/compact --package-lock ${flags}`;
  const lock = JSON.parse(await readFile(join(project, 'package-lock.json'), 'utf8'));
  assert.deepEqual(
    Object.entries(lock.packages).flatMap(([path, entry]) => (path ? [[path, entry.version]] : [])),
    ['compact', 'core', 'geometry'].map((name) => [`node_modules/@rangecast/${name}`, version]),
  );
  await writeFile(join(project, 'count.js'), PROGRAM);
  assert.equal((await run`node count.js`).stdout, '2');

  await run`npm install @rangecast/cli ${flags}`;
  const rangecast = join(project, 'node_modules', '.bin', 'rangecast');
  assert.equal((await run`${rangecast} --version`).stdout, version);
  await writeFile(join(project, 'places.csv'), TABLE);
  await run`${rangecast} build places.csv --columns lon,lat -o places.rc`;
  const { stdout } = await run`${rangecast} estimate places.rc --where ${'lon < 30'} --json`;
  assert.equal(JSON.parse(stdout).count, 2);
}
