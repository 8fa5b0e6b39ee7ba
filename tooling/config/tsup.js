/** A published package: ESM, CJS and types. Splitting keeps one copy of what entries share. */
export function library(entry = ['src/index.ts']) {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    platform: 'neutral',
    // `tsc` checks the types, so writing their declarations need not.
    dts: { compilerOptions: { noCheck: true } },
    splitting: true,
    // This has Rollup write the CJS. esbuild's misses the default export of an ESM-only
    // dependency, and Sucrase's turns each `??` and `?.` into a closure.
    treeshake: true,
    clean: true,
  };
}

/** A program that Node runs. */
export function program(entry) {
  return { entry, format: ['esm'], target: 'node20', clean: true };
}
