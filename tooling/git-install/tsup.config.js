// The root package: the workspace's sources, bundled through tsconfig's `paths`. Run from the root.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { library, program } from '../config/tsup.js';

const manifestIn = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
const { optionalDependencies } = manifestIn('.');

// The main entry is the catalogue's package, all that it depends on, and filters. Types need a real
// file.
const methods = manifestIn('packages/methods');
const index = 'tooling/git-install/dist/index.ts';
const parts = [methods.name, '@rangecast/filter', ...Object.keys(methods.dependencies)];
mkdirSync('tooling/git-install/dist', { recursive: true });
writeFileSync(index, parts.map((name) => `export * from '${name}';\n`).join(''));

const shared = {
  tsconfig: 'tooling/git-install/tsconfig.json',
  // tsup leaves out the other dependencies by itself.
  external: Object.keys(optionalDependencies),
};

export default [
  {
    ...library({
      index,
      evaluation: 'packages/evaluation/src/index.ts',
      sources: 'packages/sources/src/index.ts',
      'sources/node': 'packages/sources/src/node.ts',
      'sources/database': 'packages/sources/src/database.ts',
    }),
    ...shared,
    outDir: 'dist/library',
  },
  {
    ...program(['apps/cli/src/main.ts']),
    ...shared,
    outDir: 'dist/command',
    banner: { js: '#!/usr/bin/env node' },
  },
];
