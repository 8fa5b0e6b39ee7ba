import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { testPrograms } from './programs.js';
import { installTarballs, type Project } from './project.js';
import { ESTIMATORS } from './workspace.js';

describe.each(ESTIMATORS)('%s', (name) => {
  // Only a table summary takes filters by itself.
  const own = name === 'table' ? [name, 'filter'] : [name];
  let project: Project;
  beforeAll(async () => {
    project = await installTarballs(...own);
  });

  test(`installs only ${own.join(', ')}, core and geometry`, () => {
    const list = (folder: string) => readdirSync(join(project.folder, folder)).sort();
    expect(list('node_modules')).toEqual(['.package-lock.json', '@rangecast']);
    expect(list('node_modules/@rangecast')).toEqual([...own, 'core', 'geometry'].sort());
  });

  // The estimators' `engines` admit a Node that cannot `require` an ES module.
  testPrograms(() => project, [name], { nodeFlags: ['--no-experimental-require-module'] });
});
