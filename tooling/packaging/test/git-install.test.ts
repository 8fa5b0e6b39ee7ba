import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectCommandToWork } from './command.js';
import { writeGrid } from './grid.js';
import { expectNoComplaints } from './linters.js';
import { testPrograms } from './programs.js';
import { emptyFolder, install, type Project } from './project.js';
import { commitWorkingTree } from './repository.js';
import { ESTIMATORS, manifestIn, PUBLISHED, ROOT } from './workspace.js';

/** The root package's entries, and the packages' entries that each gives. */
const ENTRIES = {
  rangecast: ['core', 'geometry', 'filter', 'methods', ...ESTIMATORS],
  'rangecast/evaluation': ['evaluation'],
  'rangecast/sources': ['sources'],
  'rangecast/sources/node': ['sources/node'],
  'rangecast/sources/database': ['sources/database'],
};

const importFromRoot = (source: string) =>
  source
    .replace(/@rangecast\/(?=evaluation|sources)/g, 'rangecast/')
    .replace(/@rangecast\/[\w/]+/g, 'rangecast');

let url: string;
beforeAll(async () => {
  url = `git+${pathToFileURL((await commitWorkingTree()).folder)}`;
});

describe("the root's manifest", () => {
  const root = manifestIn(ROOT);

  test.each(['dependencies', 'optionalDependencies'])("has the packages' %s", (field) => {
    const specifiers = (manifest) =>
      Object.entries(manifest[field] ?? {}).map(([name, range]) => `${name}@${range}`);
    const thirdParty = Object.values(PUBLISHED)
      .flatMap(specifiers)
      .filter((specifier) => !specifier.startsWith('@rangecast/'));
    expect(new Set(specifiers(root))).toEqual(new Set(thirdParty));
  });

  test("is private, and has the command's engines", () => {
    expect(root).toMatchObject({ private: true, engines: PUBLISHED.cli.engines });
  });
});

describe('installed from git', () => {
  let project: Project;
  beforeAll(async () => {
    project = await install(url);
    await writeGrid(project.folder);
  });

  test('the command works', () => expectCommandToWork(project));

  test.each(Object.entries(ENTRIES))('%s has the names of %j', async (entry, parts) => {
    const namesIn = async (specifier: string, cwd: string) => {
      const script = `import('${specifier}').then((m) => console.log(Object.keys(m).join()))`;
      return (await project.$({ cwd })`node --eval ${script}`).stdout.split(',');
    };
    const expected = await Promise.all(
      parts.map((part) =>
        namesIn(`@rangecast/${part}`, join(ROOT, 'packages', part.split('/')[0])),
      ),
    );
    expect(new Set(await namesIn(entry, project.folder))).toEqual(new Set(expected.flat()));
  });

  test('it satisfies publint and attw', async () => {
    await project.$`tar -czf rangecast.tgz --exclude rangecast/node_modules -C node_modules rangecast`;
    await expectNoComplaints(join(project.folder, 'rangecast.tgz'));
  });

  testPrograms(
    () => project,
    [...ESTIMATORS, 'filter', 'methods', 'evaluation', 'sources', 'sources-in-node'],
    {
      lib: 'es2022,dom',
      adapt: importFromRoot,
    },
  );
});

describe('installed globally from git', () => {
  test('the command works with --install-links', async () => {
    const prefix = emptyFolder();
    await prefix.$`npm install --global --prefix ${prefix.folder} --install-links ${url}`;
    await expectCommandToWork(prefix, 'bin');
  });

  test('without it, the install fails and says so', async () => {
    const { folder, $ } = emptyFolder();
    await expect($`npm install --global --prefix ${folder} ${url}`).rejects.toThrow(
      'add --install-links',
    );
  });
});
