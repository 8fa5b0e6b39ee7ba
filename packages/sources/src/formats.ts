// Tells a file's format from its content, and hands it to the code for that format.
import { RangecastError } from '@rangecast/core';
import {
  ARROW_FILE_START,
  ARROW_STREAM_START,
  PARQUET_START,
  startsWith,
  ZIP_START,
  type ByteSource,
} from './bytes.js';
import { openBytes } from './gzip.js';
import { SAMPLE_LENGTH, detectJson } from './json/detect.js';
import { spell, type ListOptions } from './options.js';
import { peek } from './peek.js';
import { decode } from './text/decode.js';
import { isArrow, openArrow, type ArrowSource } from './typed/arrow.js';
import { gather, rangesOf, type Ranges } from './typed/ranges.js';
import type { TypedSource } from './typed/source.js';

/** A file's bytes, or a table that is already in memory. */
export type DataSource = ByteSource | ArrowSource | readonly object[];

/** What to do with a file of each format. */
export interface FileFormats<Options, Result> {
  csv(texts: AsyncIterable<string>, options: Options): Promise<Result>;
  json(texts: AsyncIterable<string>, options: Options): Promise<Result>;
  jsonl(texts: AsyncIterable<string>, options: Options): Promise<Result>;
  /** Parquet and Arrow. */
  typed(source: TypedSource, options: Options): Result | Promise<Result>;
}

/** The same, and what to do with rows in memory. */
export interface Formats<Options, Result> extends FileFormats<Options, Result> {
  objects(rows: readonly object[], options: Options): Result;
}

/** Hands one file, or one table in memory, to the reader for its format. */
export type Dispatch = <Options extends ListOptions, Result>(
  formats: Formats<Options, Result>,
  options: Options,
) => Promise<Result>;

const SIGNATURES = [
  [PARQUET_START, 'parquet'],
  [ARROW_FILE_START, 'arrow'],
  [ARROW_STREAM_START, 'arrow'],
  [ZIP_START, 'xlsx'],
] as const;

/** An array may also be a file in chunks. */
function isObjectArray(source: DataSource): source is readonly object[] {
  return Array.isArray(source) && !ArrayBuffer.isView(source[0]);
}

/** Closes `source` at the end. `ranges` gives the same bytes, for a format that jumps about. */
export async function byFormat<Options extends ListOptions, Result>(
  formats: FileFormats<Options, Result>,
  source: ByteSource,
  options: Options,
  ranges: Ranges | undefined,
): Promise<Result> {
  const { start, all, compressed } = await openBytes(source, options);
  try {
    const format =
      options.format ?? SIGNATURES.find(([signature]) => startsWith(start.at(0), signature))?.[1];
    if (options.sheet !== undefined && format !== 'xlsx') {
      throw new RangecastError(
        'INVALID_OPTION',
        `This is not an Excel workbook, so it has no sheets; leave out ${spell(options, 'sheet', options.sheet)}.`,
      );
    }
    // Progress has run its course by the time the bytes are gathered.
    const quiet = { ...options, onProgress: undefined };
    if (format === 'parquet') {
      const { openParquet } = await import('./typed/parquet.js');
      if (ranges && !compressed) return await formats.typed(await openParquet(ranges), options);
      return await formats.typed(await openParquet(await gather(all)), quiet);
    }
    if (format === 'arrow') {
      const { openArrowIpc } = await import('./typed/arrow-ipc.js');
      const file = await (await gather(all)).slice(0);
      return await formats.typed(openArrowIpc(new Uint8Array(file)), quiet);
    }
    if (format === 'xlsx') {
      const { sheetAsCsv } = await import('./xlsx/sheet.js');
      const file = await (await gather(all)).slice(0);
      return await formats.csv(sheetAsCsv(file, options), {
        ...quiet,
        delimiter: ',',
        quotes: true,
      });
    }
    const text = await peek(decode(all, options.encoding), SAMPLE_LENGTH);
    return await formats[format ?? detectJson(text.start.join('')) ?? 'csv'](text.all, options);
  } finally {
    await all.return();
  }
}

/** The same for a source that may be a table in memory. */
export async function bySource<Options extends ListOptions, Result>(
  formats: Formats<Options, Result>,
  source: DataSource,
  options: Options,
): Promise<Result> {
  if (isArrow(source)) return formats.typed(openArrow(source), options);
  if (isObjectArray(source)) return formats.objects(source, options);
  return byFormat(formats, source as ByteSource, options, rangesOf(source));
}
