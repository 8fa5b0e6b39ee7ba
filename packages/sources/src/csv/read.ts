import { RangecastError } from '@rangecast/core';
import type { ReadOptions } from '../options.js';
import type { Table } from '../table.js';
import { MAX_LINE_LENGTH, readBlocks, type Line } from '../text/lines.js';
import { badQuote, findLayout, takeSample } from './layout.js';
import { splitRecords } from './records.js';
import { RowReader } from './rows.js';

export async function readCsv(texts: AsyncIterable<string>, options: ReadOptions): Promise<Table> {
  const blocks = readBlocks(texts);
  try {
    const layout = findLayout(await takeSample(blocks, options), options);
    const rows = new RowReader(layout, options);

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
    return rows.finish();
  } finally {
    await blocks.return(undefined);
  }
}
