// No alias to the sources: the promises are about what is built.
export default { test: { include: ['test/*.test.ts'], testTimeout: 120_000 } };
