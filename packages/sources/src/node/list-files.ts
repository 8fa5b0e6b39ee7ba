// The files that a path stands for: itself, those in a folder, or those that match a glob.
import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { extname, isAbsolute, join, sep } from 'node:path';
import { RangecastError } from '@rangecast/core';
import { glob, isDynamicPattern } from 'tinyglobby';

/** Hadoop's rule, but for a partition such as `_day=1`. Excel's lock files start with `~$`. */
const HIDDEN = /^(?:\.|~\$|_[^=]*$)|_\$folder\$$/;

/** What Spark and Hadoop leave beside the data. A glob may well mean any other name with `_`. */
const MARKER =
  /(?:^|\/)_(?:SUCCESS|(?:common_)?metadata|(?:started|committed)_\w+)$|\/_temporary\//;

/** The logs of tables whose folders also hold deleted rows, and the names of their formats. */
const LOGS = {
  _delta_log: 'Delta Lake',
  '.hoodie': 'Hudi',
  'metadata/version-hint.text': 'Iceberg',
};

function refuse(message: string): RangecastError {
  return new RangecastError('SOURCE_UNREADABLE', message);
}

const statsOf = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

const endingOf = (file: string): string => extname(file.replace(/\.gz$/i, '')).toLowerCase();

/** A README or a manifest beside the data would otherwise be read as rows. */
function checkOneEnding(files: readonly string[]): void {
  const odd = files.find((file) => endingOf(file) !== endingOf(files[0]));
  if (odd === undefined) return;
  throw refuse(
    `The folder has files of several types, such as ${files[0]} and ${odd}; choose among them with a glob that ends as in **/*.parquet.`,
  );
}

async function filesIn(folder: string): Promise<string[]> {
  for (const [log, format] of Object.entries(LOGS)) {
    if (!(await statsOf(join(folder, log)))) continue;
    throw refuse(
      `The folder is a table of ${format}, whose files may hold deleted rows; export the table as plain Parquet.`,
    );
  }
  const found = await glob('**', { cwd: folder, expandDirectories: false });
  const files = found
    .filter((file) => !file.split('/').some((name) => HIDDEN.test(name)))
    .map((file) => join(folder, file));
  // Spark writes a file of no bytes for a part with no rows.
  const stats = await Promise.all(files.map(statsOf));
  const filled = files.filter((_, f) => stats[f]?.size !== 0).sort();
  checkOneEnding(filled);
  return filled;
}

async function filesMatching(pattern: string, absolute: boolean): Promise<string[]> {
  const options = { absolute, expandDirectories: false };
  const files = (await glob(pattern, options)).filter((file) => !MARKER.test(file));
  if (files.length > 0) return files;
  const folders = await glob(pattern, { ...options, onlyDirectories: true });
  return [...new Set((await Promise.all(folders.map(filesIn))).flat())];
}

/**
 * The files that `readColumns` reads for a path, folder or glob, in order. A file that exists, or a
 * path with no glob syntax, stands for itself. Standard input, `-`, has none. A folder or a glob
 * with no file is an error.
 */
export async function listFiles(path: string): Promise<string[]> {
  if (path === '-') return [];
  const stats = await statsOf(path);
  if (stats?.isDirectory()) {
    const files = await filesIn(path);
    if (files.length > 0) return files;
    throw refuse('The folder has no file that is not hidden or empty; check the path.');
  }
  const pattern = path.replaceAll(sep, '/');
  if (stats || !isDynamicPattern(pattern)) return [path];
  const files = await filesMatching(pattern, isAbsolute(path));
  if (files.length > 0) return files.sort();
  throw refuse(
    `No file matches ${JSON.stringify(path)}; check the pattern and the working folder.`,
  );
}
