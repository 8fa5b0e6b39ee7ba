import { readCsv } from './csv/columns.js';
import { bySource, type DataSource, type Formats } from './formats.js';
import { readJsonDocument } from './json/document.js';
import { readJsonLines } from './json/lines.js';
import { readObjects } from './json/objects.js';
import { checkOptions, type ReadOptions } from './options.js';
import type { Table } from './table.js';
import { readTyped } from './typed/columns.js';

export const READERS: Formats<ReadOptions, Table> = {
  csv: readCsv,
  json: readJsonDocument,
  jsonl: readJsonLines,
  typed: readTyped,
  objects: readObjects,
};

/**
 * Reads the chosen columns of CSV, TSV, JSON, JSON Lines, GeoJSON, Parquet, Arrow or `.xlsx`, gzipped
 * or not, or of Arrow data or an array of objects. Text is read in one pass, without holding the file.
 * A file that can be read in two ways is refused, with the option that settles it.
 *
 * @example
 * ```js
 * import { buildCompact } from '@rangecast/compact';
 * import { readColumns } from '@rangecast/sources';
 *
 * const file = new Blob(['city,lon,lat\nParis,2.35,48.86\nTokyo,139.69,35.69\n']);
 * const { columns, names, kinds } = await readColumns(file, { columns: ['lon', 'lat'] });
 * console.log(buildCompact(columns, { names, kinds }).rows); // 2
 * ```
 */
export async function readColumns(source: DataSource, options: ReadOptions): Promise<Table> {
  checkOptions(options);
  return bySource(READERS, source, options);
}
