import { join } from 'node:path';

const packages = join(import.meta.dirname, '..', '..', 'packages');

export default {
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
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
};
