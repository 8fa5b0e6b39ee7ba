import { beforeAll, describe } from 'vitest';
import { writeGrid } from './grid.js';
import { testPrograms } from './programs.js';
import { installTarballs, type Project } from './project.js';
import { ESTIMATORS, PUBLISHED } from './workspace.js';

let project: Project;

describe('filter', () => {
  beforeAll(async () => {
    project = await installTarballs('filter');
  });

  testPrograms(() => project, ['filter'], { nodeFlags: ['--no-experimental-require-module'] });
});

describe('methods', () => {
  beforeAll(async () => {
    project = await installTarballs('methods', 'filter', ...ESTIMATORS);
  });

  testPrograms(() => project, ['methods'], { nodeFlags: ['--no-experimental-require-module'] });
});

describe('evaluation', () => {
  beforeAll(async () => {
    project = await installTarballs('evaluation', 'filter');
  });

  testPrograms(() => project, ['evaluation']);
});

describe('sources', () => {
  beforeAll(async () => {
    const driver = '@duckdb/node-api';
    project = await installTarballs('sources');
    await project.$`npm install ${driver}@${PUBLISHED.sources.devDependencies[driver]}`;
    await writeGrid(project.folder);
  });

  // Its types name Blob and URL, which come from the DOM or from @types/node.
  testPrograms(() => project, ['sources', 'sources-in-node'], { lib: 'es2022,dom' });
});
