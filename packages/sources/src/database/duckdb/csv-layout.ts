// Our own reader looks at both ends of a CSV file before DuckDB may read what lies between.
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { RangecastError } from '@rangecast/core';
import { chosenIn, readCsv, type ChosenCells } from '../../csv/columns.js';
import { findLayout, findStart, hasSemicolons, type Layout } from '../../csv/layout.js';
import { openBytes } from '../../gzip.js';
import { detectJson } from '../../json/detect.js';
import type { Choice } from '../../names.js';
import { streamFile } from '../../node/file.js';
import type { ReadOptions } from '../../options.js';
import { decode } from '../../text/decode.js';
import { readBlocks } from '../../text/lines.js';

/** The length that is read at each end. */
const END = 2 ** 16;

export interface PlainFile extends Layout, ChosenCells {
  readonly path: string;
  readonly compressed: boolean;
}

type Reader = (
  texts: AsyncIterable<string>,
  options: Pick<ReadOptions, 'columns' | 'delimiter' | 'header'>,
) => Promise<unknown>;

export function notPlain(reason: string, cause?: unknown): RangecastError {
  return new RangecastError(
    'SOURCE_UNREADABLE',
    `DuckDB is given only plain CSV, and ${reason}; read it in memory, without DuckDB, or save the table as Parquet.`,
    { cause },
  );
}

export async function readHead(path: string): Promise<{ head: string; compressed: boolean }> {
  const { all, compressed } = await openBytes(streamFile(path, {}), {});
  let head = '';
  try {
    for await (const { text } of readBlocks(decode(all, undefined))) {
      if ((head += text).length >= END) break;
    }
  } finally {
    await all.return();
  }
  if (detectJson(head)) throw notPlain('this is JSON');
  return { head, compressed };
}

/** Gzip must be read to its end. That also checks its length and checksum, which DuckDB does not. */
async function readTail(path: string, compressed: boolean): Promise<string> {
  const chunks: AsyncIterable<Uint8Array> = compressed
    ? (await openBytes(streamFile(path, {}), {})).all
    : createReadStream(path, { start: Math.max((await stat(path)).size - END, 0) });
  let tail = Buffer.alloc(0);
  for await (const chunk of chunks) tail = Buffer.concat([tail, chunk]).subarray(-END);
  return tail.toString();
}

/** Reads the first and last rows as a file of their own, which refuses a row of totals. */
async function checkLastRow(file: PlainFile, head: string, read: Reader): Promise<void> {
  const { delimiter } = file.dialect;
  const last = (await readTail(file.path, file.compressed))
    .split(/[\r\n]/)
    .findLast((line) => line.replaceAll(delimiter, '').replaceAll('"', '').trim() !== '');
  const first = head.slice(0, head.indexOf('\n'));
  if (last === undefined || last.split('"').length % 2 === 0) {
    throw notPlain('the last row is not a line of its own');
  }
  if (last.trim() === first.trim()) return;
  const columns = file.indexes.map((index) => index + 1);
  const header = file.hasHeader && 1;
  try {
    await read(Readable.from([`${first}\n${last}\n`]), { columns, delimiter, header });
  } catch (cause) {
    throw notPlain('the last row is a total, or is not plain numbers and dates', cause);
  }
}

export async function checkPlain(file: PlainFile, head: string, read: Reader): Promise<void> {
  if (file.top.line !== 1) throw notPlain('the table does not start on line 1');
  if (hasSemicolons(file)) {
    throw notPlain('with semicolons, 1.234 may be over a thousand');
  }
  await checkLastRow(file, head, read);
}

/** A file's layout, if it is one that DuckDB reads as our own reader would. */
export async function inspectCsv(path: string, columns: readonly Choice[]): Promise<PlainFile> {
  const { head, compressed } = await readHead(path);
  const layout = findLayout(head, {}, (candidates) => findStart(candidates, { columns }));
  const file = { ...layout, ...chosenIn(layout, columns), path, compressed };
  await checkPlain(file, head, readCsv);
  return file;
}
