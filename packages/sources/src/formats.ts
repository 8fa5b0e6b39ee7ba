// Tells a file's format from its content, and hands it to the code for that format.
import { PARQUET_START, startsWith, type ByteSource } from './bytes.js';
import { openBytes } from './gzip.js';
import { SAMPLE_LENGTH, detectJson } from './json/detect.js';
import type { ListOptions } from './options.js';
import { peek } from './peek.js';
import { decode } from './text/decode.js';
import type { ArrowSource } from './typed/arrow.js';
import { gather, type Ranges } from './typed/ranges.js';

/** A file's bytes, or a table that is already in memory. */
export type DataSource = ByteSource | ArrowSource | readonly object[];

/** What to do with a file of each format. */
export interface Formats<Options, Result> {
  csv(texts: AsyncIterable<string>, options: Options): Promise<Result>;
  json(texts: AsyncIterable<string>, options: Options): Promise<Result>;
  jsonl(texts: AsyncIterable<string>, options: Options): Promise<Result>;
  parquet(file: Ranges, options: Options): Promise<Result>;
}

/** An array may also be a file in chunks. */
export function isObjectArray(source: DataSource): source is readonly object[] {
  return Array.isArray(source) && !ArrayBuffer.isView(source[0]);
}

/** Closes `source` at the end. `ranges` gives the same bytes, for a format that jumps about. */
export async function byFormat<Options extends ListOptions, Result>(
  formats: Formats<Options, Result>,
  source: ByteSource,
  options: Options,
  ranges: Ranges | undefined,
): Promise<Result> {
  const { start, all, compressed } = await openBytes(source, options);
  try {
    const format =
      options.format ?? (startsWith(start.at(0), PARQUET_START) ? 'parquet' : undefined);
    if (format === 'parquet') {
      if (ranges && !compressed) return await formats.parquet(ranges, options);
      // Progress has run its course by the time the bytes are gathered.
      return await formats.parquet(await gather(all), { ...options, onProgress: undefined });
    }
    const text = await peek(decode(all, options.encoding), SAMPLE_LENGTH);
    return await formats[format ?? detectJson(text.start.join('')) ?? 'csv'](text.all, options);
  } finally {
    await all.return();
  }
}
