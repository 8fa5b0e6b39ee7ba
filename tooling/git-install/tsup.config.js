// The root package: the workspace's sources, bundled through tsconfig's `paths`. Run from the root.
import { readFileSync } from 'node:fs';
import { library, program } from '../config/tsup.js';

const { optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const shared = {
  tsconfig: 'tooling/git-install/tsconfig.json',
  // tsup leaves out the other dependencies by itself.
  external: Object.keys(optionalDependencies),
};

export default [
  {
    ...library({
      index: 'tooling/git-install/src/index.ts',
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
