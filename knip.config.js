import manifest from './package.json' with { type: 'json' };

const tests = ['test/*.test.{js,ts}'];
/** Run by its path, and listed so that it is built first. */
const command = ['@rangecast/cli'];

export default {
  rules: { cycles: 'error' },
  workspaces: {
    '.': {
      entry: ['tooling/scripts/*.js'],
      // The root's dependencies are its packages', and a packaging test holds them to that.
      ignoreDependencies: [
        ...Object.keys(manifest.dependencies),
        // Run by tooling/scripts/run.js.
        ...['pnpm', 'turbo', 'typedoc'],
      ],
    },
    'packages/*': { entry: ['src/{index,internal,load,facets,node,database}.ts', ...tests] },
    'apps/cli': { entry: ['src/main.ts', ...tests] },
    'apps/bench': {
      entry: ['src/{start,bench,build-once,build-table-once,papers/main}.ts', ...tests],
      ignoreDependencies: command,
    },
    'apps/demo': {
      entry: ['src/worker/entry.ts', 'e2e/{frames.js,*.test.ts}', ...tests],
      ignoreDependencies: command,
    },
    examples: {
      entry: ['*/{main.js,schema.prisma}'],
      // The client that Prisma generates needs it.
      ignoreDependencies: ['@prisma/client-runtime-utils'],
    },
    'tooling/*': { entry: tests },
    // `npm run test:services` installs chdb, which is too large for every clone.
    'tooling/services': { entry: ['chdb/serve.js', ...tests], ignoreDependencies: ['chdb'] },
    'tooling/packaging': {
      entry: ['programs/*.ts', ...tests],
      ignoreDependencies: ['@arethetypeswrong/cli'],
    },
    'tooling/compatibility': { entry: ['save.js', ...tests], ignoreDependencies: command },
    'tooling/manual': { entry: ['samples/write.js', ...tests] },
    'tooling/release': { entry: ['{version,publish,site,rehearse}.js', ...tests] },
  },
  // GitHub's runners have jq, and .ci/install-debian brings openssl.
  ignoreBinaries: ['jq', 'openssl'],
  ignoreFiles: ['**/{tsup,vitest}.config.js'],
};
