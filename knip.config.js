const tests = ['test/*.test.{js,ts}'];

/** An export that only a test uses is allowed, as tuned routines are tested against plain twins. */
export default {
  workspaces: {
    '.': { entry: ['tooling/scripts/*.js'] },
    'packages/*': { entry: ['src/{index,internal,load,node,database}.ts', ...tests] },
    'apps/cli': { entry: ['src/main.ts', ...tests] },
    'apps/bench': { entry: ['src/{start,bench,build-once,papers/main}.ts', ...tests] },
    'apps/demo': {
      entry: ['src/app.ts', 'src/worker/entry.ts', 'e2e/{frames.js,*.test.ts}', ...tests],
    },
    examples: { entry: ['*/main.js'] },
    'tooling/*': { entry: tests },
    'tooling/promises': { entry: ['save.js', ...tests] },
  },
  ignoreFiles: ['**/{tsup,vitest}.config.js'],
};
