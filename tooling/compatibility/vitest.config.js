// No alias to the sources: compatibility is about what is built.
export default { test: { include: ['test/*.test.ts'], testTimeout: 120_000, isolate: false } };
