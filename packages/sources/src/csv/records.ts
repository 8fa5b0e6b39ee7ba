import Papa from 'papaparse';
import { classify, trim, type Content } from '../cells/text.js';
import { countBreaks, type Line } from '../text/lines.js';

export interface Dialect {
  readonly delimiter: string;
  readonly quotes: boolean;
}

export interface CsvRecord {
  readonly cells: readonly string[];
  /** The line that the record starts on. */
  readonly line: number;
}

export interface Split {
  /** The records, blank ones too. */
  readonly records: CsvRecord[];
  /** The text from the first record that is not whole: its quote is still open, or `malformed`. */
  readonly rest: Line;
  /** Whether `rest` starts with a record that has text after a closing quote. */
  readonly malformed: boolean;
}

export function filledWidth({ cells }: CsvRecord): number {
  return cells.findLastIndex((cell) => trim(cell) !== '') + 1;
}

const contents = new WeakMap<CsvRecord, Content[]>();

/** What each cell holds. It is kept, because a listing asks about one sample for every column. */
export function contentsOf(record: CsvRecord): readonly Content[] {
  const known = contents.get(record) ?? record.cells.map(classify);
  contents.set(record, known);
  return known;
}

/** Papa Parse takes a quote for text unless it comes first, and people write `1, "a, b"`. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (delimiter === ' ' || !text.includes(' "')) return text;
  let closed = '';
  let copied = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    let start = at;
    while (text[start - 1] === ' ') start--;
    if (start > 0 && text[start - 1] !== delimiter && text[start - 1] !== '\n') continue;
    closed += text.slice(copied, start);
    copied = at;
    // What is inside the field stays as it is.
    at = text.indexOf('"', at + 1);
    while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
    if (at < 0) break;
  }
  return closed + text.slice(copied);
}

export function isBlank({ cells }: CsvRecord): boolean {
  return cells.every((cell) => cell.trim() === '');
}

/** Splits a block of whole lines into records. */
export function splitRecords(block: Line, { delimiter, quotes }: Dialect): Split {
  const quoted = quotes && block.text.includes('"');
  const text = quoted ? closeUpQuotes(block.text, delimiter) : block.text;
  const parser = new Papa.Parser({ delimiter, newline: '\n', fastMode: !quoted });
  const { data, errors, meta } = parser.parse(text, 0, true) as Papa.ParseResult<string[]>;

  const records: CsvRecord[] = [];
  let { line } = block;
  for (const cells of data.slice(0, errors.at(0)?.row)) {
    records.push({ cells, line });
    line++;
    if (quoted) for (const cell of cells) line += countBreaks(cell);
  }
  return { records, rest: { text: text.slice(meta.cursor), line }, malformed: errors.length > 0 };
}
