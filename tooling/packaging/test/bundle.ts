import { build, type BuildOptions } from 'esbuild';

/** What a browser is sent for this module, with its imports resolved from `folder`. */
export async function bundle(folder: string, contents: string, options: BuildOptions = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    minify: true,
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}
