import { bySource, type DataSource, type Formats } from '../formats.js';
import { readCsvTable } from './csv.js';
import { readJsonLinesTable, readJsonTable, readObjectTable } from './objects.js';
import { tableRequest, type ReadTableOptions, type TableRequest } from './options.js';
import { wholeTable, type TablePart, type WholeTable } from './table.js';
import { readTypedTable } from './typed.js';

export const TABLE_READERS: Formats<TableRequest, TablePart> = {
  csv: readCsvTable,
  json: readJsonTable,
  jsonl: readJsonLinesTable,
  typed: readTypedTable,
  objects: readObjectTable,
};

/**
 * Reads every row of anything that {@link readColumns} reads, with text, booleans and empty cells.
 * Each column's kind is told from all of its cells. Pass the result's `data` and `options` to
 * `buildTable`.
 *
 * @example
 * ```js
 * import { readTable } from '@rangecast/sources';
 *
 * const { data, options } = await readTable(new Blob(['zip,open\n00501,true\n10001,\n']));
 * console.log(options.kinds); // { zip: 'text', open: 'boolean' }
 * console.log(data.get('zip')); // [ '00501', '10001' ]
 * ```
 */
export async function readTable(
  source: DataSource,
  options: ReadTableOptions = {},
): Promise<WholeTable> {
  return wholeTable(await bySource(TABLE_READERS, source, tableRequest(options)));
}
