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
  /** The records that have a cell that is not blank. */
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
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(new RegExp(`(^|${escaped}) +"`, 'gm'), '$1"');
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
    if (cells.some((cell) => cell.trim() !== '')) records.push({ cells, line });
    line++;
    if (quoted) for (const cell of cells) line += countBreaks(cell);
  }
  return { records, rest: { text: text.slice(meta.cursor), line }, malformed: errors.length > 0 };
}
