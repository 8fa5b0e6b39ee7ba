import { RangecastError } from '@rangecast/core';
import type { ListOptions } from '../options.js';
import { MAX_LINE_LENGTH, readBlocks, type Line } from '../text/lines.js';
import {
  badQuote,
  findLayout,
  takeSample,
  type Candidate,
  type Layout,
  type Start,
} from './layout.js';
import { splitRecords } from './records.js';
import { RowReader, type CellSink } from './rows.js';

/** Finds a file's table, and hands its rows to a sink. */
export async function scanCsv<Sink extends CellSink>(
  texts: AsyncIterable<string>,
  options: ListOptions,
  chooseStart: (candidates: Candidate[]) => Start,
  newSink: (layout: Layout) => Sink,
): Promise<Sink> {
  const blocks = readBlocks(texts);
  try {
    const layout = findLayout(await takeSample(blocks, options), options, chooseStart);
    const sink = newSink(layout);
    const rows = new RowReader(layout, options, sink);

    /** Reads the whole records, and returns the start of one whose quote is still open. */
    const read = (block: Line): Line => {
      const { records, rest, malformed } = splitRecords(rows.pushPlain(block), layout.dialect);
      for (const record of records) rows.push(record);
      if (malformed) throw badQuote(rest.line, options);
      if (rest.text.length > MAX_LINE_LENGTH) {
        throw new RangecastError(
          'LIMIT_EXCEEDED',
          `The quoted field on line ${rest.line} runs past the limit of ${MAX_LINE_LENGTH} characters; check that its quote is closed.`,
        );
      }
      return rest;
    };

    let open = read(layout.table);
    let fresh = '';
    for await (const { text } of blocks) {
      fresh += text;
      // An open record is split again only when it has doubled, which keeps the time linear.
      if (fresh.length < open.text.length) continue;
      open = read({ text: open.text + fresh, line: open.line });
      fresh = '';
    }
    open = read({ text: open.text + fresh, line: open.line });
    if (open.text !== '') throw badQuote(open.line, options);
    rows.finish();
    return sink;
  } finally {
    await blocks.return(undefined);
  }
}
