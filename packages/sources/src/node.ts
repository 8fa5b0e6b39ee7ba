// The main entry's readers, taking a path as well.
import * as portable from './index.js';
import type { ByteSource, DataSource, Line, ReadOptions, Table, TextOptions } from './index.js';
import { readFile, streamFile } from './node/file.js';
import { listFiles, readFiles } from './node/glob.js';
import { checkOptions } from './options.js';

export type { ByteSource, DataSource, Line, ReadOptions, Table, TextOptions };
export { parseDate } from './index.js';
export { listFiles };

/** A path, a glob, `-` for standard input, a `file:` URL, or anything that the main entry reads. */
export type Source = string | URL | DataSource;

/** Reads the chosen columns of a file in any format, of all the files of a glob, or of data. */
export async function readColumns(source: Source, options: ReadOptions): Promise<Table> {
  checkOptions(options);
  if (source instanceof URL) return readFile(source, options);
  if (typeof source !== 'string') return portable.readColumns(source, options);
  if (source === '-') return readFile(source, options);
  const files = await listFiles(source);
  return files[0] === source ? readFile(source, options) : readFiles(files, options);
}

/**
 * The lines of a text file that are not blank, trimmed, whatever its encoding and line ends.
 * It may be gzipped. The path `-` is standard input.
 */
export function readLines(
  source: string | URL | ByteSource,
  options: TextOptions = {},
): AsyncGenerator<Line> {
  const isPath = typeof source === 'string' || source instanceof URL;
  return portable.readLines(isPath ? streamFile(source, options) : source, options);
}
