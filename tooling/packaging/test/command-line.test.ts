import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { subset } from 'semver';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectCommandToWork } from './command.js';
import { install, tarballOf, type Project } from './project.js';
import { PUBLISHED } from './workspace.js';

const tarballs = Object.keys(PUBLISHED).map(tarballOf);

describe('installed from tarballs', () => {
  let project: Project;
  beforeAll(async () => {
    project = await install(...tarballs);
  });

  test('the command works', () => expectCommandToWork(project));

  test('its insides cannot be imported', async () => {
    const attempt = project.$`node --eval ${'import("@rangecast/cli/dist/main.js")'}`;
    await expect(attempt).rejects.toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED');
  });

  test.each(['cli', 'sources', 'evaluation'])(
    'the dependencies of %s run on every Node that it claims',
    async (name) => {
      const { stdout } = await project.$`npm query ${`[name="@rangecast/${name}"] *`}`;
      const dependencies = JSON.parse(stdout);
      const stricter = dependencies
        .filter(({ engines }) => !subset(PUBLISHED[name].engines.node, engines?.node ?? '*'))
        .map(({ pkgid, engines }) => `${pkgid} needs ${engines.node}`);
      expect(dependencies).not.toEqual([]);
      expect(stricter).toEqual([]);
    },
  );
});

test('the command works without its optional drivers, and names the one it lacks', async () => {
  const project = await install('--omit=optional', ...tarballs);
  expect(existsSync(join(project.folder, 'node_modules/@duckdb/node-api'))).toBe(false);
  await expectCommandToWork(project);
  await expect(
    project.$`node_modules/.bin/rangecast build grid.csv --engine duckdb --columns x -o x.rc`,
  ).rejects.toThrow('npm install @duckdb/node-api');
});
