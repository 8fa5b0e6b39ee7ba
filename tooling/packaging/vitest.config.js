export default {
  test: {
    include: ['test/*.test.ts'],
    globalSetup: 'test/pack.ts',
    // Long enough for npm to fill an empty cache.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
  },
};
