import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { publicPackages } from '../public-packages.js';
import { cloneWorkingTree } from '../rehearsal/clone.js';
import { startDecoy } from './decoy.js';
import { ROOT, scratch } from './scratch.js';

const PACKAGES = (await publicPackages(ROOT))
  .map(({ packageJson }) => packageJson.name.replace('@rangecast/', ''))
  .sort();
const AUTHOR = {
  PATH: process.env.PATH,
  GIT_AUTHOR_NAME: 'Test',
  GIT_COMMITTER_NAME: 'Test',
  EMAIL: 'test@example.invalid',
};
// A maintainer's shell has none of the workspace's tools on its path.
const PATH = process.env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.startsWith(join(ROOT, 'node_modules')))
  .join(delimiter);
// Each whole rehearsal builds every package from nothing.
const WHOLE = { timeout: 900_000 };

/** Starts the script in `cwd`. `leftBehind` lists the rehearsals' folders that still exist. */
function rehearse(cwd: string, env = {}) {
  const TMPDIR = scratch();
  const script = join(ROOT, 'tooling/release/rehearse.js');
  return {
    running: execa({
      cwd,
      env: { ...env, PATH, TMPDIR },
      reject: false,
      all: true,
    })`node ${script}`,
    leftBehind: () => readdirSync(TMPDIR).filter((name) => name.startsWith('rangecast-')),
  };
}

/** A shallow, detached clone of a repository in which `change` made the last commit. */
async function cloneAfter(change: (root: string) => void) {
  const origin = scratch();
  await cloneWorkingTree(ROOT, origin, AUTHOR);
  change(origin);
  const run = execa({ cwd: origin, env: AUTHOR, extendEnv: false });
  await run`git add --all`;
  await run`git commit --message=Change`;
  await run`git tag last`;
  const clone = scratch();
  await run`git clone --depth=1 --branch=last ${pathToFileURL(origin).href} ${clone}`;
  return clone;
}

function removeChangesets(root: string) {
  for (const name of readdirSync(join(root, '.changeset'))) {
    if (name.endsWith('.md')) rmSync(join(root, '.changeset', name));
  }
}

const report = (version: string) =>
  ['Ready to release:', ...PACKAGES.map((name) => `@rangecast/${name}@${version}`)].join('\n  ');

test('this checkout is ready to release, and is left as it was', WHOLE, async () => {
  const state = async () => (await execa({ cwd: ROOT })`git status --short`).stdout;
  const before = await state();
  const { running, leftBehind } = rehearse(ROOT);
  const { all, exitCode } = await running;

  expect(exitCode, all).toBe(0);
  expect(all).toContain(report(/Building (\S+),/.exec(all)![1]));
  expect(await state()).toBe(before);
  expect(leftBehind()).toEqual([]);
});

test('so is a shallow clone just after a release, with no git identity', WHOLE, async () => {
  const clone = await cloneAfter((root) => {
    removeChangesets(root);
    for (const name of PACKAGES) {
      const folder = join(root, name === 'cli' ? 'apps' : 'packages', name);
      const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const released = JSON.stringify({ ...manifest, version: '7.8.9' });
      writeFileSync(join(folder, 'package.json'), released);
      writeFileSync(join(folder, 'CHANGELOG.md'), `# ${manifest.name}\n\n## 7.8.9\n`);
    }
  });
  const decoy = await startDecoy();
  const { all, exitCode } = await rehearse(clone, {
    GIT_CONFIG_GLOBAL: '/dev/null',
    GIT_CONFIG_NOSYSTEM: '1',
    'npm_config_@rangecast:registry': decoy.url,
  }).running;

  expect(exitCode, all).toBe(0);
  expect(all).toContain(report('7.8.9'));
  expect(decoy.requests).toEqual([]);
});

test('a failure is explained, and leaves nothing behind', async () => {
  const clone = await cloneAfter((root) => {
    writeFileSync(join(root, '.changeset/typo.md'), "---\n'@rangecast/cor': patch\n---\n\nFix.\n");
  });
  const { running, leftBehind } = rehearse(clone);
  const { all, exitCode } = await running;

  expect(exitCode).toBe(1);
  expect(all).toContain('@rangecast/cor ');
  expect(leftBehind()).toEqual([]);
});

test('an interruption leaves nothing behind', async () => {
  const { running, leftBehind } = rehearse(ROOT);
  await once(running.stdout, 'data');
  expect(leftBehind()).toHaveLength(1);
  running.kill('SIGINT');

  expect((await running).exitCode).toBe(1);
  expect(leftBehind()).toEqual([]);
});
