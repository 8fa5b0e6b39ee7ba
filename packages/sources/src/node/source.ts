import { bySource, type DataSource, type Dispatch } from '../formats.js';
import { readFile } from './file.js';
import { listFiles } from './list-files.js';

/** A path, a folder, a glob, `-` for standard input, a `file:` URL, or anything that the main entry reads. */
export type Source = string | URL | DataSource;

export function dispatchOf(source: Source): Dispatch {
  return typeof source === 'string' || source instanceof URL
    ? (formats, options) => readFile(formats, source, options)
    : (formats, options) => bySource(formats, source, options);
}

/** The files of a folder or a glob, or `undefined` for any other source. */
export async function filesOf(source: Source): Promise<string[] | undefined> {
  if (typeof source !== 'string' || source === '-') return undefined;
  const files = await listFiles(source);
  return files[0] === source ? undefined : files;
}
