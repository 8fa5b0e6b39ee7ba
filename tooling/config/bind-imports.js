const NAMED_IMPORT = /^import \{([^}]*)\} from (["'][^"']+["']);/gm;

/**
 * A Vite plugin that makes the named imports of source files into constants.
 *
 * Vitest turns each use of an import into a call to a getter, which makes numeric code several times
 * slower than it is when built. A constant means the same as an import so long as no export is
 * reassigned and no imports form a cycle, and the lint refuses both.
 */
export const bindImports = {
  name: 'bind-imports',
  // Plugins of the default order see a file once its types are stripped.
  transform: {
    filter: { id: { include: /\/src\/.*\.ts$/, exclude: /\/node_modules\// } },
    handler(code) {
      const bound = code.replace(NAMED_IMPORT, (_, names, source, at) => {
        const [module, pattern] = [`__module${at}`, names.replaceAll(' as ', ': ')];
        return `import * as ${module} from ${source}; const {${pattern}} = ${module};`;
      });
      // No line moves, so the source map still holds.
      return { code: bound, map: null };
    },
  },
};
