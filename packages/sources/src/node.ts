// The main entry's readers, taking a path as well.
import * as portable from './index.js';
import type {
  ByteSource,
  Line,
  ListOptions,
  ReadOptions,
  ReadTableOptions,
  SourceColumn,
  Table,
  TextOptions,
  WholeTable,
} from './index.js';
import { LISTERS } from './list.js';
import { readFile, streamFile } from './node/file.js';
import { withFileName, readFiles } from './node/glob.js';
import { listFiles } from './node/list-files.js';
import { listPartitioned } from './node/partitioned-file.js';
import { Partitions } from './node/partitions.js';
import type { Source } from './node/shapes.js';
import { readTableFiles } from './node/table-glob.js';
import { checkListOptions, checkOptions } from './options.js';
import { READERS } from './read.js';
import { tableRequest } from './whole/options.js';
import { TABLE_READERS } from './whole/read.js';
import { wholeTable } from './whole/table.js';

export * from './index.js';
export {
  readTableBatches,
  type TableBatches,
  type TableBatchOptions,
} from './node/table-batches.js';
export { hasShapes, readCorners } from './node/shapes.js';
export { listFiles, type Source };

/**
 * Reads the chosen columns of a file in any format, of all the files of a folder or a glob,
 * or of data.
 *
 * @example
 * ```js
 * import { writeFile } from 'node:fs/promises';
 * import { readColumns } from '@rangecast/sources/node';
 *
 * await writeFile('trips.csv', 'km,fare\n2.5,9\n11,\n');
 * const { rows, skippedRows } = await readColumns('trips.csv', { columns: ['km', 'fare'] });
 * console.log(rows, skippedRows); // 1 1
 * ```
 */
export async function readColumns(source: Source, options: ReadOptions): Promise<Table> {
  checkOptions(options);
  if (source instanceof URL) return readFile(READERS, source, options);
  if (typeof source !== 'string') return portable.readColumns(source, options);
  if (source === '-') return readFile(READERS, source, options);
  const files = await listFiles(source);
  return files[0] === source ? readFile(READERS, source, options) : readFiles(files, options);
}

/**
 * Reads every row of a file in any format, of all the files of a folder or a glob, or of data,
 * with text, booleans and empty cells.
 *
 * @example
 * ```js
 * import { writeFile } from 'node:fs/promises';
 * import { readTable } from '@rangecast/sources/node';
 *
 * await writeFile('shop.csv', 'zip,price\n00501,9.5\n10001,\n');
 * const { rows, options } = await readTable('shop.csv');
 * console.log(rows, options.kinds); // 2 { zip: 'text', price: 'number' }
 * ```
 */
export async function readTable(
  source: Source,
  options: ReadTableOptions = {},
): Promise<WholeTable> {
  if (typeof source !== 'string' && !(source instanceof URL)) {
    return portable.readTable(source, options);
  }
  const request = tableRequest(options);
  const files = source instanceof URL ? [] : await listFiles(source);
  const isGlob = files.length > 0 && files[0] !== source;
  return wholeTable(
    await (isGlob ? readTableFiles(files, request) : readFile(TABLE_READERS, source, request)),
  );
}

/** The columns of a file in any format, of the first file of a folder or a glob, or of data. */
export async function listColumns(
  source: Source,
  options: ListOptions = {},
): Promise<SourceColumn[]> {
  checkListOptions(options);
  if (source instanceof URL) return readFile(LISTERS, source, options);
  if (typeof source !== 'string') return portable.listColumns(source, options);
  if (source === '-') return readFile(LISTERS, source, options);
  const files = await listFiles(source);
  if (files[0] === source) return readFile(LISTERS, source, options);
  return listPartitioned(files[0], new Partitions(files), options).catch(withFileName(files[0]));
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
