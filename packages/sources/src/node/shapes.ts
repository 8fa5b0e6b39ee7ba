import { bySource, type DataSource } from '../formats.js';
import { checkCornerOptions, type CornerOptions } from '../shapes/options.js';
import { cornersBy, findShapes, type Dispatch } from '../shapes/read.js';
import type { Table } from '../table.js';
import { readFile } from './file.js';
import { readEach } from './glob.js';
import { listFiles } from './list-files.js';

/** A path, a folder, a glob, `-` for standard input, a `file:` URL, or anything that the main entry reads. */
export type Source = string | URL | DataSource;

function dispatchOf(source: Source): Dispatch {
  return typeof source === 'string' || source instanceof URL
    ? (formats, options) => readFile(formats, source, options)
    : (formats, options) => bySource(formats, source, options);
}

/** The files of a folder or a glob, or `undefined` for any other source. */
async function filesIn(source: Source): Promise<string[] | undefined> {
  if (typeof source !== 'string' || source === '-') return undefined;
  const files = await listFiles(source);
  return files[0] === source ? undefined : files;
}

/** Reads each row's bounding box from a file, from all the files of a folder or a glob, or from data. */
export async function readCorners(source: Source, options: CornerOptions = {}): Promise<Table> {
  checkCornerOptions(options);
  const files = await filesIn(source);
  if (!files) return cornersBy(dispatchOf(source), options);
  return readEach(files, options, (file, onProgress) =>
    cornersBy(dispatchOf(file), { ...options, onProgress }),
  );
}

/** Whether a file, any file of a folder or a glob, or data has lines or polygons. */
export async function hasShapes(source: Source, options: CornerOptions = {}): Promise<boolean> {
  checkCornerOptions(options);
  for (const each of (await filesIn(source)) ?? [source]) {
    const found = await findShapes(dispatchOf(each), options);
    if (found !== false) return found ?? false;
  }
  return false;
}
