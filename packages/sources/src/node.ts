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
import { streamFile } from './node/file.js';
import { withFileName, readFiles } from './node/glob.js';
import { listFiles } from './node/list-files.js';
import { listPartitioned } from './node/partitioned-file.js';
import { Partitions } from './node/partitions.js';
import { dispatchOf, filesOf, type Source } from './node/source.js';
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
  const files = await filesOf(source);
  return files ? readFiles(files, options) : dispatchOf(source)(READERS, options);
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
  const request = tableRequest(options);
  const files = await filesOf(source);
  return wholeTable(
    await (files ? readTableFiles(files, request) : dispatchOf(source)(TABLE_READERS, request)),
  );
}

/** The columns of a file in any format, of the first file of a folder or a glob, or of data. */
export async function listColumns(
  source: Source,
  options: ListOptions = {},
): Promise<SourceColumn[]> {
  checkListOptions(options);
  const files = await filesOf(source);
  if (!files) return dispatchOf(source)(LISTERS, options);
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
