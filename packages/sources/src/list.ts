import { listCsv } from './csv/list.js';
import { bySource, type DataSource, type Formats } from './formats.js';
import { listJsonDocument, listJsonLines, listObjects } from './json/list.js';
import { checkListOptions, type ListOptions } from './options.js';
import type { SourceColumn } from './source-column.js';
import { listTyped } from './typed/columns.js';

export const LISTERS: Formats<ListOptions, SourceColumn[]> = {
  csv: listCsv,
  json: listJsonDocument,
  jsonl: listJsonLines,
  typed: listTyped,
  objects: listObjects,
};

/**
 * The columns of anything that {@link readColumns} reads, for a picker. Only the start of a text
 * file is read. A stream is closed, so open it again to read it, and give the same options.
 *
 * @example
 * ```js
 * import { listColumns, readColumns } from '@rangecast/sources';
 *
 * const file = new Blob(['city,lon,lat\nParis,2.35,48.86\nTokyo,139.69,35.69\n']);
 * const numeric = (await listColumns(file)).filter(({ isNumeric }) => isNumeric);
 * const table = await readColumns(file, { columns: numeric.map(({ choice }) => choice) });
 * console.log(table.names); // [ 'lon', 'lat' ]
 * ```
 */
export async function listColumns(
  source: DataSource,
  options: ListOptions = {},
): Promise<SourceColumn[]> {
  checkListOptions(options);
  return bySource(LISTERS, source, options);
}
