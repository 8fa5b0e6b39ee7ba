import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { spell, type ListOptions, type ReadOptions } from '../options.js';
import type { Table } from '../table.js';
import { linesOf, readBlocks } from '../text/lines.js';
import type { Places } from '../whole/places.js';
import { JsonRewriter } from './rewrite.js';
import { ObjectReader, type RowSink } from './objects.js';

/** A line's value, or `undefined` if it is not JSON. */
export function parseLine(text: string): unknown {
  try {
    return JSON.parse(new JsonRewriter().rewrite(text.startsWith('\x1e') ? text.slice(1) : text));
  } catch {
    return undefined;
  }
}

export async function scanJsonLines(
  texts: AsyncIterable<string>,
  options: ListOptions,
  sink: RowSink,
): Promise<void> {
  for await (const block of readBlocks(texts)) {
    for (const { text, line } of linesOf(block)) {
      const row = parseLine(text);
      if (row === undefined && !options.skipInvalid) {
        const isComma = parseLine(text.replace(/,(?=\s*(?:[\]}]|$))/g, '')) !== undefined;
        const fault = isComma ? 'has a trailing comma; remove' : 'is not valid JSON; correct';
        throw new RangecastError(
          'SOURCE_UNREADABLE',
          `Line ${line}: ${describe(text)} ${fault} it, or skip such rows with ${spell(options, 'skipInvalid', true)}.`,
        );
      }
      sink.push(row, line);
      if (sink.isFull) return;
    }
  }
}

/** `lines` is told the line of each row. */
export async function readJsonLines(
  texts: AsyncIterable<string>,
  options: ReadOptions,
  lines?: Places,
): Promise<Table> {
  const reader = new ObjectReader(options, 'Line', lines);
  await scanJsonLines(texts, options, reader);
  return reader.finish();
}
