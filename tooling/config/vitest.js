import { join } from 'node:path';
import { bindImports } from './bind-imports.js';

const packages = join(import.meta.dirname, '..', '..', 'packages');

const shared = {
  plugins: [bindImports],
  // Tests read other packages' sources, so one package can be tested and watched with no build.
  resolve: {
    alias: [
      { find: /^@rangecast\/(\w+)\/(\w+)$/, replacement: join(packages, '$1/src/$2.ts') },
      {
        find: /^@rangecast\/(?!contract$|services$)(\w+)$/,
        replacement: join(packages, '$1/src/index.ts'),
      },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // A worker's test files share their modules, which are then loaded and compiled only once.
    isolate: false,
  },
};

export default shared;

/** For test files that mock modules, change the process, or import a file that declares hooks. */
export const isolated = { ...shared, test: { ...shared.test, isolate: true } };
