import { checkCornerOptions, type CornerOptions } from '../shapes/options.js';
import { cornersBy, findShapes } from '../shapes/read.js';
import type { Table } from '../table.js';
import { readEach } from './glob.js';
import { dispatchOf, filesOf, type Source } from './source.js';

/** Reads each row's bounding box from a file, from all the files of a folder or a glob, or from data. */
export async function readCorners(source: Source, options: CornerOptions = {}): Promise<Table> {
  checkCornerOptions(options);
  const files = await filesOf(source);
  if (!files) return cornersBy(dispatchOf(source), options);
  return readEach(files, options, (file, onProgress) =>
    cornersBy(dispatchOf(file), { ...options, onProgress }),
  );
}

/** Whether a file, any file of a folder or a glob, or data has lines or polygons. */
export async function hasShapes(source: Source, options: CornerOptions = {}): Promise<boolean> {
  checkCornerOptions(options);
  for (const each of (await filesOf(source)) ?? [source]) {
    const found = await findShapes(dispatchOf(each), options);
    if (found !== false) return found ?? false;
  }
  return false;
}
