import { RangecastError } from '@rangecast/core';
import type { ByteSource } from '../bytes.js';
import { openBytes } from '../gzip.js';
import { checkTextOptions, type TextOptions } from '../options.js';
import { decode } from './decode.js';

/** The most characters in a line or a record. It leaves room for a polygon in a cell. */
export const MAX_LINE_LENGTH = 2 ** 24;

/** Some text, and where it is in its file. */
export interface Line {
  /** The text. */
  readonly text: string;
  /** The number of the line that it starts on, counted from 1. */
  readonly line: number;
}

export function countBreaks(text: string): number {
  let breaks = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) breaks++;
  return breaks;
}

/** Text as blocks of whole lines. Every line ends in `\n`. */
export async function* readBlocks(texts: AsyncIterable<string>): AsyncGenerator<Line> {
  let line = 1;
  let unfinished = '';
  let afterReturn = false;
  for await (const decoded of texts) {
    if (decoded === '') continue;
    // A chunk may end between the two halves of a Windows line end.
    const rest: string = afterReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded;
    afterReturn = decoded.endsWith('\r');
    const text = rest.includes('\r') ? rest.replace(/\r\n?/g, '\n') : rest;

    const end = text.lastIndexOf('\n') + 1;
    if (unfinished.length + (end > 0 ? text.indexOf('\n') : text.length) > MAX_LINE_LENGTH) {
      throw new RangecastError(
        'LIMIT_EXCEEDED',
        `Line ${line} is longer than the limit of ${MAX_LINE_LENGTH} characters; check that the file has one row to a line.`,
      );
    }
    if (end > 0) {
      // Unlike `+`, a join makes one flat string, which V8 reads quicker by character.
      yield { text: [unfinished, text.slice(0, end)].join(''), line };
      line += countBreaks(text);
      unfinished = '';
    }
    unfinished += text.slice(end);
  }
  if (unfinished !== '') yield { text: `${unfinished}\n`, line };
}

/** The lines of a block that are not blank, trimmed. */
export function linesOf(block: Line): Line[] {
  return block.text
    .split('\n')
    .map((padded, offset) => ({ text: padded.trim(), line: block.line + offset }))
    .filter(({ text }) => text !== '');
}

/** The lines of a text file that are not blank, trimmed, whatever its encoding and line ends. */
export async function* readLines(
  source: ByteSource,
  options: TextOptions = {},
): AsyncGenerator<Line> {
  checkTextOptions(options);
  const { all } = await openBytes(source, options);
  for await (const block of readBlocks(decode(all, options.encoding))) yield* linesOf(block);
}
