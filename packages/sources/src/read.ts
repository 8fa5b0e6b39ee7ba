import { startsWith, type ByteSource } from './bytes.js';
import { readCsv } from './csv/read.js';
import { openBytes } from './gzip.js';
import { SAMPLE_LENGTH, detectJson } from './json/detect.js';
import { readJsonDocument } from './json/document.js';
import { readJsonLines } from './json/lines.js';
import { readObjects } from './json/objects.js';
import { checkOptions, type ReadOptions } from './options.js';
import { peek } from './peek.js';
import type { Table } from './table.js';
import { decode } from './text/decode.js';
import { isArrow, readArrow, type ArrowSource } from './typed/arrow.js';
import { gather, rangesOf, type Ranges } from './typed/ranges.js';

/** A file's bytes, or a table that is already in memory. */
export type DataSource = ByteSource | ArrowSource | readonly object[];

const TEXT_READERS = { csv: readCsv, json: readJsonDocument, jsonl: readJsonLines };

/** Reads a file in any format. `ranges` gives the same bytes, for a format that jumps about. */
export async function readBytes(
  source: ByteSource,
  options: ReadOptions,
  ranges: Ranges | undefined,
): Promise<Table> {
  const { start, all, compressed } = await openBytes(source, options);
  try {
    const format = options.format ?? (startsWith(start.at(0), 'PAR1\x15') ? 'parquet' : undefined);
    if (format === 'parquet') {
      const { readParquet } = await import('./typed/parquet.js');
      if (ranges && !compressed) return await readParquet(ranges, options);
      // Progress has run its course by the time the bytes are gathered.
      return await readParquet(await gather(all), { ...options, onProgress: undefined });
    }
    const text = await peek(decode(all, options.encoding), SAMPLE_LENGTH);
    const read = TEXT_READERS[format ?? detectJson(text.start.join('')) ?? 'csv'];
    return await read(text.all, options);
  } finally {
    await all.return();
  }
}

/**
 * Reads the chosen columns of CSV, TSV, JSON, JSON Lines, GeoJSON or Parquet, gzipped or not, or
 * of Arrow data or an array of objects. Text is read in one pass, without holding the file.
 * A file that can be read in two ways is refused, with the option that settles it.
 *
 * @example
 * ```ts
 * const { columns, names, kinds } = await readColumns(file, { columns: ['lon', 'lat'] });
 * const histogram = buildHotspot(columns, { names, kinds });
 * ```
 */
export async function readColumns(source: DataSource, options: ReadOptions): Promise<Table> {
  checkOptions(options);
  if (isArrow(source)) return readArrow(source, options);
  if (Array.isArray(source) && !ArrayBuffer.isView(source[0])) return readObjects(source, options);
  return readBytes(source as ByteSource, options, rangesOf(source));
}
