// The fast path for rows: it finds cells in place, with no string or array for each.
import type { Dialect } from './records.js';

const [LINE_FEED, QUOTE, TILDE] = Array.from('\n"~', (c) => c.charCodeAt(0));

/** Finds the cells of a row that is one line, is as wide as the table, and has no odd quotes. */
export class RowScanner {
  /** Where each cell of the latest row starts and ends, inside any quotes. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Whether a cell of the latest row has `""` in it, so that its span is not its text. */
  hasEscapes = false;
  private readonly delimiter: number;
  private readonly quote: number;

  constructor({ delimiter, quotes }: Dialect, width: number) {
    this.starts = new Int32Array(width);
    this.ends = new Int32Array(width);
    this.delimiter = delimiter.charCodeAt(0);
    this.quote = quotes ? QUOTE : -1;
  }

  /** The start of the last line that is surely not blank. No row before it is a file's last. */
  lastLine(text: Uint8Array, length: number): number {
    let at = length - 1;
    while (at > 0 && !this.isFilling(text[at])) at--;
    return at < 0 ? 0 : text.lastIndexOf(LINE_FEED, at) + 1;
  }

  /** Scans the row at `from`, and returns where the next starts, or -1 unless it is plain. */
  scan(text: Uint8Array, from: number): number {
    const { starts, ends, delimiter, quote } = this;
    let at = from;
    let filled = false;
    this.hasEscapes = false;
    for (let cell = 0; cell < starts.length; cell++) {
      let code = text[at];
      const quoted = code === quote;
      if (quoted) code = text[++at];
      starts[cell] = at;
      filled ||= this.isFilling(code);
      const stop = quoted ? quote : delimiter;
      // The text ends in a line feed.
      while (code !== stop && code !== LINE_FEED && code !== quote) code = text[++at];
      while (quoted && code === quote && text[at + 1] === quote) {
        this.hasEscapes = true;
        code = text[(at += 2)];
        while (code !== quote && code !== LINE_FEED) code = text[++at];
      }
      ends[cell] = at;
      if (quoted) {
        if (code !== quote) return -1;
        code = text[++at];
      }
      if (code !== (cell === starts.length - 1 ? LINE_FEED : delimiter)) return -1;
      at++;
    }
    return filled ? at : -1;
  }

  /** The text of the latest row's cells. */
  cellsIn(text: string): string[] {
    const { starts, ends } = this;
    return Array.from(starts, (start, c) => text.slice(start, ends[c]).replaceAll('""', '"'));
  }

  /** Whether a character proves that its row is not blank. */
  private isFilling(code: number): boolean {
    return code > QUOTE && code <= TILDE && code !== this.delimiter;
  }
}
